import { expect, test } from "vitest";
import { findingsOf, proposal } from "../edit/support.ts";
import { definitions } from "../support/editions.ts";
import { config, ledger, tempProject } from "../support/projects.ts";

const [A, CODE, LEDGER] = ["clauses/a.md", "definitions/a.ts", "comments/ballot.yaml"];
const EDIT = ":del[four]:ins[six]{cid=2}";
const copied = (old: string, now: string) => `:::del{cid=1}\n${old}\n:::\n\n:::ins{cid=1}\n${now}\n:::`;
const head = (fields: string) =>
  definitions(`export const head = layout({ id: "head", title: "Head", fields: { ${fields} } });`);
const WIDTH = "uint(cid(2, { was: 4, now: 6 }))";

/** CIDs 1 and 2 are approved for D2.0, unless the files say otherwise. Gives the severity and CIDs of each finding. */
async function lost(text: string, files = {}, rule = "lost-change") {
  const root = tempProject({
    [A]: `# Bus {#bus}\n\n${text}\n`,
    [LEDGER]: ledger({ cid: 1 }, { cid: 2 }, { cid: 3 }),
    ...files,
  });
  expect(await findingsOf(root, "move")).toEqual([]);
  return [...new Set((await findingsOf(root, rule)).map(({ severity, cids }) => `${severity} ${cids}`))];
}

test.each([
  ["a copied table", copied(`| A |\n|---|\n| ${EDIT} |`, "| A | B |\n|---|---|\n| four | x |")],
  ["a copied sentence", `:del[It has ${EDIT}.]{cid=1} Next. :ins[It has four.]{cid=1}`],
  ["a deleted row", `| A |\n|---|\n| x |\n| :del[]{cid=1 row} ${EDIT} |`],
  ["a deleted column", `| A | :del[]{cid=1 column} B |\n|---|---|\n| x | ${EDIT} |`],
  [
    "a deleted box",
    `:::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| B0 | | A | 1 |\n| :del[]{cid=1 row} B1 | | ${EDIT} | 1 |\n:::`,
  ],
  ["a copy that has only one of two equal edits", copied(`It has ${EDIT} or ${EDIT}.`, `It needs ${EDIT} or four.`)],
  ["an insertion that is replaced whole", "It has :del[four]{cid=2}:ins[:del[six]:ins[ten]{cid=1}]{cid=2}."],
  [
    "a word of code that is replaced again",
    "```\n:del[]{cid=2 line} a = 4;\n:del[]{cid=1 line}:ins[]{cid=2 line} a = 6;\n:ins[]{cid=1 line}:ins[]{cid=2 line} a = 8;\n```",
  ],
  ["an inserted item that is deleted", "- One\n- :ins[]{cid=2 item} :del[]{cid=1 item} Two"],
  ["a move of deleted text", "::move[Last words]{cid=2}\n\nMiddle.\n\n:::del{cid=1}\nLast words.\n:::"],
  ["a move into deleted text", ":::del{cid=1}\nFirst.\n\n::move[Last words]{cid=2}\n:::\n\nMiddle.\n\nLast words."],
])("an approved change is lost in %s", async (_name, text) => {
  expect(await lost(text)).toEqual(["error 2,1"]);
});

test("an edit is lost with its text, where that is moved into a deletion", async () => {
  const text = `:::del{cid=1}\nFirst.\n\n::move[Last words]{cid=3}\n:::\n\nMiddle.\n\nLast words are ${EDIT}.`;
  expect(await lost(text)).toEqual(["error 3,1", "error 2,1,3"]);
});

test.each([
  [
    "two fields that are swapped by copying one",
    `...cid(1, { was: { a: ${WIDTH} } }), b: uint(2), ...cid(1, { now: { a: uint(4) } })`,
  ],
  ["a deleted field's text", `b: uint(2), ...cid(1, { was: { a: uint(4, { text: "Has ${EDIT}." }) } })`],
  ["a value that is replaced again", "a: uint(cid(2, { was: 4, now: cid(1, { was: 6, now: 8 }) }))"],
])("an approved change is lost in %s", async (_name, fields) => {
  expect(await lost("::table[head]", { [CODE]: head(fields) })).toEqual(["error 2,1"]);
});

test("a change in a definition is lost once nothing prints it", async () => {
  const gone = ":::del{cid=1}\n::table[head]\n:::";
  expect(await lost(gone, { [CODE]: head(`a: ${WIDTH}`) })).toEqual(["error 2,1"]);
  const released = ledger({ cid: 1, editedIn: "D1.0" }, { cid: 2, editedIn: "D1.0" });
  expect(await lost(gone, { [CODE]: head(`a: ${WIDTH}`), [LEDGER]: released })).toEqual(["error 2,1"]);
  const later = ledger({ cid: 1 }, { cid: 2, editedIn: "D1.0" });
  expect(await lost(gone, { [CODE]: head(`a: ${WIDTH}`), [LEDGER]: later })).toEqual([]);
  expect(await lost(`${gone}\n\n::figure[head]`, { [CODE]: head(`a: ${WIDTH}`) })).toEqual([]);
});

const HARMLESS = [
  ["a copy that has the edit too", copied(`It has ${EDIT}.`, `It needs ${EDIT}.`)],
  [
    "a line of code that is reworded",
    "```\n:del[]{cid=2 line}:ins[]{cid=1 line} a = 4;\n:ins[]{cid=2 line}:ins[]{cid=1 line} a = 6;\n```",
  ],
  ["a moved sentence", `:move[It has]{cid=1} First. It has ${EDIT}.`],
  ["a moved subclause", `::move[#b]{cid=1}\n\n## A {#a}\n\nText.\n\n## B {#b}\n\nIt has ${EDIT}.`],
  ["a moved item that is reworded whole", `- :move[four]{cid=1 item}\n- one\n- ${EDIT}`],
  [
    "text that a move takes out of its own deletion",
    `::move[It has]{cid=1}\n\nMiddle.\n\n:::del{cid=1}\nGone.\n\nIt has ${EDIT}.\n:::`,
  ],
  ["an insertion that is partly replaced", ":ins[It has :del[four]:ins[six]{cid=2}.]{cid=1}"],
  ["an insertion that is moved", ":::ins{cid=1}\n::move[Last words]{cid=2}\n\nFirst.\n\nLast words.\n:::"],
];

test.each(HARMLESS)("nothing is lost, and no proposals collide, in %s", async (_name, text) => {
  expect(await lost(text)).toEqual([]);
  for (const first of [{ cid: 1 }, proposal(1)])
    expect(await lost(text, { [LEDGER]: ledger(first, proposal(2)) }, "collision")).toEqual([]);
});

test.each([
  ["a later draft may delete it", {}, { editedIn: "D1.0" }, []],
  ["an earlier draft has deleted its text", { editedIn: "D1.0" }, {}, ["error 2,1"]],
  ["both were released together", { editedIn: "D1.0" }, { editedIn: "D1.0" }, ["error 2,1"]],
  ["the deletion is still a proposal", proposal(1), {}, ["warning 2,1"]],
  ["the deletion is rejected", { status: "rejected" }, {}, []],
])("the drafts decide: %s", async (_name, first, second, expected) => {
  const entries = ledger({ cid: 1, ...first }, { cid: 2, ...second });
  expect(await lost(`Stays. :del[It has ${EDIT}.]{cid=1}`, { [LEDGER]: entries })).toEqual(expected);
});

test("a change that a proposal has copied to both its sides does not depend on it", async () => {
  const files = { [LEDGER]: ledger(proposal(1), { cid: 2 }) };
  expect(await lost(copied(`It has ${EDIT}.`, `It needs ${EDIT}.`), files, "depends-on")).toEqual([]);
  expect(await lost(copied("It has four.", `It needs ${EDIT}.`), files, "depends-on")).toEqual(["error 2,1"]);
});

test("a released move is no empty change once the text that it passed is gone", async () => {
  const text = "::move[Last]{cid=1}\n\n:::del{cid=2}\nFirst.\n:::\n\nLast.";
  expect(await lost(text, { [LEDGER]: ledger({ cid: 1, editedIn: "D1.0" }, { cid: 2 }) }, "empty-change")).toEqual([]);
});

test("a waiver with a reason accepts the loss", async () => {
  const waivers = [{ rule: "lost-change", cid: 2, reason: "CID 1 makes it moot." }];
  expect(await lost(`Stays. :del[It has ${EDIT}.]{cid=1}`, { "draft.config.ts": config({ waivers }) })).toEqual([]);
});

const SIZE = "const size = cid(2, { was: 4, now: 6 });";
const INNER = `const inner = layout({ id: "inner", title: "Inner", fields: { x: ${WIDTH} } });`;
const REPLACED = "a: uint(cid(1, { was: size, now: 8 }))";
const withHead = (code: string, fields: string) => ({
  [CODE]: `${head(fields)}\n`.replace("export const head", `${code}\n$&`),
});

test.each([
  ["a constant", withHead(SIZE, REPLACED), ["error 2,1"]],
  ["a constant that is also a key", withHead(SIZE, `${REPLACED}, size: uint(1)`), ["error 2,1"]],
  [
    "a constant behind a function",
    withHead(`${SIZE} function twice() { return 2 * size; }`, "a: uint(cid(1, { was: twice(), now: 8 }))"),
    ["error 2,1"],
  ],
  ["a nested layout", withHead(INNER, "a: uint(1), ...cid(1, { was: { inner } })"), ["error 2,1"]],
  [
    "a constant of another file",
    { ...withHead('import { size } from "./b.ts";', REPLACED), "definitions/b.ts": definitions(`export ${SIZE}`) },
    ["error 2,1"],
  ],
  ["a constant with a use that stays", withHead(SIZE, `${REPLACED}, b: uint(size)`), []],
  ["a constant on both sides", withHead(SIZE, "a: uint(cid(1, { was: size, now: size + 1 }))"), []],
  ["an exported layout", withHead(`export ${INNER}`, "a: uint(1), ...cid(1, { was: { inner } })"), []],
])("a change in %s whose use another deletes", async (_name, files, expected) => {
  expect(await lost("::table[head]", files)).toEqual(expected);
});
