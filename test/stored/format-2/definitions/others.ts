import { bits, cid, codec, constant, example, figure, rule, table } from "draftwright";
import { z } from "zod";
import { colour } from "./layouts.ts";

export const slot = constant({ id: "slot", title: "Slot time", value: 52, unit: "µs" });

export const fewLamps = rule("few-lamps", "A burst shall reach at most four lamps.", (lamps: number) => lamps <= 4);

export const modes = table({
  id: "modes",
  title: "Modes",
  rows: [
    { code: 0, name: "Steady", watts: 1.5 },
    { code: 1, name: "Steady", watts: 3 },
    ...cid(2, { now: [{ code: 2, name: "Dim", watts: 0.5 }] }),
  ],
  columns: [
    { heading: ["Mode", "Code"], cell: "code", align: "center", width: 1 },
    { heading: ["Mode", "Name"], cell: "name", merge: true, width: 2 },
    { heading: "Power", cell: (row) => `${row.watts} W`, width: 1 },
  ],
  notes: ["Other codes are reserved."],
});

export const burst = codec({
  id: "burst",
  title: "Burst",
  input: z.object({ hues: z.array(z.int()) }),
  rules: (rule) => [rule("some-hue", "A burst shall hold a colour.", (v) => v.hues.length > 0)],
  encode({ hues }, stage) {
    fewLamps.enforce(hues.length);
    const body = bits(hues.map((hue) => colour.encode({ hue }, { label: `Hue ${hue}` })));
    const padding = cid(3, { was: false, now: true }) ? "00000000" : "0000";
    return { frame: bits([body, padding]), share: stage("Share", 1 / hues.length) };
  },
});

export const burstExample = example({ id: "burst-example", title: "A burst", of: burst, input: { hues: [1, 2, 3] } });

export const timing = figure({
  id: "timing",
  title: "Timing",
  draw: () => [
    {
      type: "rows",
      rows: [{ label: "Hub", boxes: [{ text: "Command", width: 2, shade: 1 }, { text: "Gap" }] }],
      axis: { title: "Slots", ticks: [0, 2, 3] },
    },
    { type: "flow", steps: ["Hub", "Lamp"] },
    { type: "scatter", xTitle: "Hue", yTitle: "Level", points: [{ x: 1, y: 2, label: "A" }] },
    { type: "stems", xTitle: "Slot", yTitle: "Level", points: [{ x: 0, y: 1 }] },
  ],
});
