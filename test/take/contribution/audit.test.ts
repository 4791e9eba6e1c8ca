import { expect, test } from "vitest";
import { cli } from "../../support/cli.ts";
import { writeFiles } from "../../support/folders.ts";
import { del, ins, p, wordFile } from "../../support/word-fixture.ts";
import { commentTable, project } from "./support.ts";

async function run(command: string[], body: string[]) {
  const root = project();
  writeFiles(root, { "a.docx": wordFile(body) });
  return cli(root, [...command, "a.docx"]);
}

const BODY = [
  commentTable({ 2: "Revised. Wait six." }),
  p("TGw Editor: Under CID 2, change 1.1 as follows:"),
  p(["A station may wait ", del("four"), ins("six"), " slots before it sends. It then listens."]),
  p("The hub shall answer within two slots."),
  p(["Pigeons carry the ", del("mail"), ins("post"), " on Sundays."]),
];

test("in a project, audit reports misquotes with both wordings", async () => {
  const { status, stdout } = await run(["audit", "--json"], BODY);
  const misquotes = JSON.parse(stdout).findings.filter(({ rule }) => rule === "misquote");
  expect(misquotes.map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /misquotes 1\.1 \(clauses\/1\.md:5\): the file has "A station may wait four", and the draft "A station shall wait four"/,
    ),
    expect.stringMatching(/"answer within two slots.*"answer within one slot/),
    'The file edits a passage that the draft lacks: "Pigeons carry the mail on Sundays."',
  ]);
  expect(status).toBe(0);
});

test("a file about another document is audited all the same", async () => {
  expect(await run(["audit"], [p("Minutes of the garden club.")])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("No quotations were compared"),
  });
});

test("comments import says that it leaves the edits to take", async () => {
  const { stdout, stderr } = await run(["comments", "import"], BODY);
  expect(stdout + stderr).toContain('are left in the file: "take" places them');
});
