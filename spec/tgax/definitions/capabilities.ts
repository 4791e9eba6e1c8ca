import { choice, cid, example, type Field, flag, layout, reserved, table, uint } from "draftwright";

const columns = [
  { heading: "Value", cell: "code", align: "center", width: 1 },
  { heading: "Meaning", cell: "meaning", width: 4 },
] as const;

export const dcmConstellation = table({
  id: "dcm-constellation-capability",
  title: "Largest Constellation With DCM subfield encoding",
  rows: [
    { code: 0, key: "none", meaning: "DCM is not supported" },
    { code: 1, key: "bpsk", meaning: "BPSK" },
    { code: 2, key: "qpsk", meaning: "QPSK" },
    { code: 3, key: "16-qam", meaning: "16-QAM" },
  ] as const,
  columns,
});

export const dcmStreams = table({
  id: "dcm-streams-capability",
  title: "Maximum NSS With DCM subfield encoding",
  rows: [
    { code: 0, key: 1, meaning: "One spatial stream" },
    { code: 1, key: 2, meaning: "One or two spatial streams" },
  ] as const,
  columns,
});

/** A subfield whose values are the rows of a table. */
function lookedUp(
  width: number,
  name: string,
  rows: readonly { code: number; key: string | number; meaning: string }[],
): Field<string | number, string | number> {
  const labels = Object.fromEntries(rows.map(({ key, meaning }) => [key, meaning]));
  return choice(width, Object.fromEntries(rows.map(({ key, code }) => [key, code])), { name, labels });
}

export const heCapabilities = layout({
  id: "he-capabilities",
  title: "HE Capabilities Information field format",
  fields: {
    ppeThresholdsPresent: flag({ name: "PPE Thresholds Present" }),
    twtRequester: flag({ name: "TWT Requester Support" }),
    twtResponder: flag({ name: "TWT Responder Support" }),
    fragmentation: uint(2, { name: "Fragmentation Support" }),
    ...cid("@dcm", {
      was: { reserved: reserved(11) },
      now: {
        dcmConstellation: lookedUp(2, "Largest Constellation With DCM", dcmConstellation.rows),
        dcmStreams: lookedUp(1, "Maximum NSS With DCM", dcmStreams.rows),
        reserved: reserved(8),
      },
    }),
  },
});

export const heCapabilitiesExample = example({
  id: "he-capabilities-example",
  title: "HE Capabilities Information field example",
  of: heCapabilities,
  input: {
    ppeThresholdsPresent: false,
    twtRequester: true,
    twtResponder: false,
    fragmentation: 0,
    ...cid("@dcm", { now: { dcmConstellation: "qpsk", dcmStreams: 2 } }),
  },
});
