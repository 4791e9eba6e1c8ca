import { join } from "node:path";
import { expect } from "vitest";
import { cli } from "../support/cli.ts";
import { type Files, tempFolder } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

export const HOSTILE = `<img src=x onerror="document.title='run'"></script> **bold** :ins[x]{cid=1} &amp;`;

const definitions = `import { bits, choice, cid, codec, crc, example, flag, layout, optional, repeat, reserved, uint } from "draftwright";
import { z } from "zod";

export const status = layout({
  id: "status",
  title: "Status field",
  fields: {
    station: uint(4, { name: "N:sub[STA]", text: "Identifies the station." }),
    coding: choice(1, { bcc: 0, ldpc: 1 }, { name: "Coding" }),
    ...cid(1, { was: { spare: reserved(1) }, now: { doppler: flag({ name: "Doppler", ifSet: "it moves" }) } }),
    ...cid(3, { was: { rest: reserved(2) }, now: { power: uint(2, { name: "Power", default: 3 }) } }),
  },
});

export const first = example({
  id: "first",
  title: "A first status",
  of: status,
  input: { station: 3, coding: "ldpc", ...cid(1, { now: { doppler: true } }) },
});

export const second = example({
  id: "second",
  title: "A second status",
  of: status,
  input: { station: 9, coding: "bcc", ...cid(1, { now: { doppler: false } }) },
});

export const packet = layout({
  id: "packet",
  title: "Packet",
  order: "msb-first",
  fields: { data: repeat(uint(8), { name: "Data", count: 9 }), check: crc(8, { name: "Check", poly: 0x07 }) },
});

export const report = layout({
  id: "report",
  title: "Report",
  order: "msb-first",
  parameters: { size: { values: [8, 16] } },
  fields: ({ size }) => ({
    timed: flag({ name: "Timed" }),
    count: uint(7, { name: "Count" }),
    time: optional(uint(64, { name: "Time" }), { when: "timed" }),
    levels: repeat(uint(size), { name: "Level", count: "count" }),
  }),
});

export const burst = codec({
  id: "burst",
  title: "Burst",
  input: z.object({ lanes: z.array(z.object({ station: z.int().meta({ field: "status.station" }) })) }),
  encode: ({ lanes }) => ({
    lanes: lanes.map(({ station }) => bits(status.encode({ station, coding: "bcc", ...cid(1, { now: { doppler: false } }) }))),
  }),
  received: z.object({ lanes: z.array(z.unknown()), count: z.int().optional().meta({ title: "Lanes sent" }) }),
  known: ({ lanes }) => ({ count: lanes.length }),
  decode: ({ lanes }, open) => ({ lanes: lanes.map((lane) => ({ station: open(lane).read(status).station })) }),
});

export const oneLane = example({ id: "one-lane", title: "One lane", of: burst, input: { lanes: [{ station: 5 }] } });
`;

export const SOURCES = {
  "clauses/1.md": `# Frames {#frames}

A frame has :del[several]{cid=2}:ins[one or more]{cid=2} fields[^note], as in :ref[status] and :ref[examples].
:ins[A hub may sleep.]{cid=3}

[^note]: Or none.

## Status {#status-clause}

::figure[status]

::table[status]

${"The receiver waits for a carrier.\n\n".repeat(30)}
## Rates {#rates}

$$
R = \\frac{N}{T}
$$

A rate of 5–10 is usual. ![A dot](dot.svg)

${"The sender counts its symbols.\n\n".repeat(30)}`,
  "clauses/2.md": "# Examples {#examples}\n\nThe zebra pattern follows.\n\n::example[first]\n\n::example[second]\n",
  "clauses/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle r="5"/></svg>',
  "definitions/status.ts": definitions,
  "comments/d1.yaml": ledger(
    { cid: 1, clause: "1.1", assignee: "Editor 1", comment: "Say whether the station moves." },
    {
      cid: 2,
      clause: "1.10",
      comment: HOSTILE,
      proposed: "Line one\nLine two",
      resolution: HOSTILE,
      assignee: HOSTILE,
    },
    { cid: 3, clause: "1.1.2", status: "open", comment: "Signal the power." },
    { cid: "I-12", clause: "2", status: "rejected", resolution: "Out of scope." },
  ),
};

export const siteProject = (files: Files = {}) => tempProject({ ...SOURCES, ...files });

/** The folder of the site. */
export async function buildSite(project: string, ...flags: string[]) {
  const out = tempFolder();
  const { status, stderr } = await cli(project, ["build", "--format", "html", "--out", out, ...flags]);
  expect(status, stderr).toBe(0);
  return join(out, "site");
}
