import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
function samplesOf(page, name) {
  const samples = [...readFileSync(join(root, "docs", page), "utf8").matchAll(/```ts\r?\n(.*?)```/gs)];
  return Object.fromEntries(samples.map(([, code], index) => [`definitions/${name}-${index}.ts`, code]));
}
const manual = { ...samplesOf("definitions.md", "manual"), ...samplesOf("frames.md", "frames") };

const spreads = Array.from(
  { length: 24 },
  (_, n) =>
    `...cid(${n}, { was: { a${n}: flag() }, now: { b${n}: flag() } }), ...cid(${n}, { now: { c${n}: flag() } }),`,
);

// The compiler must report each line that ends in "wrong", and no other.
const fixture = `
import { choice, cid, example, flag, layout, optional, repeat, table, uint, type ValueOf } from "draftwright";
import { status } from "./definitions/manual-0.ts";
import { header } from "./definitions/manual-1.ts";
import { report } from "./definitions/manual-4.ts";
import { announcement } from "./definitions/frames-0.ts";
import { security } from "./definitions/frames-1.ts";
import { reading } from "./definitions/frames-2.ts";
const named = { id: "x", title: "X" };
example({ ...named, of: status, input: { station: 1, streams: 1, mcs: 1, coding: "bcc" } });
example({ ...named, of: status, input: { station: 1, streams: 1, mcs: 1, coding: cid(1, { was: "bcc", now: "ldpc" }) } });
example({ ...named, of: status, input: { station: 1, streams: 1, mcs: 1, coding: "turbo" } }); // wrong
example({ ...named, of: status, input: { station: 1, streams: 1, mcs: 1, coding: "bcc", dopler: true } }); // wrong
example({ ...named, of: status, input: { station: 1, streams: 1, mcs: 1, coding: "bcc", tail: 0 } }); // wrong
example({ ...named, of: status, input: { station: 1, streams: 1, coding: "bcc" } }); // wrong
example({ ...named, of: status, input: { station: 1, streams: 1, mcs: 1, coding: "bcc", doppler: 1 } }); // wrong
example({ ...named, of: header, input: { bandwidth: 4, rate: 1 } });
example({ ...named, of: header, input: { bandwidth: 5, rate: 1 } }); // wrong
example({ ...named, of: report, input: { entries: [...cid(1, { now: [{ node: 1, level: 1 }] })] } });
example({ ...named, of: report, input: { entries: [{ node: 1, levle: 1 }] } }); // wrong
layout({ ...named, fields: { a: flag() }, rules: (rule) => [rule("r", "R.", (v) => v.b)] }); // wrong
choice(1, { a: 0 }, { default: "b" }); // wrong
uint(4, { maximum: 9 }); // wrong
const mixed = layout({ ...named, fields: {
  wide: uint(64), on: flag({ default: false }), version: uint(2, { fixed: 1 }), late: cid(1, { now: uint(3) }),
  sized: uint(cid(1, { was: 3, now: 4 })), rate: choice(1, { 2: 0, 4: 1 }),
  list: repeat(status, { count: 2 }), extra: optional(uint(4), { when: "on" }),
} });
mixed.encode({ wide: "1", sized: 1, rate: 4, list: [] });
mixed.encode({ wide: "1", sized: 1, rate: 4, list: [], version: 1 }); // wrong
mixed.encode({ wide: "1", sized: 1, rate: 3, list: [] }); // wrong
declare const value: ValueOf<typeof mixed>;
export const right: [bigint, boolean, number, "bcc" | "ldpc" | undefined] = [value.wide, value.on, value.sized, value.list[0]?.coding];
export const unsure: number = value.extra; // wrong
layout({ ...named, fields: { ${spreads.join(" ")} } }).encode({ b23: true, c23: false });
const source = "02:00:5e:10:00:01";
announcement.encode({ source, elements: [{ ssid: { ssid: "a" } }, { dsss: { channel: 1, later: "00" } }] });
announcement.encode({ source, elements: [{ ssid: { ssid: "a", length: 1 } }] }); // wrong
announcement.encode({ source, elements: [{ ssid: { ssid: "a" }, dsss: { channel: 1 } }] }); // wrong
announcement.encode({ source, elements: [{ tim: {} }] }); // wrong
export const channels: (number | undefined)[] = announcement.decode(new Uint8Array()).elements.map((one) => one.dsss?.channel);
export const name: string | undefined = announcement.decode({ hex: "" }).elements[0]?.ssid?.ssid; // wrong
security.encode({ version: 1, suites: [1] });
security.encode({ version: 1, suiteCount: 1, suites: [1] }); // wrong
reading.encode({ control: { long: false, spare: 1 }, low: 1 });
reading.encode({ low: 1 }); // wrong
const rows = table({ ...named, rows: [{ a: 1 }, ...cid(1, { now: [{ a: 2 }] })], columns: [{ heading: "A", cell: "a" }] });
rows.get({ a: 3 });
rows.get({ b: 1 }); // wrong
table({ ...named, rows: [{ a: 1 }], columns: [{ heading: "B", cell: "b" }] }); // wrong
`;

test("a wrong field name or choice is a compile error, and the manual's code has none", () => {
  const require = createRequire(import.meta.url);
  const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));
  const paths = { draftwright: [join(root, "src/index.ts")], zod: [join(folderOf("zod"), "index.d.ts")] };
  const tsconfig = { extends: join(root, "tsconfig.json"), compilerOptions: { types: [], paths }, include: ["."] };
  const cwd = tempFolder({
    ...manual,
    "fixture.ts": fixture,
    "tsconfig.json": JSON.stringify(tsconfig),
    "package.json": '{"type":"module"}',
  });
  const { stdout } = spawnSync(process.execPath, [join(folderOf("typescript"), "bin/tsc")], { cwd, encoding: "utf8" });
  const reported = [...stdout.matchAll(/^(\S+)\((\d+),\d+\): error/gm)].map(([, file, line]) => `${file}:${line}`);
  const wrong = fixture
    .split("\n")
    .flatMap((line, index) => (line.endsWith("wrong") ? [`fixture.ts:${index + 1}`] : []));
  expect([...new Set(reported)], stdout).toEqual(wrong);
});

test("the manual's definitions build", async () => {
  const views = [
    "table[status]",
    "figure[status]",
    "example[status-example]",
    "table[header]",
    "table[modes]",
    "rule[few-lanes]",
    "example[report-example]",
    "figure[frame]",
    "figure[announcement]",
    "table[security]",
    "example[announcement-example]",
  ];
  const clause = `# All\n\n${views.map((view) => `::${view}\n`).join("\n")}`;
  const project = tempProject({
    ...manual,
    "clauses/all.md": clause,
    "comments/all.yaml": ledger({ cid: 12 }, { cid: 145 }),
  });
  const { status, stderr } = await cli(project, ["build", "--format", "md", "--no-tags"]);
  expect(status, stderr).toBe(0);
  expect(readFileSync(join(project, "generated/draft.md"), "utf8")).toContain("Values 12–15 are reserved.");
  // The FCS is from Python's zlib.crc32.
  expect(readFileSync(join(project, "generated/draft.md"), "utf8")).toContain("43 61 66 c3 a9 03 01 06 cf 4c 03 80");
});

test("the authoring API needs no module from outside, not even zod", () => {
  const { metafile } = buildSync({
    entryPoints: ["src/index.ts"],
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    platform: "browser",
  });
  expect(
    Object.keys(metafile.inputs).filter((file) => !/^src\/(support\/|bits\/|define\/|index\.ts)/.test(file)),
  ).toEqual([]);
});
