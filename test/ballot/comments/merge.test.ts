import { expect, test } from "vitest";
import { readText, snapshot, writeFiles } from "../../support/folders.ts";
import { table, wordFile } from "../../support/word-fixture.ts";
import { ballot, csv } from "./support.ts";

const HEADER = ["CID", "Comment", "Status", "Resolution", "Motion", "Assignee", "Clause"];
const LEDGER = `# Typed by hand
- cid: 1
  clause: 9.10
  comment: First one   # cut
  status: revised
  resolution: Say 3.
  motion: 17
  assignee: Editor 1
- {cid: 2, comment: Second, status: open}
`.replace("   # cut", "");
const known = () => ballot({ "comments/a.yaml": LEDGER });

test("blank cells, absent rows, spacing and a lost zero change nothing", async () => {
  const project = known();
  const { stdout } = await project.import("a.csv", csv([HEADER, ["001", "First\n one", "", "", "", "", "9.1"]]));
  expect(stdout).toBe("0 added, 0 updated, 1 unchanged.\n");
  expect(readText(project.root, "comments/a.yaml")).toBe(LEDGER);
});

test("a newer file resolves open comments and adds others, in any order", async () => {
  const project = known();
  await project.import("a.csv", csv([HEADER, [3, "Third"], [2, "Second", "Declined", "See #145"]]));
  expect(readText(project.root, "comments/a.yaml")).toBe(
    `${LEDGER.replace("status: open", 'status: rejected, statusAsWritten: "Declined", resolution: "See #145"')}- cid: 3\n  comment: "Third"\n  status: open\n`,
  );
});

test("a new assignee is taken, and said", async () => {
  const project = known();
  const { stderr } = await project.import(
    "a.csv",
    csv([
      ["CID", "Assignee"],
      [1, "Editor 2"],
    ]),
  );
  expect(stderr).toContain('"assignee" is "Editor 2" here, but "Editor 1" in comments/a.yaml:2');
  expect((await project.list())[0].assignee).toBe("Editor 2");
});

const CONFLICTING = csv([HEADER, [1, "First one", "Rejected", "No.", 18], [2, "Another", "Accepted"], [3, "Third"]]);

test("all conflicts are listed, and nothing is written", async () => {
  const project = ballot({ "comments/a.yaml": LEDGER, "a.csv": CONFLICTING });
  const before = snapshot(project.root);
  const { status, stderr } = await project.run("import", "a.csv");
  expect(status).toBe(1);
  expect([...stderr.matchAll(/Row (\d) \(CID (\d)\): "(\w+)"/g)].map((match) => match.slice(1).join(" "))).toEqual([
    "2 1 status",
    "2 1 resolution",
    "2 1 motion",
    "3 2 comment",
  ]);
  expect(snapshot(project.root)).toEqual(before);
});

test.each([
  [
    "project",
    [{ status: "revised", resolution: "Say 3.", motion: "17" }, { comment: "Second", status: "open" }, { cid: "3" }],
  ],
  [
    "file",
    [{ status: "rejected", resolution: "No.", motion: "18" }, { comment: "Another", status: "accepted" }, { cid: "3" }],
  ],
])("--prefer %s settles them", async (side, expected) => {
  const project = known();
  await project.import("a.csv", CONFLICTING, "--prefer", side);
  expect(await project.list()).toMatchObject(expected);
});

test("a status taken from the file does not inherit the old motion", async () => {
  const project = known();
  await project.import("a.csv", csv([HEADER, [1, "", "Accepted"]]), "--prefer", "file");
  const [{ status, motion, resolution }] = await project.list();
  expect([status, motion, resolution]).toEqual(["accepted", undefined, "Say 3."]);
});

const POLL = ["Name", "Page", "Comment"];
const VOTES = [
  ["Commenter 1", 1, "Typo"],
  ["Commenter 1", 2, "Typo"],
  ["Commenter 2", 3, "Odd"],
];

test.each([["--first-cid", "10"], ["--first-cid", "50"], []])(
  "rows without CIDs are known again when re-sorted (%s %s)",
  async (...flags) => {
    const project = ballot();
    await project.import("a.csv", csv([POLL, ...VOTES]), "--first-cid", "10");
    expect((await project.import("a.csv", csv([POLL, ...VOTES.toReversed()]), ...flags)).stdout).toBe(
      "0 added, 0 updated, 3 unchanged.\n",
    );
  },
);

test("a later poll gives its new rows the next numbers, wherever they stand", async () => {
  const project = ballot();
  await project.import("a.csv", csv([POLL, ...VOTES]), "--first-cid", "10");
  await project.import("a.csv", csv([POLL, ["Commenter 3", 9, "Late"], ...VOTES]), "--first-cid", "10");
  expect((await project.list()).map(({ cid, page }) => `${cid}:${page}`)).toEqual(["10:1", "11:2", "12:3", "13:9"]);
});

test("the same words on another draft are new comments", async () => {
  const project = ballot();
  await project.import("a.csv", csv([POLL, ...VOTES]), "--draft", "D1.0");
  expect((await project.run("import", "a.csv", "--draft", "D2.0")).stdout).toBe(
    "3 added, 0 updated, 0 unchanged: comments/D2.0.yaml\n",
  );
});

test("a start that runs into other comments is a conflict", async () => {
  expect(await known().import("a.csv", csv([POLL, ...VOTES]), "--first-cid", "2")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("(CID 2)"),
  });
});

test("a row without a CID among rows with one is refused", async () => {
  expect((await ballot().import("a.csv", csv([HEADER, [1, "a"], ["", "b"]]))).stderr).toContain(
    "Row 3: there is no CID",
  );
});

test("a CID with two comments is refused in a sheet, and kept whole from a submission", async () => {
  const rows = [
    ["CID", "Comment"],
    ["7", "One"],
    ["007", "Other"],
  ];
  const project = ballot();
  expect(await project.import("a.csv", csv(rows))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Row 3 \(CID 7\).*row 2/),
  });
  await project.import("a.docx", wordFile(table(rows)));
  expect(await project.list()).toMatchObject([
    { comment: "One", extra: { "Also in table 1, row 3": "comment: Other\nstatus: open" } },
  ]);
});

test("a dry run prints the diff and writes nothing", async () => {
  const project = ballot();
  writeFiles(project.root, { "a.csv": csv([HEADER, [1, "a"]]) });
  const before = snapshot(project.root);
  expect((await project.run("import", "a.csv", "--dry-run")).stdout).toContain("+- cid: 1");
  expect(snapshot(project.root)).toEqual(before);
});

test("a draft's name in a file is never a path", async () => {
  const { stdout } = await ballot().import(
    "a.csv",
    csv([
      ["CID", "Comment", "Draft"],
      [1, "a", "../../x"],
      [2, "b", "con"],
    ]),
  );
  expect(stdout).toContain("comments/x.yaml, comments/ballot-con.yaml");
});

test.each(["Commenter 1", ""])(
  "the same words of %j on another page, in a later file, are a new comment",
  async (name) => {
    const project = ballot();
    await project.import("a.csv", csv([POLL, [name, 1, "Typo."]]));
    await project.import("b.csv", csv([POLL, [name, 88, "Typo."]]));
    expect((await project.list()).map(({ cid, page }) => `${cid}:${page}`)).toEqual(["1:1", "2:88"]);
  },
);

test("a page that is corrected in a known file moves its comment", async () => {
  const project = ballot();
  await project.import("a.csv", csv([POLL, ...VOTES]));
  await project.import("a.csv", csv([POLL, VOTES[0], VOTES[1], ["Commenter 2", 4, "Odd"]]));
  expect((await project.list()).map(({ page }) => page)).toEqual([1, 2, 4]);
});
