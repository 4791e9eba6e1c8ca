import { choice, cid, crc, example, flag, int, layout, optional, repeat, reserved, tail, uint } from "draftwright";

export const colour = layout({
  id: "colour",
  title: "Colour",
  order: "msb-first",
  figureForm: "octets",
  fields: { hue: uint(8, { labels: { 0: "white" }, default: 0 }), version: uint(8, { fixed: 1 }) },
});

export const command = layout({
  id: "command",
  title: "Command format",
  figureTitle: "Command",
  fields: {
    lamp: uint(6, { name: "Lamp", text: "The :del[number]{cid=2}:ins[*address*]{cid=2} of the lamp.", min: 1 }),
    level: uint(4, { name: "Level", max: cid(2, { was: 9, now: 12 }), arbitraryWhen: { lamp: 63 } }),
    trim: int(5, { name: "Trim", scale: 0.5, round: true, unit: "dB" }),
    fade: choice(2, { none: 0, slow: 1 }, { name: "Fade", labels: { none: "No fade" } }),
    tinted: flag({ name: "Tinted", ifSet: "a colour follows", ifClear: "none does" }),
    colour: optional(colour, { when: "tinted" }),
    count: uint(2, { name: "Count", offset: 1, describe: false }),
    delays: repeat(uint(3, { name: "Delay" }), { count: "count" }),
    ...cid(2, { was: { spare: reserved(2, { fill: 1 }) }, now: { spare: reserved(1), fine: flag({ default: true }) } }),
    check: crc(4, { width: 8, poly: 0x07, init: 0xff, xorOut: 0xff }),
    tail: tail(2),
  },
  rules: (rule) => [rule("no-dark-fade", "A dark lamp shall not fade.", (v) => v.level > 0 || v.fade === "none")],
  notes: ["Lamp 63 is every lamp."],
});

export const beacon = layout({
  id: "beacon",
  title: "Beacon",
  parameters: { rate: { values: [1, 2], unit: "kb/s" } },
  symbols: { bits: 8, name: "S{n}" },
  fields: ({ rate }) => ({
    time: uint(64),
    spare: reserved(8 * rate),
    check: crc(8, { poly: 0x07, reflected: true, over: ["time"] }),
  }),
});

export const commandExample = example({
  id: "command-example",
  title: "A command",
  of: command,
  input: { lamp: 5, level: 9, trim: -1.5, fade: "slow", tinted: true, colour: { hue: 7 }, count: 2, delays: [1, 6] },
  print: { lines: ["bits", "hex"] },
});
