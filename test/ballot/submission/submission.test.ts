import { expect, test } from "vitest";
import { layoutOf, projectWith, STATUS, STATUS_TEXT } from "../../changes/fixture.ts";
import { cli } from "../../support/cli.ts";
import { authors, docxText, partNames, partText, validationErrors } from "../../support/docx.ts";
import { readText } from "../../support/folders.ts";
import { instructionsOf, proposal, source, written } from "./fixture.ts";

test("it has every part, in order, and only the passages that its CIDs touch", async () => {
  const entries = [
    {
      cid: 1,
      status: "revised",
      draft: "D1.0",
      clause: "9.10",
      page: 240,
      line: 5,
      proposed: "Add it.",
      resolution: "Revised. See {submission}.",
    },
    { cid: 4, status: "rejected", resolution: "It is needed." },
  ];
  const head =
    "cids: [1, 4]\ndate: May 2024\nauthors: [{ name: Author 1, affiliation: Company 1 }]\nrevisions: [Initial., Adds CID 4.]";
  const { docx, stdout } = await written(
    projectWith(STATUS, STATUS_TEXT, entries, source(head, "As :ref[status] shows.")),
  );
  expect(stdout).toBe("Wrote one.docx: 24/0007r1, with 2 CIDs.\n");
  expect(await validationErrors(docx)).toEqual([]);
  const text = docxText(docx, "accept");
  const parts = [
    "Doppler bit",
    "| Author 1 | Company 1 |",
    "2 comments on D1.0: CIDs 1, 4.",
    "Its base draft is D1.0 with the other changes approved since, which the editor keeps as D2.0. The changes alter the transmitted bits",
    "r1: Adds CID 4.",
    "| CID | Clause | Page.Line | Comment | Proposed Change | Resolution |",
    "| 1 | 9.10 | 240.05 | Comment 1 | Add it. | Revised ¶ See 24/0007r1. |",
    "Rejected ¶ It is needed. |",
    "Discussion\nAs Table 1-1 (Status) shows.",
    "TGw Editor: Under CID 1, change Clause 1 as follows:\nIt has four subfields.",
    "TGw Editor: Under CID 1, change Table 1-1 as follows:",
    "change Figure 1-1 as follows:",
    "change Table 2-1 as follows:",
    "b1",
  ];
  expect(parts.filter((part) => !text.includes(part))).toEqual([]);
  const places = parts.map((part) => text.indexOf(part));
  expect(places).toEqual(places.toSorted((a, b) => a - b));
  expect(text).not.toMatch(/bits long|\(#/);
  expect(docxText(docx, "reject")).toContain("It has many subfields.");
  expect(authors(docx)).toEqual(["CID 1"]);
  const margins = partNames(docx).filter((name) => /(header|footer)\d*\.xml$/.test(name));
  expect(margins.map((name) => partText(docx, name)).join()).toMatch(
    /(?=.*doc\.: 24\/0007r1)(?=.*May 2024)(?=.*Submission)(?=.*Author 1, Company 1)/s,
  );
});

test("a long table shows its header and the rows that change", async () => {
  const rows = Array.from({ length: 9 }, (_, n) => `| r${n} | ${n === 4 ? ":ins[new]{cid=1}" : "same"} |`);
  const text = await instructionsOf(["Table: T\n", "| A | B |", "|-|-|", ...rows].join("\n"));
  expect(text).toContain("| A | B |\n| … |\n| r4 | new |\n| … |");
});

test("two CIDs in one table each name their own change", async () => {
  const fields =
    'a: flag({ text: cid(1, { was: "A.", now: "B." }) }), b: flag({ text: cid(2, { was: "C.", now: "D." }) })';
  const { docx } = await written(
    projectWith(layoutOf(fields), "::table[status]", [proposal(1), proposal(2)], source("cids: [1, 2]")),
  );
  expect(authors(docx)).toEqual(["CID 1", "CID 2"]);
});

test("its text stays what was voted on once later drafts change the passage", async () => {
  const root = projectWith(
    "",
    "A :ins[b]{cid=1}:ins[ later]{cid=2}.",
    [{ cid: 1, editedIn: "D1.0" }],
    source("cids: [1]"),
  );
  expect(docxText((await written(root)).docx, "accept")).toMatch(/as follows:\nA b\.$/);
});

test("comment text is literal", async () => {
  const comment = "*a* <b> :ins[c]{cid=1} $&\nSecond | line";
  const root = projectWith("", "A :ins[b]{cid=1}.", [proposal(1, { comment })], source("cids: [1]"));
  expect(docxText((await written(root)).docx)).toContain(comment.replace("\n", " ¶ "));
});

test("an accepted CID with nothing to show is a warning, and a rejected one's change is left out", async () => {
  const root = projectWith(
    "",
    "A :ins[refused]{cid=2}.",
    [proposal(1), { cid: 2, status: "rejected" }],
    source("cids: [1, 2]"),
  );
  const { docx, stderr } = await written(root);
  expect(stderr).toContain("CID 1 is accepted, but changes no text of D2.0");
  expect(docxText(docx)).not.toContain("refused");
});

test("a proposal that does not build is an error", async () => {
  const root = projectWith(
    layoutOf("a: uint(cid(1, { was: 1, now: 0 }))"),
    "::table[status]",
    [proposal(1)],
    source("cids: [1]"),
  );
  expect(await cli(root, ["submission", "one", "--out", "one.md"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/all\.ts:3.*with CID 1/),
  });
});

test("it suggests the nearest name, takes a path for one, and never writes over its source", async () => {
  const root = projectWith("", "A :ins[b]{cid=1}.", [], source("cids: [1]"));
  const before = readText(root, "submissions/one.md");
  expect((await cli(root, ["submission", "onw", "--out", "x.md"])).stderr).toContain('Did you mean "one"?');
  expect((await cli(root, ["submission", "submissions/one.md", "--out", "x.md"])).status).toBe(0);
  expect((await cli(root, ["submission", "one", "--out", "submissions/one.md"])).status).toBe(1);
  expect(readText(root, "submissions/one.md")).toBe(before);
});

test("untouched rows are left out under a merged cell too", async () => {
  const rows = Array.from(
    { length: 7 },
    (_, n) => `| ${n === 0 ? "All" : "^^"} | r${n} ${n === 4 ? ":ins[new]{cid=1}" : ""} |`,
  );
  const text = await instructionsOf(["Table: T\n", "| A | B |", "|-|-|", ...rows].join("\n"));
  expect(text).toContain("| A | B |\n| All | r0 |\n|  | … |\n|  | r4 new |\n| … |");
});

test("without a date the header names the group", async () => {
  const { docx } = await written(projectWith("", "A :ins[b]{cid=1}.", [], source("cids: [1]")));
  const headers = partNames(docx).filter((name) => /header\d*\.xml$/.test(name));
  expect(headers.map((name) => partText(docx, name)).join()).toContain("TGw");
});
