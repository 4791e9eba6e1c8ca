import { expect, test } from "vitest";
import { readText, snapshot } from "../../support/folders.ts";
import { ledger } from "../../support/projects.ts";
import { ballot } from "./support.ts";

const SAME = "The length of the guard interval is not defined for the wide channel";
const FILES = {
  "comments/a.yaml": ledger(
    { cid: 1, clause: "9.1.2", comment: SAME, assignee: "Editor 1" },
    { cid: 2, clause: "9.10", comment: `${SAME} at all.`, status: "open", assignee: "Editor 12" },
    {
      cid: 3,
      clause: "9.1",
      comment: "Typo\u001b[2J",
      page: 4,
      line: 7,
      status: "rejected",
      resolution: "Not a GUARD.",
    },
  ),
  "comments/b.yaml": "\uFEFF# Kept\r\n- cid: 10\r\n  comment: Typo # here\r\n  status: open # for now\r\n".replace(
    "Typo #",
    '"Typo" #',
  ),
};

test.each([
  [["--status", "open,Rejected"], "2 3 10"],
  [["--clause", "9.1"], "1 3"],
  [["--assignee", "editor 1"], "1"],
  [["--assignee", ""], "3 10"],
  [["--text", "guard", "--status", "rejected"], "3"],
])("list %j gives CIDs %s", async (flags, cids) => {
  expect((await ballot(FILES).list(...flags)).map(({ cid }) => cid).join(" ")).toBe(cids);
});

test("the list has a line a comment, a tally and the likely duplicates, and cannot steer the terminal", async () => {
  const { stdout } = await ballot(FILES).run("list");
  expect(stdout).toMatch(/^3 +rejected +9\.1 +4\.07 +Typo\\x1b\[2J$/m);
  expect(stdout).toContain(
    "4 comments: 2 open, 1 accepted, 0 revised, 1 rejected; 1 approved.\nLikely duplicates: 1 ≈ 2.",
  );
});

test("a comment that is marked as a duplicate is not pointed out again", async () => {
  const project = ballot(FILES);
  expect(await project.list("--duplicates")).toMatchObject([[{ cid: "1" }, { cid: "2" }]]);
  await project.run("set", "2", "duplicateOf=1");
  expect(await project.list("--duplicates")).toEqual([]);
});

test("progress is counted at the level where the clauses differ", async () => {
  expect(await ballot(FILES).list("--progress")).toMatchObject({
    clauses: [
      { name: "", open: 1 },
      { name: "9.1", total: 2, accepted: 1, rejected: 1 },
      { name: "9.10", open: 1 },
    ],
    assignees: [{ name: "", total: 2 }, { name: "Editor 1" }, { name: "Editor 12" }],
  });
});

const MIXED = {
  "comments/a.yaml": ledger(
    { cid: 1, clause: "9", assignee: "Editor 1", category: "TR", comment: "The STA’s 2×996-tone RU" },
    { cid: 2, clause: "9.1", assignee: "editor 1", category: "Technical", comment: "A café" },
    { cid: 3, clause: "9.2.1", assignee: "Editor 1, Editor 2", category: "E" },
  ),
};

test.each([
  [["--category", "technical"], "1 2"],
  [["--category", "Editorial"], "3"],
  [["--text", "sta's 2x996"], "1"],
  [["--text", "CAFE"], "2"],
  [["--text", "#2"], "2"],
])("list %j takes the usual spellings, and gives CIDs %s", async (flags, cids) => {
  expect((await ballot(MIXED).list(...flags)).map(({ cid }) => cid).join(" ")).toBe(cids);
});

test("each count of the progress is the length of the list by that name", async () => {
  const { clauses, assignees } = await ballot(MIXED).list("--progress");
  expect([...clauses, ...assignees].map(({ name, total }) => `${name}: ${total}`)).toEqual([
    "9: 3",
    "9.1: 1",
    "9.2: 1",
    "Editor 1: 3",
    "Editor 2: 1",
  ]);
});

test("the progress counts a name with the surname first as one person", async () => {
  const cells = ["Doe, Jane", "Roe, Jane Q.", "Alice, Bob", "alice", "Doe, Jane; Carol"];
  const files = { "comments/a.yaml": ledger(...cells.map((assignee, index) => ({ cid: index + 1, assignee }))) };
  const { assignees } = await ballot(files).list("--progress");
  expect(Object.fromEntries(assignees.map(({ name, total }) => [name, total]))).toEqual({
    Alice: 2,
    Bob: 1,
    Carol: 1,
    "Doe, Jane": 2,
    "Roe, Jane Q.": 1,
  });
});

test("set resolves a range across ledgers, and keeps all other bytes", async () => {
  const project = ballot(FILES);
  expect((await project.run("set", "3..99", "status=Accept", "resolution=see #145 = this")).stdout).toBe(
    "Updated 2 comments.\n",
  );
  expect(readText(project.root, "comments/b.yaml")).toBe(
    `${FILES["comments/b.yaml"].replace("open", "accepted")}  resolution: "see #145 = this"\r\n`,
  );
});

test("an empty value removes a key", async () => {
  const project = ballot(FILES);
  await project.run("set", "1", "assignee=");
  expect(readText(project.root, "comments/a.yaml")).toBe(
    FILES["comments/a.yaml"].replace('  assignee: "Editor 1"\n', ""),
  );
});

test("changing what a motion approved is pointed out", async () => {
  expect((await ballot(FILES).run("set", "1", "status=revised")).stderr).toContain(
    "Motion 1 approved another resolution",
  );
});

test.each([
  [["1,1450", "assignee=x"], 1, "1450"],
  [["1", "asignee=x"], 1, 'Did you mean "assignee"?'],
  [["1", "status=acepted"], 1, 'Did you mean "accepted"?'],
  [["1", "page=x"], 1, "whole number"],
  [["1", "editedIn=D3.0"], 1, "no draft"],
  [["1,2", "editedIn=D2.0"], 1, "CID 2 is open"],
  [["1", "comment="], 1, "cannot be empty"],
  [["1", "assignee"], 2, "KEY=VALUE"],
])("set %j is refused whole", async (args, status, message) => {
  const project = ballot(FILES);
  const before = snapshot(project.root);
  expect(await project.run("set", ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(snapshot(project.root)).toEqual(before);
});

test("a motion that is none is refused, as it would switch changes on", async () => {
  expect(await ballot(FILES).run("set", "10", "motion=TBD")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"TBD" is no motion'),
  });
});

test("--draft takes any spelling of a draft's number", async () => {
  const project = ballot({ "comments/a.yaml": ledger({ cid: 1, draft: "D1.0" }, { cid: 2, draft: "D2.0" }) });
  expect(await project.list("--draft", "1.0")).toMatchObject([{ cid: "1" }]);
});
