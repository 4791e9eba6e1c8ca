import { expect, test } from "vitest";
import { readLedger } from "../../src/project/ledger/read.ts";
import { ledgerSchema } from "../../src/project/ledger/schema.ts";

const read = (text: string) => readLedger(text, "comments/a.yaml");
const entry = (...lines: string[]) =>
  `- cid: 1\n  comment: x\n  status: accepted\n${lines.map((line) => `  ${line}\n`).join("")}`;
const faults = (text: string) => read(text).findings.map(({ rule, line }) => `${line} ${rule}`);

test("scalars keep their spelling, and a CID takes its normal form", () => {
  const text =
    "# Ballot\n- cid: 0123\n  clause: 9.10\n  page: 07\n  comment: 1e3\n  status: Accepted\n  motion: 17 # in May\n  mustSatisfy: yes\n";
  expect(read(text)).toEqual({
    comments: [
      {
        ...{ cid: "123", clause: "9.10", page: 7, comment: "1e3", status: "accepted", motion: "17", mustSatisfy: true },
        at: { file: "comments/a.yaml", line: 2, endLine: 8 },
      },
    ],
    findings: [],
  });
});

test.each(["", "# none yet\n", "[]\n", "---\n"])("%j is an empty ledger", (text) => {
  expect(read(text)).toEqual({ comments: [], findings: [] });
});

test.each(["motion:", "motion: null", 'motion: ""', "motion: ~"])("%s approves nothing", (line) => {
  expect(read(entry(line)).comments[0]).not.toHaveProperty("motion");
});

test("one run reports every fault at its line, with suggestions", () => {
  const text = `${entry("resoluton: a", "page: twelve", "status: open")}- cid: 2\n  status: acepted\n- cid: 3\n  comment: y\n  status: rejected\n  editedIn: D2\n`;
  expect(faults(text)).toEqual([
    "4 unknown-key",
    "5 ledger-value",
    "6 duplicate-key",
    "7 missing-key",
    "8 unknown-status",
    "12 edited-in",
  ]);
  const messages = read(text).findings.map(({ message }) => message);
  expect(messages[0]).toContain('Did you mean "resolution"?');
  expect(messages[2]).toContain("line 3");
  expect(messages[4]).toContain('Did you mean "accepted"?');
});

test.each(["resolution: see #145 too", "resolution: #145 covers it", "motion: #17", "resolution: see\n    #145 too"])(
  "text cut off at a hash is an error: %s",
  (line) => {
    expect(read(entry(line)).findings).toMatchObject([{ rule: "ledger-hash", severity: "error", cids: ["1"] }]);
  },
);

test("a remark after quoted text is no fault, and after plain text a warning", () => {
  expect(faults(entry('resolution: "see #145" # checked'))).toEqual([]);
  expect(read(entry("resolution: done # checked")).findings).toMatchObject([{ severity: "warning" }]);
});

test.each(["!important change", "&c. is meant", "*undefined*", "[TBD]", "{submission}"])(
  "%s is never read as less",
  (text) => {
    expect(read(entry(`resolution: ${text}`)).findings).toMatchObject([{ severity: "error", line: 4 }]);
  },
);

test("an alias repeats a text", () => {
  const { comments, findings } = read(entry("proposed: &same Fix it", "resolution: *same"));
  expect([comments[0]?.resolution, findings]).toEqual(["Fix it", []]);
});

test("a syntax error hides no other entry", () => {
  const text = `${entry("resolution: Revised: see below")}- cid: 2\n  comment: "open\n- cid: 3\n  comment: z\n  status: opn\n`;
  expect(faults(text)).toEqual(["4 ledger-syntax", "6 ledger-syntax", "9 unknown-status"]);
});

test("a conflict marker is one error", () => {
  expect(faults(`${entry()}<<<<<<< HEAD\n  motion: 1\n=======\n  motion: 2\n>>>>>>> other\n`)).toEqual([
    "4 conflict-marker",
  ]);
});

test("a map in place of the list is refused", () => {
  expect(faults("cid: 1\ncomment: x\n")).toEqual(["1 ledger-syntax"]);
});

test("the schema admits the documented keys only", () => {
  expect(ledgerSchema.items).toMatchObject({
    required: ["cid", "comment", "status"],
    additionalProperties: false,
    properties: { page: { type: "integer" }, status: { enum: ["open", "accepted", "revised", "rejected"] } },
  });
});

test.each(["x", "*same"])("a large ledger keeps its lines, with the last comment %s", (last) => {
  const first = entry(`proposed: ${last === "x" ? "" : "&same "}x`);
  const { comments, findings } = read(first + entry().repeat(3000) + entry().replace("x", last));
  expect([findings, comments.length, comments.at(-1)]).toMatchObject([[], 3002, { comment: "x", at: { line: 9005 } }]);
});
