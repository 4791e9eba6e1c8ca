import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeObjectFile } from "../../src/office/docx/objects/file.ts";
import { readDocx } from "../../src/office/docx/read.ts";
import { all, part, textOf, validationErrors } from "../support/docx.ts";
import { readText } from "../support/folders.ts";
import { fileWithObjects, textBox } from "../support/object-fixture.ts";
import { p } from "../support/word-fixture.ts";
import { edit, refused, repository, run } from "./support.ts";

const A = "clauses/a.md";
const box = (words: string) =>
  Buffer.from(
    writeObjectFile(
      readDocx(fileWithObjects([p(textBox(p(words)))]), "a.docx", { revisions: "accept" }).body[0].runs[0].graphic
        .object,
    ),
  );

test("a figure whose file is replaced is a change: both files stay, and a redline has both", async () => {
  const root = repository({
    [A]: "# One {#one}\n\nSee it.\n\n![Flow](<../assets/the flow.docx>){#flow}\n",
    "assets/the flow.docx": box("Old"),
  });
  writeFileSync(join(root, "assets/the flow.docx"), box("New"));
  edit(root, { [A]: readText(root, A).replace("See it", "Mind it") });
  await run(root, "record 1");
  expect(["the flow", "the flow-1"].map((name) => readFileSync(join(root, `assets/${name}.docx`)))).toEqual([
    box("Old"),
    box("New"),
  ]);
  expect(readText(root, A)).toMatch(/:del\[See\]:ins\[Mind\].*the flow\.docx.*the flow-1\.docx/s);
  await run(root, "redline --cids 1 --out r.docx");
  const docx = readFileSync(join(root, "r.docx"));
  const boxesIn = (mark: string) => all(part(docx), mark).flatMap((each) => all(each, "wps:txbx").map(textOf));
  expect([boxesIn("w:del"), boxesIn("w:ins"), await validationErrors(docx)]).toEqual([["Old"], ["New"], []]);
});

test("a picture that only the old text has cannot be replaced", async () => {
  const root = repository({ [A]: "One:del[ ![](old.docx)]{cid=1}.\n", "clauses/old.docx": box("Old") });
  writeFileSync(join(root, "clauses/old.docx"), box("New"));
  expect(await refused(root, "record 1")).toContain("needs this picture as it was");
});

test.each([
  [
    "a word of a styled paragraph",
    "Wait long. {.B1}",
    "Wait briefly. {.B1}",
    "Wait :del[long]:ins[briefly]{cid=1}. {.B1}",
  ],
  ["its end", "Wait. {.B1}", "Wait. Then go. {.B1}", "Wait.:ins[ Then go.]{cid=1} {.B1}"],
  ["its style", "Wait. {.B1}", "Wait. {.B2}", ":::del{cid=1}\nWait. {.B1}\n:::\n\n:::ins{cid=1}\nWait. {.B2}\n:::"],
  [
    "a filled cell",
    "| a |\n|---|\n| b {fill=FFFF00} |",
    "| a |\n|---|\n| c {fill=FFFF00} |",
    "| :del[b]:ins[c]{cid=1} {fill=FFFF00} |",
  ],
  [
    "an empty cell with lines",
    "| a | b |\n|---|---|\n| c | {rules=none} |",
    "| a | b |\n|---|---|\n| c | d {rules=none} |",
    ":ins[d]{cid=1} {rules=none} |",
  ],
  ["a new page", "One.\n\nTwo.", "One.\n\n::newpage[]\n\nTwo.", ":::ins{cid=1}\n::newpage[]\n:::"],
])("an edit of %s is recorded", async (_, before, after, marked) => {
  const root = repository({ [A]: `${before}\n` });
  edit(root, { [A]: `${after}\n` });
  await run(root, "record 1");
  expect(readText(root, A)).toContain(marked);
});
