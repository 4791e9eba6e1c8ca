import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { signature } from "../../../src/diff/signature.ts";
import { isError } from "../../../src/document/findings.ts";
import { walk } from "../../../src/document/walk.ts";
import { compose } from "../../../src/edition/compose.ts";
import { edit, findingsOf, run } from "../../edit/support.ts";
import { definitions } from "../../support/editions.ts";
import { readText } from "../../support/folders.ts";
import { ledger, tempProject } from "../../support/projects.ts";
import { randomProject } from "../../support/random-project.ts";
import { runs } from "../../support/runs.ts";
import { sealed } from "./support.ts";

const STORED = join(import.meta.dirname, "../../stored/format-2");
const stored = (...paths: string[]) =>
  Object.fromEntries(paths.map((path) => [path, readFileSync(join(STORED, path), "utf8")]));

const BITS =
  ":::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| B0 | B3 | Kind | 4 |\n| B4 | | Flag | 1 |\n:::\n";

const CODEC = `import { codec, example, layout, table, uint } from "draftwright";
import { z } from "zod";

const tick = layout({ id: "tick", title: "Tick", fields: { count: uint(4, { name: "Count" }) } });
export const twice = codec({
  id: "twice",
  title: "Twice",
  input: z.number(),
  encode: (n, stage) => tick.encode({ count: stage("Doubled", 2 * stage("Given", n + 1) - 2) }, { label: "Beat" }),
});
export const two = example({
  id: "two",
  title: "Two",
  of: twice,
  input: 1,
  print: { output: true, lines: ["hex", { label: "Length", show: ({ bits }) => \`\${bits.length + 1} bits\` }] },
});
export const gains = table({
  id: "gains",
  title: "Gains",
  rows: [{ gain: 3 }, { gain: 6 }],
  columns: [{ heading: "Gain", cell: "gain", align: "left", width: 2 }, { heading: "Twice", cell: (row) => row.gain * 2, align: "right" }],
});
`;

/** Every kind of node and of definition. */
const everything = {
  ...stored("draft.config.ts", "comments/ballot.yaml", "clauses/1-bus.md", "clauses/2-frames.md", "clauses/lamp.svg"),
  ...stored("definitions/layouts.ts", "definitions/others.ts", "definitions/scenes.ts", "clauses/3-scenes.md"),
  "clauses/3-more.md": `# More {#more}\n\n${BITS}\n## Same {#one}\n\nSee :ref[one].\n\n## Same {#other}\n\n::example[two]\n\n::table[gains]\n`,
  "definitions/more.ts": CODEC,
};

/** Undefined if the edition does not build. */
function printed(edition) {
  if (edition.project.findings.some(isError)) return undefined;
  const { document, findings } = compose(edition);
  const widths: unknown[] = [];
  walk(document.children, (node) => node.type === "table" && widths.push(node.columns.map(({ width }) => width)));
  return findings.some(isError)
    ? undefined
    : `${signature(document.children)} ${widths}`.replaceAll("\0", "\n").replace(/ +/g, " ");
}

/** A slip of the hand at one token: it is dropped, doubled, counted up, or swapped with or overwritten by another. */
function slip(text: string, [kind, here, there]: number[]) {
  const tokens = text.match(kind === 0 ? /.*\n/g : /[\p{L}\d]+|[\s\S]/gu) ?? [];
  const words = [...tokens.keys()].filter((index) => kind === 1 || /\S\S|\w/.test(tokens[index]));
  const [at, other] = [words[here % words.length], words[there % words.length]];
  if (kind === 0) [tokens[at], tokens[at + 1]] = [tokens[at + 1], tokens[at]];
  else if (kind === 1) tokens[at] = there % 2 ? "" : tokens[at].repeat(2);
  else if (kind === 2) tokens[at] = tokens[other];
  else tokens[at] = /^\d+$/.test(tokens[at]) ? String(Number(tokens[at]) + 1) : `${tokens[at]}s`;
  return tokens.join("");
}

const slips = fc.tuple(fc.nat(3), fc.noBias(fc.nat(9999)), fc.noBias(fc.nat(9999)), fc.nat(99));

/** Returns a test of one slip, which says whether the print changed. */
function guard(files: Record<string, string>) {
  const seal = sealed(files);
  const before = printed(seal.edition);
  expect(before).toBeDefined();
  const sources = Object.keys(files).filter((file) => /^(clauses|definitions)/.test(file));
  return (numbers: number[]) => {
    const file = sources[numbers[3] % sources.length];
    const text = slip(files[file], numbers);
    const { edition, found } = seal.edited({ [file]: text });
    const after = printed(edition);
    if (after === undefined || after === before) return false;
    // With nothing found, this fails and shows what changed.
    if (found().length === 0) expect(text + after).toBe(files[file] + before);
    return true;
  };
}

test("whatever changes the print of a project with every kind of content changes its seal", () => {
  const tried = guard(everything);
  const changed = fc.sample(slips, runs(150)).filter(tried);
  expect(changed.length).toBeGreaterThan(runs(20));
});

test("whatever changes the print of a random project changes its seal", () => {
  fc.assert(
    fc.property(
      randomProject,
      fc.array(slips, { minLength: 8, maxLength: 8 }),
      (files, all) => void all.map(guard(files)),
    ),
    { numRuns: runs(8), endOnFailure: true },
  );
});

test.each([
  ["a box's name", "clauses/3-more.md", "Kind", "Type", "text was changed"],
  ["a box's width", "clauses/3-more.md", "| 4 |", "| 5 |", "text was changed"],
  ["a box's position", "clauses/3-more.md", "| B4 |", "| B5 |", "text was changed"],
  ["a figure's unit", "clauses/3-more.md", "Bits:", "Octets:", "text was changed"],
  ["two ids that change places", "clauses/3-more.md", /#one(.*)#other/s, "#other$1#one", 'id "other" was moved'],
  ["a column's alignment", "definitions/more.ts", '"left"', '"center"', '"gains" was changed'],
  ["the label of a stage", "definitions/more.ts", "Doubled", "Twofold", 'gives for "two"'],
  ["a computed line of an example", "definitions/more.ts", "length + 1", "length", 'gives for "two"'],
])("a seal guards %s", (_name, file, from, to, what) => {
  const [first] = sealed(everything)
    .edited({ [file]: everything[file].replace(from, to) })
    .found();
  expect(first).toMatchObject({ what: expect.stringContaining(what), at: { file } });
});

test.each([
  ['"-"', '"+"', 1],
  ['"- 3 dB"', '"+ 3 dB"', 1],
  ["1e-13", "2e-13", 1],
  ['"-"', '":del[+]:ins[-]{cid=1}"', 0],
  ["0.3", "3 * 0.1", 0],
])("a cell that goes from %s to %s alters %i definitions", (old, now, count) => {
  const cell = (value: string) => ({
    "definitions/a.ts": definitions(
      `export const t = table({ id: "t", title: "T", rows: [{ a: ${value} }], columns: [{ heading: "A", cell: "a" }] });`,
    ),
  });
  const seal = sealed({ "clauses/a.md": "# Bus\n", "comments/a.yaml": ledger({ cid: 1 }), ...cell(old) });
  expect(seal.edited(cell(now)).found()).toHaveLength(count);
});

test("a seal of format 1 is checked in that format, blind spots included, until it is taken again by force", async () => {
  const digest = (content: string, length: number) =>
    createHash("sha256").update(content).digest("base64url").slice(0, length);
  const parts = [
    "\u0001heading[1,null,false]\u0002Bus\u0003",
    'See \u0001emphasis\u0002also\u0003 \u0001ref["bus",false,false]\u0002\u0003.',
    "\u0001bitFigure\u0002\u0003",
  ];
  const seal = JSON.stringify({
    format: 1,
    draft: "D1.0",
    clauses: [`${digest(parts.join("\u0003"), 12)} ${parts.map((part) => digest(part, 4))} bus`],
    definitions: { n: digest('["constant",{"value":4}]', 12) },
    vectors: {},
  });
  const text = `# Bus {#bus}\n\nSee *also* :ref[bus].\n\n${BITS}`;
  const root = tempProject({
    "clauses/a.md": text.replace("Kind", "Type"),
    "definitions/a.ts": 'import { constant } from "draftwright";\nexport const n = constant({ id: "n", value: 4 });\n',
    "releases/D1.0.json": seal,
  });
  const edits = async (clause: string) => {
    edit(root, { "clauses/a.md": clause });
    return (await findingsOf(root, "edit-without-cid")).length;
  };
  expect([
    await edits(text.replace("also", "too")),
    await edits(text.replace("Flag", "Bit")),
    await edits(text),
  ]).toEqual([1, 0, 0]);
  for (const line of ["seal D1.0", "roll D3.0"]) await run(root, line);
  expect(readText(root, "releases/D1.0.json")).toBe(seal);
  await run(root, "seal D1.0 --force");
  expect(JSON.parse(readText(root, "releases/D1.0.json")).format).toBe(2);
});
