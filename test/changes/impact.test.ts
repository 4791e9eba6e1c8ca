import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { exampleOf, IMPORTS, layoutOf, projectWith, STATUS, STATUS_TEXT } from "./fixture.ts";

const impact = async (root: string, cids: string) => JSON.parse((await cli(root, ["impact", cids, "--json"])).stdout);
const codecOf = (body: string) =>
  `export const c = codec({ id: "c", title: "C", input: z.object({ n: z.int() }), encode: ({ n }) => bits(${body}) });
export const sample = example({ id: "sample", title: "S", of: c, input: { n: 1 } });`;

test("it gives the fields with their old and new bits, and the examples", async () => {
  const found = await impact(projectWith(STATUS, STATUS_TEXT), "2");
  expect(found.wire).toBe(true);
  expect(found.fields.map(({ key, change, before, after }) => [key, change, before.start, after.start])).toEqual([
    ["mode", "resized", 0, 0],
    ["spare", "moved", 2, 3],
    ["doppler", "moved", 3, 4],
    ["level", "moved", 4, 5],
  ]);
  // Mode 1, a reserved 0, Doppler 1 and level 5, LSb first.
  expect(found.examples).toMatchObject([
    { id: "sample", before: { bits: "1001101", hex: "59" }, after: { bits: "10001101", hex: "b1" } },
  ]);
});

test("the terminal view lines old and new bits up under their names", async () => {
  const { stdout } = await cli(projectWith(STATUS, STATUS_TEXT), ["impact", "1"]);
  expect(stdout).toMatch(/^CID 1: the wire format changes\.\n/);
  expect(stdout).toContain("Reserved  resized  B3–B4 → B3\n    Doppler   added    B4\n");
  expect(stdout).toContain(
    [
      "         Mode  Reserved  Doppler  Level",
      "    old  100   00        -        101",
      "    new  100   0         1        101",
    ].join("\n"),
  );
  expect(stdout).toContain("It has [-many-]{+four+} subfields.");
});

test("a marker in a field's description changes no bit", async () => {
  const root = projectWith(STATUS, STATUS_TEXT);
  expect(await impact(root, "3")).toMatchObject({
    wire: false,
    examples: [],
    fields: [{ key: "mode", change: "reworded" }],
  });
  expect((await cli(root, ["impact", "3"])).stdout).toMatch(
    /^CID 3: no bit changes, only text\.\n.*The \[-old-\]\{\+new\+\} mode/s,
  );
});

const RULE = 'rules: (rule) => [rule("r", "Small.", (v) => v.a < 3)]';

test.each([
  ["a legal value", true, layoutOf("a: uint(4, { max: cid(1, { was: 9, now: 11 }) })")],
  [
    "the order of two like fields",
    true,
    layoutOf("...cid(1, { was: { a: flag(), b: flag() }, now: { b: flag(), a: flag() } })"),
  ],
  ["the bit order", true, layoutOf("a: uint(4)", 'order: cid(1, { was: "lsb-first", now: "msb-first" })')],
  [
    "a new rule",
    true,
    layoutOf("a: uint(4)", 'rules: (rule) => cid(1, { now: [rule("r", "Small.", (v) => v.a < 3)] })'),
  ],
  ["an encoder, where an example shows it", true, codecOf('cid(1, { was: "0", now: "1" })')],
  ["an encoder, where no example goes", "unknown", codecOf('n > 5 ? cid(1, { was: "0", now: "1" }) : "0"')],
  [
    "a constant that an encoder reads",
    "unknown",
    `const most = cid(1, { was: 5, now: 6 });\n${codecOf('n > most ? "1" : "0"')}`,
  ],
  [
    "a rule's predicate",
    "unknown",
    layoutOf("a: uint(4)", 'rules: (rule) => [rule("r", "Small.", (v) => v.a < cid(1, { was: 3, now: 4 }))]'),
  ],
  [
    "a rule's sentence",
    false,
    layoutOf("a: uint(4)", 'rules: (rule) => [rule("r", cid(1, { was: "A.", now: "B." }), (v) => v.a < 3)]'),
  ],
  ["a field's text", false, layoutOf('a: uint(4, { text: cid(1, { was: "A.", now: "B." }) })', RULE)],
  [
    "a field's key",
    false,
    layoutOf("...cid(1, { was: { a: uint(4) }, now: { b: uint(4) } })") +
      exampleOf("...cid(1, { was: { a: 1 }, now: { b: 1 } })"),
  ],
  ["a field's name", false, `const a = uint(4, { name: cid(1, { was: "A", now: "B" }) });\n${layoutOf("a", RULE)}`],
  [
    "a name that an encoder looks up",
    "unknown",
    `const rows = [{ name: cid(1, { was: "a", now: "b" }) }];\n${codecOf('n > 5 && rows[0].name === "a" ? "1" : "0"')}`,
  ],
  ["an example's input", false, layoutOf("a: uint(4)", RULE) + exampleOf("a: cid(1, { was: 1, now: 2 })")],
])("a change of %s gives wire: %s", async (_, wire, source) => {
  expect((await impact(projectWith(source, "Text."), "1")).wire).toBe(wire);
});

test("one change under two CIDs shows for either, and a proposal shows too", async () => {
  const root = projectWith("", 'A :ins[b]{cid="1,2"} :ins[c]{cid=3}.', [{ cid: 3, status: "open" }]);
  for (const cid of ["1", "2", "3"]) expect((await impact(root, cid)).text).toHaveLength(1);
});

test("an example that one edition refuses is a result", async () => {
  const root = projectWith(
    layoutOf("a: uint(4, { max: cid(1, { was: 9, now: 11 }) })") + exampleOf("a: 11"),
    "::example[sample]",
  );
  expect((await impact(root, "1")).examples).toMatchObject([
    { before: { error: expect.stringContaining("9") }, after: { bits: "1101" } },
  ]);
  expect(await cli(root, ["impact", "1"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("refused in the old edition"),
  });
});

test("a definition that throws on one side is an error, not an empty result", async () => {
  const root = projectWith("", "Text.", [], {
    "definitions/b.ts": IMPORTS + layoutOf("a: uint(cid(1, { was: 0, now: 1 }))"),
  });
  const { status, stdout, stderr } = await cli(root, ["impact", "1"]);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/definitions\/b\.ts:3.*D2\.0 without CID 1/);
});

test("an unknown CID suggests the nearest", async () => {
  const { status, stderr } = await cli(projectWith("", "Text.", [{ cid: 1450 }]), ["impact", "1405"]);
  expect(status).toBe(1);
  expect(stderr).toContain('Did you mean "1450"?');
});

test.each(['cid(1, { was: "old", now: "new" })', '"it is :ins[new]{cid=1}"'])(
  "a flag's meaning as %s rewords the field",
  async (words) => {
    const found = await impact(projectWith(layoutOf(`a: flag({ ifSet: ${words} })`), "::table[status]"), "1");
    expect(found).toMatchObject({ wire: false, fields: [{ key: "a", change: "reworded" }] });
  },
);

test("an example whose input gains a key is not said to be refused", async () => {
  const { reasons } = await impact(projectWith(STATUS, STATUS_TEXT), "1");
  expect(reasons).toContain('The example "sample" has other bits.');
});
