import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openProject } from "../../../src/project/load.ts";
import { cli } from "../../support/cli.ts";
import { all } from "../../support/docx.ts";
import { readText } from "../../support/folders.ts";
import { commented, marginParts } from "../../support/margin-comments.ts";
import { config, ledger } from "../../support/projects.ts";
import { WordEditor } from "../../support/word-editor.ts";
import { del, heading, ins, p, table } from "../../support/word-fixture.ts";
import { takeBytes } from "../support.ts";
import { commentTable, linesWith, project, takeBody } from "./support.ts";

const waits = (slots: string, author = "Author 1") =>
  p(["A station shall wait ", del("four", author), ins(slots, author), " slots before it sends. It then listens."]);
const CHANGE = p("TGw Editor: Under CID 2, change 1.1 as follows:");
const entry = (root: string, cid: string) => openProject(root).comments.get(cid);
const header = (revision: number) => ({ header: p(`May 2026\tdoc.: IEEE 802.99-26/0012r${revision}`) });

const submission = (resolution: string, discussion: string) => [
  table([["Waiting longer"], ["Name", "Affiliation", "email"], ["Author 1", "Company 1", "author@example.com"]]),
  commentTable({ 2: resolution, 3: "Rejected. Two rates do.", 9: "Rejected: out of scope." }),
  heading(1, "Discussion"),
  p(discussion),
  CHANGE,
  waits("six"),
];

test("resolutions go to the ledger, edits to the sources and the rest to a submission, ready for a motion", async () => {
  const root = project();
  const body = submission("Revised. Wait six slots.", "Six slots *do*, as 1.1 :ref[x] shows.");
  const taken = takeBody(root, body, { parts: header(0) });
  expect(taken).toMatchObject({ unplaced: [], resolved: ["9", "2", "3"], placed: [{ cids: ["2"] }] });
  expect(readText(root, "submissions/alice.md")).toBe(`---
number: "IEEE 802.99-26/0012"
revision: 0
title: "Waiting longer"
date: "May 2026"
authors:
  - { name: "Author 1", affiliation: "Company 1" }
cids: [2, 3, 9]
---

Six slots \\*do\\*, as 1.1 \\:ref[x] shows.
`);
  expect(entry(root, "2")).toMatchObject({ status: "revised", resolution: "Wait six slots.", submission: "alice" });
  expect(entry(root, "9")).toMatchObject({ status: "rejected", comment: "Comment 9" });
  expect(takeBody(root, body, { parts: header(0) })).toMatchObject({ files: [], resolved: [], unplaced: [] });
  expect(await cli(root, ["motion", "5", "alice"])).toMatchObject({ status: 0 });
  expect(linesWith(root).join()).toContain("wait six slots");
  expect(takeBody(root, body, { parts: header(0) })).toMatchObject({ files: [], unplaced: [] });
});

test("a later revision updates its submission, whatever the file is called", () => {
  const root = project();
  takeBody(root, submission("Revised. Wait six slots.", "First thoughts."), { parts: header(0) });
  takeBody(root, submission("Accepted.", "Second thoughts."), { parts: header(1), name: "other.docx" });
  expect(openProject(root).submissions).toMatchObject([{ name: "alice", revision: 1, resolutions: {} }]);
  expect(readText(root, "submissions/alice.md")).toMatch(/---\n\nSecond thoughts.\n$/);
  expect(entry(root, "2")?.status).toBe("accepted");
});

test("two contributors who answer one CID give rivals, also where they agree in part", async () => {
  const root = project();
  const shared = (author: string) =>
    p(["The hub shall ", del("answer", author), ins("reply", author), " within one slot."]);
  const answer = (slots: string, author: string) =>
    takeBody(root, [commentTable({ 2: `Revised. Wait ${slots}.` }), CHANGE, waits(slots, author), shared(author)], {
      name: "cid2.docx",
    });
  answer("six", "Author 1");
  expect(answer("eight", "Author 2").placed.map(({ cids }) => cids.join())).toEqual([
    "2@cid2-author-2",
    "2@cid2-author-2",
  ]);
  expect([answer("six", "Author 1").files, answer("eight", "Author 2").files]).toEqual([[], []]);
  expect(entry(root, "2")?.resolution).toBe("Wait six.");
  expect(linesWith(root, "2@cid2").join()).toMatch(/wait six slots.*shall reply/);
  expect(await cli(root, ["motion", "5", "cid2-author-2"])).toMatchObject({ status: 0 });
  expect(linesWith(root).join()).toMatch(/wait eight slots.*shall reply/);
  expect(entry(root, "2")?.resolution).toBe("Wait eight.");
});

test("a decided comment, and a row about another comment, are listed", () => {
  const root = project();
  const rows = [
    ["CID", "Comment", "Resolution"],
    ["1", "Comment 1", "Rejected. No."],
    ["2", "Our antenna is upside down.", "Accepted"],
  ];
  const { unplaced, files } = takeBody(root, [table(rows)]);
  expect(unplaced.map(({ reason }) => reason)).toEqual([
    "The group has decided on CID 1 already, as accepted.",
    'In the ledger, CID 2 is another comment: "Four slots are too few.".',
  ]);
  expect(files).toEqual([]);
});

test("an edit of the draft's text under no instruction is placed, and tracked discussion is not", () => {
  const root = project();
  const body = [
    commentTable({ 2: "Accepted" }),
    p(ins("Mind the hub.")),
    p("My reasons are these."),
    waits("six"),
    p("TGw Editor: delete 1.1.1."),
  ];
  expect(takeBody(root, body)).toMatchObject({ unplaced: [], placed: [{ cids: ["2"] }, { cids: ["2"] }] });
  expect(readText(root, "submissions/alice.md")).toMatch(/---\n\nMind the hub.\n\nMy reasons are these.\n$/);
});

test("an excerpt comes back with its author, resolution, discussion and edits", async () => {
  const root = project();
  await cli(root, ["excerpt", "1.1", "--cids", "2,4", "--out", "x.docx"]);
  const sent = readFileSync(join(root, "x.docx"));
  expect(takeBytes(root, sent)).toMatchObject({ files: [], unplaced: [] });
  const word = new WordEditor(sent);
  const lastCell = (words: string) => all(word.rowOf(words), "w:p").at(-1);
  word.replace(lastCell("Four slots are too few."), 0, 0, "Revised. Six do.");
  word.addAfter("Discussion", "Six slots are enough.", "BodyText");
  word.type("wait [-four-]{+six (#2)+} slots");
  expect(takeBytes(root, word.bytes(), { name: "bob.docx" })).toMatchObject({
    unplaced: [],
    placed: [{ cids: ["2"] }],
  });
  expect(readText(root, "submissions/bob.md")).toMatch(
    /name: "Contributor 1" }\ncids: \[2\]\n---\n\nSix slots are enough.\n$/,
  );
  expect(takeBytes(root, word.bytes(), { name: "bob.docx" })).toMatchObject({ files: [], unplaced: [] });
  expect(await cli(root, ["motion", "5", "bob"])).toMatchObject({ status: 0 });

  await cli(root, ["submission", "bob", "--out", "bob.docx"]);
  expect(takeBytes(root, readFileSync(join(root, "bob.docx")), { name: "r0.docx" })).toMatchObject({
    files: [],
    unplaced: [],
  });
});

test("an excerpt of passages that lie apart is no edit, whatever the group and the draft are called", async () => {
  const root = project({
    "draft.config.ts": config({ group: "802.99 Link Change Group", drafts: [{ name: "Rev B" }] }),
  });
  await cli(root, ["excerpt", "1.1.1", "Table 1-1", "2", "--cids", "2", "--out", "x.docx"]);
  const word = new WordEditor(readFileSync(join(root, "x.docx")));
  word.type("at most [-three-]{+four+} times");
  expect(takeBytes(root, word.bytes())).toMatchObject({ unplaced: [], placed: [{ cids: ["2"] }] });
  expect(readText(root, "submissions/returned.md")).toMatch(/---\n$/);
});

test("our own submission comes back with open and duplicate comments as they were", async () => {
  const entries = [
    { cid: 2, status: "open", resolution: "Not yet." },
    { cid: 3, status: "rejected", duplicateOf: 2, resolution: "No." },
  ];
  const root = project({
    "comments/all.yaml": ledger(...entries),
    "submissions/s.md": "---\nnumber: 26/1\nrevision: 0\ntitle: S\ncids: [2, 3]\n---\n",
  });
  await cli(root, ["submission", "s", "--out", "s.docx"]);
  expect(takeBytes(root, readFileSync(join(root, "s.docx")))).toMatchObject({ files: [], findings: [] });
});

test("margin comments become ledger entries once, and gain later replies", () => {
  const root = project();
  const body = [
    p(["A station shall wait ", commented("four slots", 0, 1), " before it sends. It then listens."]),
    p(["No frame of this bus is ", commented("encrypted", 2), "."]),
  ];
  const comments = [
    { text: "Why: *four*?" },
    { text: "It is measured.", author: "Commenter 2", parent: 0 },
    { text: "Never?", done: true },
  ];
  expect(takeBody(root, body, { parts: marginParts(comments) }).comments).toEqual(["MC-1", "MC-2"]);
  expect(entry(root, "MC-1")).toMatchObject({
    status: "open",
    draft: "D2.0",
    clause: "1.1",
    commenter: "Commenter 1",
    comment: "Why: *four*?",
    extra: { "Quoted text": "four slots", "Reply 1": "Commenter 2: It is measured." },
  });
  expect(entry(root, "MC-2")).toMatchObject({ clause: "2", extra: { "Resolved in Word": "yes" } });
  expect(takeBody(root, body, { parts: marginParts(comments), name: "again.docx" })).toMatchObject({
    files: [],
    comments: [],
  });
  expect(takeBody(root, body, { parts: marginParts([...comments, { text: "Thanks.", parent: 1 }]) }).comments).toEqual([
    "MC-1",
  ]);
  expect(entry(root, "MC-1")?.extra?.["Reply 2"]).toBe("Commenter 1: Thanks.");
});
