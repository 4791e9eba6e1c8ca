import { expect, test } from "vitest";
import { auditFile } from "../../audit/support.ts";
import { ballot, csv, read } from "../support.ts";

const WORDS = ["Done", "done", "Fixed", "No change", "Done", "Noted"];
const MAP = ["--map-status", "Done=accepted,No change=rejected", "--map-status", "fixed=revised,Noted=open"];
const inColumn = csv([["CID", "Comment", "Status"], ...WORDS.map((words, index) => [index + 1, "Text", words])]);
const inResolution = csv([
  ["CID", "Comment", "Resolution"],
  ...WORDS.map((words, index) => [index + 1, "Text", `${words}. Reason ${index}.`]),
]);
const STATUSES = ["accepted", "accepted", "revised", "rejected", "accepted", "open"];

test.each([inColumn, inResolution])(
  "a group's own statuses are reported once a word, and can be mapped later",
  async (file) => {
    const project = ballot();
    const { stderr } = await project.import("a.csv", file);
    expect(stderr.match(/(?<=--map-status ")[^=]+/g)).toEqual(["Done", "Fixed", "No change", "Noted"]);
    expect(stderr).toContain("2 more rows: CID 2, CID 5");
    expect((await project.run("import", "a.csv", "--strict", ...MAP)).status).toBe(0);
    expect((await project.list()).map(({ status }) => status)).toEqual(STATUSES);
    expect((await project.list())[3].statusAsWritten).toBe("No change");
    const again = await project.run("import", "a.csv");
    expect([again.stdout, again.stderr.includes("Done")]).toEqual(["0 added, 0 updated, 6 unchanged.\n", false]);
  },
);

test("an audit reports each word once", async () => {
  expect((await auditFile("a.csv", inColumn)).brief).toEqual([
    "error missing-status 1 2 5",
    "error missing-status 3",
    "error missing-status 4",
    "warning undecided-status 6",
  ]);
});

test("mapped words that begin a sentence decide nothing", () => {
  const file = csv([
    ["CID", "Comment", "Resolution"],
    [1, "Text", "No change is possible without a new field."],
  ]);
  expect(read(file, { mapStatus: { "No change": "rejected" } }).entries).toMatchObject([{ status: "open" }]);
});

test("a word must be mapped to a status", async () => {
  expect(await ballot().import("a.csv", inColumn, "--map-status", "Done=finished")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not "finished"'),
  });
});
