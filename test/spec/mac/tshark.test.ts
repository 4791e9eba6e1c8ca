import { join } from "node:path";
import { expect } from "vitest";
import { captureWriter } from "../../../src/tasks/captures.ts";
import { tempFolder } from "../../support/folders.ts";
import { testWith } from "../../support/programs.ts";
import { layoutOf, root } from "./editions.ts";
import { sampleFrames } from "./sample-frames.ts";
import { dissect } from "./tshark.ts";

/** Fields for which tshark 4.0 has no field of the same bits. */
const WITHOUT_COUNTERPART = [
  /(reserved\d+|ppeThresholds\.pad)$/,
  // It reads on into these octets.
  /(body\.octets|blockAck\.information|aControl)$/,
  // It divides or joins these in another way.
  /(rxMcs0To31|rxMcs33To76|maxMsdusLow|maxMsdusHigh|rates\.basic|htControl\.ht\.mai|htControl\.ht\.vht)$/,
  // It does not know these.
  /(sppAmsduCapable|sppAmsduRequired|pbac|ocvCapable|informationFrameDisabled|wakeDurationUnit)$/,
  /ht\.(dei|acConstraint|rdgMorePpdu)$/,
];

/** Its labels for these share more words with a neighbour's name than with theirs. */
const WORDED_OTHERWISE = /(csiAntennas|compressedAntennas|channelEstimation|nongreenfieldPresent|width40In2g4)$/;

/** What tshark prints for a value of ours, where that is another word. */
const WORDS = {
  none: /^no|incapable|\bnot\b/i,
  off: /disabled/,
  both: /both|and|initiate/i,
  responds: /Limited/,
  twenty: /20 MHz/,
  normal: /Normal/,
  noExplicit: /No explicit/i,
  qam16: /16-QAM/,
  qam64: /64-QAM/,
  qam256: /256-QAM/,
  qam1024: /1024-QAM/,
  1992: /2x996/,
  0: /^No /,
  24: /^Reserved \(3\)/,
};

const squeezed = (text) =>
  String(text)
    .toLowerCase()
    .replace(/[ :]|(?<=[a-z])-/g, "");
const wordsOf = (name) =>
  new Set(
    name
      .toLowerCase()
      .replace(/ \[\d+\]/g, "")
      .match(/[a-z]+|\d+|>/g),
  );
const inCommon = (name, words) => [...wordsOf(name)].filter((word) => words.has(word)).length;
const parentOf = ({ path }) => path.slice(0, path.lastIndexOf(".") + 1);

function counterparts(ours, dissected) {
  // tshark gives only a rough place for a PPE threshold, so those go by their order.
  const [, index, key] = /thresholds\.(\d+)\.(\w+)$/.exec(ours.path) ?? [];
  if (key) return [dissected.filter(({ name }) => name.endsWith(key))[index]];
  // It leaves the top bit out of a duration, and shows a rate's whole octet.
  const width = ours.field === "duration" ? 15 : ours.field.endsWith("rates.rate") ? 8 : ours.width;
  return dissected.filter((theirs) => theirs.start === ours.start && theirs.width === width);
}

function hasValue({ field, value, sent = value }, { name, show, shown, hex }) {
  // It counts an element's length from behind the extension, and shows a PE duration in its steps.
  if (name === "wlan.ext_tag.length") return Number(show) === value - 1;
  if (field.endsWith("defaultPeDuration")) return Number(show) === value / 4;
  // A code or a rate that has no meaning.
  if (/reserved|unknown/i.test(shown) && (value.reserved !== undefined || field.endsWith("rates.rate"))) return true;
  if (/^(0x[\da-f]+|-?\d+)$/.test(show) && /^(true|false|-?\d+)$/.test(sent) && BigInt(show) === BigInt(sent))
    return true;
  if (value.reserved !== undefined) return Number(show) === value.reserved;
  if (typeof value === "boolean") return show === (value ? "True" : "False");
  const text = squeezed(shown.replace(/ \(\w+\)$/, ""));
  const isPrinted =
    typeof value === "number"
      ? text.match(/-?[\d.]+/g)?.some((n) => Math.abs(n) === Math.abs(value))
      : text.includes(squeezed(value));
  return squeezed(value) === hex || isPrinted || WORDS[value]?.test(shown);
}

/** tshark's names are its own, so two subfields count as swapped if its label is closer to the other one. */
function isNamedBy(ours, { label }, fields) {
  const parent = parentOf(ours);
  const rivals = fields.filter((other) => other.width === ours.width && parentOf(other) === parent);
  const words = wordsOf(label);
  const shared = inCommon(ours.name, words);
  return (
    shared === 0 || WORDED_OTHERWISE.test(ours.field) || rivals.every(({ name }) => inCommon(name, words) <= shared)
  );
}

function disagreement(ours, fields, dissected) {
  const there = counterparts(ours, dissected);
  const equal = there.filter((theirs) => hasValue(ours, theirs));
  if (equal.some((theirs) => isNamedBy(ours, theirs, fields))) return [];
  const kind = there.length === 0 ? "place" : equal.length === 0 ? "value" : "name";
  return `${kind} of ${ours.field}: ${JSON.stringify(ours.value)}, and ${there.map(({ label, shown }) => `${label}: ${shown}`)}`;
}

testWith("tshark")("tshark finds each field of our frames at our place, with our value", () => {
  const frames = [1, 2, 3, 4].flatMap(sampleFrames);
  const out = join(tempFolder(), "frames.pcapng");
  const writer = captureWriter({ project: root, id: "frame", out });
  for (const frame of frames) writer.add(frame);
  writer.write();
  const { packets, complaints } = dissect(out);
  expect(complaints).toEqual([]);
  expect(packets).toHaveLength(frames.length);

  const compared = new Set();
  const disagreements = frames.flatMap((frame, index) => {
    const { spans } = layoutOf("frame").run(frame).streams[0];
    const fields = spans.filter(({ field }) => !WITHOUT_COUNTERPART.some((pattern) => pattern.test(field)));
    for (const { field } of fields) compared.add(field);
    return fields.flatMap((ours) => disagreement(ours, fields, packets[index]));
  });
  expect([...new Set(disagreements)].join("\n")).toBe("");
  expect(compared.size).toBeGreaterThan(600);
});
