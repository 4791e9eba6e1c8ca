import { expect, test } from "vitest";
import { lostChange } from "../../src/check/rules/lost-change.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { loadProject } from "../../src/project/load.ts";
import { ledger, tempProject } from "../support/projects.ts";

const layout = (move: string, fields: string) =>
  `export const head = layout({ id: "head", title: "Head",
  moves: [cid(1, { now: ${move} })],
  fields: { ${fields}, z: uint(cid(1, { was: 1, now: 2 })) } });`;

const table = (move: string, code: string) =>
  `export const head = table({ id: "head", title: "Head", columns: [{ heading: "Code", cell: "code" }],
  moves: [cid(1, { now: ${move} })],
  rows: [{ code: ${code} }, { code: 2 }, { code: 3 }] });`;

const [A, B, C] = ["a: uint(1)", "b: uint(2)", "c: uint(3)"];
const deleted = (field: string) => `...cid(2, { was: { ${field} } })`;
const A_AFTER_C = '{ move: "a", after: "c" }';
const RECODED = "cid(2, { was: 1, now: 9 })";

function findingsOf(definition: string, approved = [1, 2]) {
  const entries = [1, 2].map((cid) => ({ cid, status: "accepted", ...(approved.includes(cid) && { motion: 1 }) }));
  const project = loadProject(
    tempProject({
      "comments/ballot.yaml": ledger(...entries),
      "clauses/a.md": "# A\n\n::table[head]\n",
      "definitions/a.ts": `import { cid, layout, table, uint } from "draftwright";\n${definition}\n`,
    }),
  );
  const edition = createEdition(project);
  expect([...project.findings, ...edition.definitions.findings]).toEqual([]);
  return lostChange
    .check({ project, edition, nestings: () => [] })
    .map(
      ({ severity, line, cids, message }) =>
        `${severity} ${line} ${cids} ${/"head" has no .*?(?=[,.] )/.exec(message)}`,
    );
}

test.each([
  ["a mistyped key", layout('{ move: "a", after: "cc" }', `${A}, ${B}, ${C}`), 'error 3 1 "head" has no field "cc"'],
  ["a deleted landmark", layout(A_AFTER_C, `${A}, ${B}, ${deleted(C)}`), 'error 3 1,2 "head" has no field "c"'],
  ["a deleted field", layout(A_AFTER_C, `${deleted(A)}, ${B}, ${C}`), 'error 3 1,2 "head" has no field "a"'],
  [
    "a row with another code",
    table("{ move: { code: 1 }, after: { code: 3 } }", RECODED),
    'error 3 1,2 "head" has no row',
  ],
])("%s keeps an approved move from being made", (_name, definition, finding) => {
  expect(findingsOf(definition)).toEqual([expect.stringContaining(finding)]);
});

test("a slip is an error before the vote, and a proposal that would undo a move is a warning", () => {
  expect(findingsOf(layout('{ move: "aa", after: "c" }', `${A}, ${C}`), [])).toEqual([
    'error 3 1 "head" has no field "aa"',
  ]);
  expect(findingsOf(layout(A_AFTER_C, `${A}, ${B}, ${deleted(C)}`), [1])).toEqual([
    'warning 3 1,2 "head" has no field "c"',
  ]);
});

test.each([
  ["a deleted landmark that leaves the order as it is", layout(A_AFTER_C, `${A}, ${deleted(C)}`)],
  [
    "a landmark that follows",
    layout('{ move: "a", after: cid(2, { was: "c", now: "b" }) }', `${A}, ${B}, ${deleted(C)}`),
  ],
  ["a code that follows", table(`{ move: { code: ${RECODED} }, after: { code: 3 } }`, RECODED)],
])("%s loses nothing", (_name, definition) => {
  expect(findingsOf(definition)).toEqual([]);
});
