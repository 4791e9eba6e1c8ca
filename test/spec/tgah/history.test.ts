import { expect, test } from "vitest";
import { plainText } from "../../../src/document/walk.ts";
import { compose } from "../../../src/edition/compose.ts";
import { balloted, project, working } from "./editions.ts";

const [before, after] = [balloted, working].map((edition) => compose(edition));
const [oldText, newText] = [before, after].map(({ document }) => plainText(document.children));

test("both drafts compose without a finding", () => {
  expect([...before.findings, ...after.findings]).toEqual([]);
});

test("the ten comments have their statuses", () => {
  const having = (status) =>
    [...project.comments.values()].filter((comment) => comment.status === status).map(({ cid }) => cid);
  expect(["accepted", "revised", "rejected", "open"].map(having)).toEqual([
    ["145", "270", "272", "298", "299", "880"],
    ["273"],
    ["271"],
    ["872", "873"],
  ]);
});

test("each comment cites the subclause that holds its subject", () => {
  const subjects = {
    145: "sig-a",
    270: "long-stf",
    271: "narrow-stf",
    272: "narrow-stf",
    273: "narrow-ltf",
    298: "sig-b-definition",
    299: "narrow-sig",
    872: "short-sig",
    873: "narrow-sig",
    880: "sig-b-definition",
  };
  for (const [cid, id] of Object.entries(subjects))
    expect(before.targets.get(id).number, cid).toBe(project.comments.get(cid).clause);
});

test.each([
  [270, "specified in 24.3.8.2.2.1.2 (STF", "specified in 24.3.8.2.1.2 (STF"],
  [272, "[−12:4:−4:4:4:12]", "[−12, −8, −4, 4, 8, 12]"],
  [273, "The D-LTF symbols", "The LTF symbols"],
  [298, "a 4 MHz VHT transmission", "a 4 MHz transmission"],
  [299, "the structure shown.", "the structure shown in Figure"],
])("CID %i changes the text", (_, was, now) => {
  expect([oldText.includes(was), oldText.includes(now)]).toEqual([true, false]);
  expect([newText.includes(was), newText.includes(now)]).toEqual([false, true]);
});
