import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

const root = tempProject({
  "clauses/a.md": `# A\n\n${["figure[status]", "table[flags]", "figure[name]", "table[body]", "table[register]", "example[sample]"].map((view) => `::${view}\n`).join("\n")}`,
  "comments/a.yaml": ledger({ cid: 1 }, { cid: 2 }, { cid: 3 }, { cid: 4 }),
  "definitions/a.ts": `import { cid, example, flag, identifier, layout, length, list, oneOf, reserved, text, trailing, uint } from "draftwright";
export const flags = layout({ id: "flags", title: "Flags field format", fields: {
  up: flag({ name: "Up" }),
  ...cid(1, { was: { spare: reserved(7) }, now: { busy: flag({ name: "Busy", default: false }), spare: reserved(6) } }),
} });
const header = (id: number) => ({ id: identifier(8, id, { name: "Element ID" }), length: length(8) });
export const status = layout({ id: "status", title: "Status element format", figureForm: "octets", fields: {
  ...header(1), flags, ...cid(2, { now: { load: trailing(uint(8, { name: "Load" })) } }),
} });
export const name = layout({ id: "name", title: "Name element format", figureForm: "octets", fields: { ...header(2), name: text() } });
export const body = layout({ id: "body", title: "Body", tableForm: "order", fields: { all: list(oneOf({ status, ...cid(3, { now: { name } }) })) } });
export const register = layout({ id: "register", title: "Register", order: "msb-first", numbering: "descending", fields: {
  mode: uint(8, { name: "Mode", max: cid(4, { was: 3, now: 7 }) }), rest: uint(24),
} });
export const sample = example({ id: "sample", title: "Sample", of: body, input: { all: [{ status: { flags: { up: true } } }] } });`,
});
const json = async (...args) => JSON.parse((await cli(root, [...args, "--json"])).stdout);
const fieldsOf = async (cid) =>
  (await json("impact", cid)).fields.map(({ layout, key, change }) => `${layout}.${key} ${change}`);

test("impact lists a field once, in the layout that prints it", async () => {
  expect(await fieldsOf("1")).toEqual(["flags.busy added", "flags.spare resized"]);
  expect(await fieldsOf("2")).toEqual(["body.all.status resized", "status.load added"]);
  expect(await fieldsOf("3")).toEqual(["body.all.name added"]);
  expect((await json("impact", "3")).wire).toBe(true);
});

test("impact and trace number a register's bits as its table does", async () => {
  expect((await cli(root, ["impact", "4"])).stdout).toMatch(/Mode +recoded +31:24/);
  expect((await cli(root, ["trace", "register:31"])).stdout).toMatch(/Mode.*CID 4/s);
});

test("trace finds a subfield through the frame that holds it", async () => {
  expect((await cli(root, ["trace", "body.all.status.flags.busy"])).stdout).toMatch(/Busy.*CID 1/s);
});

test("tags stand on the new box and the new row", async () => {
  await cli(root, ["build", "--format", "md"]);
  const draft = readText(root, "generated/draft.md");
  expect(draft).toMatch(/Load\\?\(#2\)/);
  expect(draft).toMatch(/Name element.*\(#3\)/);
});

test("an example of a frame covers the elements in it", async () => {
  const { findings } = await json("check", "--coverage");
  expect(findings.filter(({ rule }) => rule === "coverage").map(({ message }) => message)).toEqual([
    "No example sets flags.up to false.",
    "No example sets flags.busy to true.",
    "No example has the field status.load.",
    'No example uses the layout "name".',
    'No example uses the layout "register".',
  ]);
});
