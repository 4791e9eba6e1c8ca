import { bits, codec, crc, example, type InputOf, layout, reserved, table, uint } from "draftwright";
import { z } from "zod";
import { CRC_8 } from "../../common/crc.ts";
import { range } from "../../common/lists.ts";
import { sigTail } from "./subfields.ts";

const RESERVED_BITS = { 2: 8, 4: 9, 8: 11, 16: 11 };

export const sigB = layout({
  id: "sig-b",
  title: "Fields in the SIG-B field",
  figureTitle: "Structure of the SIG-B field",
  parameters: { bandwidth: { values: [2, 4, 8, 16], unit: "MHz" } },
  fields: ({ bandwidth }) => ({
    mcs: uint(4, { name: "MCS", text: "The MCS index of this user." }),
    spare: reserved(RESERVED_BITS[bandwidth], { fill: 1 }),
    crc: crc(8, { ...CRC_8, text: "Covers all bits before it. See :ref[sig-crc]{short}." }),
    tail: sigTail,
  }),
});

/** One segment holds `copies` of the field, then `padding` zeros. */
const FILLING = [
  { bandwidth: 2, copies: 1, padding: 0, segments: 1 },
  { bandwidth: 4, copies: 2, padding: 0, segments: 1 },
  { bandwidth: 8, copies: 4, padding: 1, segments: 1 },
  { bandwidth: 16, copies: 4, padding: 1, segments: 2 },
] as const;

export const sigBFilling = table({
  id: "sig-b-filling",
  title: "Input of the BCC encoder for the SIG-B field",
  rows: FILLING.map((row) => {
    const fieldBits = sigB.encode({ bandwidth: row.bandwidth, mcs: 0 }).length;
    return { ...row, fieldBits, total: (row.copies * fieldBits + row.padding) * row.segments };
  }),
  columns: [
    { heading: "Bandwidth (MHz)", cell: "bandwidth", align: "center" },
    { heading: "Bits in the field", cell: "fieldBits", align: "center" },
    { heading: ["In each segment", "Copies"], cell: "copies", align: "center" },
    { heading: ["In each segment", "Padding bits"], cell: "padding", align: "center" },
    { heading: "Segments", cell: "segments", align: "center" },
    { heading: "Bits in all", cell: "total", align: "center" },
  ],
});

export const sigBEncoderInput = codec({
  id: "sig-b-encoder-input",
  title: "Input of the BCC encoder for the SIG-B field",
  input: z.custom<InputOf<typeof sigB>>(),
  encode(values) {
    const field = sigB.encode(values);
    const { copies, padding, segments } = sigBFilling.get({ bandwidth: values.bandwidth });
    const parts = [
      ...range(1, copies).map((copy) => bits(field, { label: `Copy ${copy}` })),
      bits("0".repeat(padding), { label: "Padding" }),
    ];
    return bits(
      range(1, segments).map((segment) => bits(parts, { label: `Segment ${segment}` })),
      { label: "Encoder input" },
    );
  },
});

export const sigBExample = example({
  id: "sig-b-example",
  title: "Example of the SIG-B field at 2 MHz",
  of: sigB,
  input: { bandwidth: 2, mcs: 4 },
});

export const sigBEncoderInputExample = example({
  id: "sig-b-encoder-input-example",
  title: "Example of the encoder input for the SIG-B field at 8 MHz",
  of: sigBEncoderInput,
  input: { bandwidth: 8, mcs: 4 },
  print: { lines: ["hex"] },
});
