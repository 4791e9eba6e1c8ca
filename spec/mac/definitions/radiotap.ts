// No part of 802.11: the header that capture files put before a frame. It is read as far as its Flags field.
import { flag, layout, length, octets, optional, padding, uint } from "draftwright";
import { spare } from "./subfields.ts";

const MORE_WORDS = 11;

export const radiotapFlags = layout({
  id: "radiotap-flags",
  title: "Radiotap Flags field format",
  fields: {
    reception: spare(4),
    fcsAtEnd: flag({ name: "FCS at End", ifSet: "the frame has its FCS", default: false }),
    dataPad: flag({ name: "Data Pad", ifSet: "the MAC header is padded to 32 bits", default: false }),
    outcome: spare(2),
  },
});

const wordKey = (index: number): string => (index === 0 ? "present" : `present${index + 1}`);

/** The top bit of each word announces another. The last one that is declared cannot have it. */
const moreWords = Object.fromEntries(
  Array.from({ length: MORE_WORDS }, (_, before) => [
    wordKey(before + 1),
    optional(uint(32, { name: `Present ${before + 2}`, max: 2 ** (before + 1 < MORE_WORDS ? 32 : 31) - 1 }), {
      when: { [wordKey(before)]: { bit: 31 } },
    }),
  ]),
);

const hasTimer = { when: { present: { bit: 0 } } };

/** Of the headers of frames with a body, only those of these Data frames are no multiple of 32 bits. */
function needsPad(frame: string): boolean {
  const [first, second] = [Number.parseInt(frame.slice(0, 2), 16), Number.parseInt(frame.slice(3, 5), 16)];
  const [isData, isQos, hasAddress4] = [(first & 0x0c) === 0x08, first >= 0x80, (second & 3) === 3];
  return isData && isQos !== hasAddress4;
}

export const radiotap = layout({
  id: "radiotap",
  title: "Radiotap header format",
  figureForm: "octets",
  fields: {
    version: uint(8, { name: "Version", fixed: 0 }),
    pad: spare(8),
    length: length(16, { from: "version", to: "others" }),
    present: uint(32, { name: "Present" }),
    ...moreWords,
    alignment: optional(padding(64, { keep: true }), hasTimer),
    timer: optional(octets(8, { name: "TSFT" }), hasTimer),
    flags: optional(radiotapFlags, { when: { present: { bit: 1 } } }),
    others: octets({ name: "Other fields", default: "" }),
    frame: octets({ name: "Frame" }),
  },
  rules: (rule) => [
    rule(
      "no-data-pad",
      "A captured frame shall have no padding behind its MAC header.",
      ({ flags, frame }) => !(flags?.dataPad && needsPad(frame)),
    ),
  ],
});
