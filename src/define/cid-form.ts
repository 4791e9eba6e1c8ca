const CID = /^[A-Z0-9]+(?:[-._][A-Z0-9]+)*$/;

/** The one spelling of a CID in every source (`#0145` is `145`, `i-12` is `I-12`), or undefined if it is none. */
export function normalCid(written: string | number): string | undefined {
  const cid = String(written).trim().replace(/^#/, "").toUpperCase();
  if (!CID.test(cid)) return undefined;
  return /^\d+$/.test(cid) ? cid.replace(/^0+(?=\d)/, "") : cid;
}
