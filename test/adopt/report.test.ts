import { expect, test } from "vitest";
import { compareWords } from "../../src/adopt/proof/losses.ts";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { heading, p, run } from "../support/word-fixture.ts";
import { adopted, picture } from "./adopted.ts";

test("what cannot be converted is kept, shown and counted, each at its line", async () => {
  const body = [
    heading(1, "1 Gain"),
    p(picture("media/lost.png")),
    p(["Shown ", run("not ", "<w:vanish/>"), run("yet", "<w:vanish/>")]),
  ];
  const result = adopted(body, { comments: `<w:comment w:author="Commenter 1">${p("Why?")}</w:comment>` });
  expect(result.findings.map(({ rule }) => rule)).toEqual(["picture", "hidden-text", "margin-comment"]);
  for (const { file, line, clause } of result.remarks.slice(0, 2)) {
    expect([clause, readText(result.root, file).split("\n")[line - 1]]).toEqual([
      "1 Gain",
      expect.stringContaining("Not converted"),
    ]);
  }
  const kept = ["gain-hidden.txt", "margin-comments.txt"].map((name) => readText(result.root, `assets/${name}`));
  expect(kept).toEqual(["not yet\n", "Commenter 1: Why?\n"]);
  expect(result.files).toContain("assets/original.docx");
  expect(result.markdown).not.toContain("not yet");
  expect(readText(result.root, "adoption-report.md")).toContain("## Hidden text (1)\n\n- `clauses/01-gain.md:5` ");
  expect(await cli(result.root, ["build"])).toMatchObject({ status: 0, stderr: "" });
});

test("a lost word or sign is listed with its paragraph, and is not made up for by another paragraph", () => {
  const at = { file: "a.md", line: 3 };
  const rebuilt = [{ text: "It shall not wait", at }, { text: "It shall send 2NM bits" }, { text: "Added." }];
  expect(compareWords(["It shall not wait", "It shall not send 2*N bits"], rebuilt)).toEqual({
    words: 12,
    kept: 8,
    losses: [{ words: ["not", "2", "*", "N"], paragraph: "It shall not send 2*N bits", ...at }],
  });
});
