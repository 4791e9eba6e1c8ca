import {
  choice,
  cid,
  crc,
  example,
  figure,
  flag,
  int,
  layout,
  optional,
  repeat,
  reserved,
  table,
  uint,
} from "draftwright";

const SYNC = 0xa5;

export const quantities = table({
  id: "quantities",
  title: "Quantities",
  rows: [
    { code: 0, quantity: "temperature", step: 0.1, unit: "°C" },
    { code: 1, quantity: "humidity", step: 0.1, unit: "%" },
    { code: 2, quantity: "pressure", step: 1, unit: "hPa" },
    ...cid(3, { now: [{ code: 3, quantity: "illuminance", step: 10, unit: "lx" }] }),
  ],
  columns: [
    { heading: "Code", cell: "code", align: "center" },
    { heading: "Quantity", cell: "quantity" },
    { heading: "One count", cell: ({ step, unit }) => `${step} ${unit}`, align: "right" },
  ],
});

export const reading = layout({
  id: "reading",
  title: "Reading",
  order: "msb-first",
  fields: {
    quantity: choice(4, Object.fromEntries(quantities.rows.map(({ quantity, code }) => [quantity, code])), {
      name: "Quantity",
    }),
    counts: int(12, { name: "Counts", text: "The measured value, in the steps of :ref[quantities]." }),
  },
});

export const frame = layout({
  id: "frame",
  title: "Report frame",
  order: "msb-first",
  fields: {
    sync: uint(8, { name: "Sync", text: "Marks the start of a frame.", fixed: SYNC }),
    node: uint(8, { name: "Node", text: "The address of the sender.", min: 1, max: 254 }),
    timed: flag({ name: "Timed", ifSet: "a timestamp follows", default: false }),
    ...cid(1, {
      was: { spare: reserved(4) },
      now: {
        lowBattery: flag({ name: "Low battery", ifSet: "the battery needs changing", default: false }),
        spare: reserved(3),
      },
    }),
    count: uint(3, { name: "Count", text: "The number of readings.", offset: 1 }),
    time: optional(uint(16, { name: "Time", text: "Since the last poll.", scale: 0.01, unit: "s" }), { when: "timed" }),
    readings: repeat(reading, { name: "Readings", count: "count" }),
    check: crc(16, { name: "Check", text: "See :ref[check].", poly: 0x1021, init: 0xffff }),
  },
  rules: (rule) => [
    rule(
      "one-reading-each",
      "A frame shall not hold two readings of one quantity.",
      ({ readings }) => new Set(readings.map(({ quantity }) => quantity)).size === readings.length,
    ),
  ],
});

export const frameExample = example({
  id: "frame-example",
  title: "A report of −4.5 °C and 1013 hPa",
  of: frame,
  input: {
    node: 23,
    timed: true,
    ...cid(1, { now: { lowBattery: true } }),
    count: 2,
    time: 1.25,
    readings: [
      { quantity: "temperature", counts: -45 },
      { quantity: "pressure", counts: 1013 },
    ],
  },
});

export const cycle = figure({
  id: "cycle",
  title: "A polling cycle",
  draw: () => ({
    type: "rows",
    rows: [
      {
        label: "Hub",
        boxes: [
          { text: "Poll 1", shade: 1 },
          { text: "Poll 2", shade: 1, start: 4 },
        ],
        gap: 22,
      },
      { label: "Node 1", boxes: [{ text: "Report", start: 1.5, width: 2 }], gap: 22 },
      { label: "Node 2", boxes: [{ text: "Report", start: 5.5, width: 2 }] },
    ],
    arrows: [
      { from: [0, 1], to: [1, 1.5] },
      { from: [0, 5], to: [2, 5.5] },
    ],
  }),
});
