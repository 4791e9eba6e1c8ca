const CID = /^[A-Z0-9]+(?:[-._][A-Z0-9]+)*$/;

/** The one spelling of a CID in every source (`#0145` is `145`, `i-12` is `I-12`), or undefined if it is none. */
export function normalCid(written: string | number): string | undefined {
  const cid = String(written).trim().replace(/^#/, "").toUpperCase();
  if (!CID.test(cid)) return undefined;
  return /^\d+$/.test(cid) ? cid.replace(/^0+(?=\d)/, "") : cid;
}

/** A submission's name as a marker spells it: `PHY/Bob 2` is `phy-bob-2`. */
export const rivalName = (submission: string): string =>
  submission
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}._]+/gu, "-");

/** `145@bob`: CID 145 as the submission `bob` proposes it. It switches like a CID of its own. */
export const rivalCid = (cid: string, submission: string): string => `${cid}@${rivalName(submission)}`;

/** The CID that the ledger knows: `145` for `145@bob`, and for `145`. */
export function bareCid(markerCid: string): string {
  const at = markerCid.indexOf("@");
  return at > 0 ? markerCid.slice(0, at) : markerCid;
}

/** `@dcm`: it stands for the CIDs that the config lists under `changes`. */
export const isChangeName = (cited: string): boolean => /^@[A-Za-z][\w-]*$/.test(cited);

/** Like `normalCid`, for a marker or a `cid()` call, which may also name a rival proposal, or a change as `@name`. */
export function normalMarkerCid(written: string | number): string | undefined {
  if (isChangeName(String(written))) return String(written);
  const [first = "", submission, ...rest] = String(written).trim().split("@");
  const cid = normalCid(first);
  if (cid === undefined || submission === undefined) return cid;
  return rest.length === 0 && /^\S+$/.test(submission) ? rivalCid(cid, submission) : undefined;
}
