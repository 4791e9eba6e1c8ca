import { expect, test } from "vitest";
import { ledger } from "../../../support/projects.ts";
import { ballot, csv, read } from "../support.ts";

test.each(["Reviewer Comment", "Technical comment", "Voter's Comments", "WG ballot comment text", "Editorial Comment"])(
  "%j holds the comment",
  (heading) => {
    const rows = [
      ["CID", "Editor's comments", "Type of comment", heading, "Reply to comment", "Status"],
      [1, "Ask", "T", "Unclear", "Fine", "A"],
    ];
    expect(read(csv(rows)).entries).toMatchObject([{ comment: "Unclear" }]);
  },
);

const UNNAMED = csv([
  ["CID", "Einwand", "Status"],
  [1, "Unklar", "accepted"],
]);

test("with no comment column, new comments are a question", async () => {
  const project = ballot();
  expect(await project.import("a.csv", UNNAMED)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Which column holds the comments\?.*"Einwand".*--map comment=HEADING/),
  });
  await project.run("import", "a.csv", "--map", "comment=");
  expect(await project.list()).toMatchObject([{ comment: "", extra: { Einwand: "Unklar" } }]);
});

test("known comments need no comment column", async () => {
  const project = ballot({ "comments/a.yaml": ledger({ cid: 1, status: "open" }) });
  expect((await project.import("a.csv", UNNAMED)).status).toBe(0);
});

const NOTES = csv([
  ["CID", "Problem", "Comments"],
  [1, "Too long", ""],
  [2, "Too short", "Ask the chair"],
  [3, "Unclear", ""],
]);

test("a full column wins over a nearly empty one with a better heading, and the choice is printed", async () => {
  const project = ballot();
  const { stderr } = await project.import("a.csv", NOTES);
  expect(stderr).toContain('Took the comments from "Problem", as "Comments" is mostly empty; --map comment=C');
  expect((await project.list())[1]).toMatchObject({ comment: "Too short", extra: { Comments: "Ask the chair" } });
  expect(read(NOTES, { map: { comment: "C" } }).entries[1].comment).toBe("Ask the chair");
});

test("a column of categories does not win", () => {
  const rows = [["CID", "Issue", "Comment"], [1, "Wording", "Unclear"], ...[2, 3].map((cid) => [cid, "Wording"])];
  expect(read(csv(rows)).entries[0].comment).toBe("Unclear");
});
