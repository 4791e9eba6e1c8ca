import { expect, test } from "vitest";
import { compareWords } from "../../src/adopt/proof/losses.ts";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { heading, p, run } from "../support/word-fixture.ts";
import { adopted, PIXEL, picture } from "./adopted.ts";

const object = (program: string, data: string) =>
  `<w:r><w:object><v:shape><v:imagedata r:id="media/a.wmf"/></v:shape><o:OLEObject ProgID="${program}" r:id="${data}"/></w:object></w:r>`;
const bytes = (text: string) => Buffer.from(text);

test("what cannot be converted is kept, shown and counted, each at its line", async () => {
  const body = [
    heading(1, "1 Gain"),
    p([object("Equation.3", "embeddings/e.bin"), "\t(1-1)"]),
    p(object("Visio.Drawing.15", "embeddings/v.vsdx")),
    p(picture("media/b.emf")),
    p(picture("media/c.png")),
    p(`<w:r><w:pict><w:txbxContent>${p("In a box")}</w:txbxContent></w:pict></w:r>`),
    p(["Shown ", run("not ", "<w:vanish/>"), run("yet", "<w:vanish/>")]),
    p("<w:r><w:pict><v:oval/></w:pict></w:r>"),
    p("See Equation (1-1)."),
  ];
  const media = {
    "media/a.wmf": bytes("wmf"),
    "embeddings/e.bin": bytes("ole"),
    "embeddings/v.vsdx": bytes("visio"),
    "media/b.emf": bytes("emf"),
    "media/c.png": PIXEL,
  };
  const result = adopted(body, { media, comments: `<w:comment w:author="Commenter 1">${p("Why?")}</w:comment>` });
  expect(result.findings.map(({ rule }) => rule)).toEqual([
    "equation-object",
    "object",
    "picture",
    "text-box",
    "hidden-text",
    "shape",
    "margin-comment",
  ]);
  for (const { file, line, clause } of result.remarks.slice(0, 6)) {
    expect([clause, readText(result.root, file).split("\n")[line - 1]]).toEqual([
      "1 Gain",
      expect.stringContaining("Not converted"),
    ]);
  }
  const assets = [
    "gain-equation.bin",
    "gain-equation.wmf",
    "gain.vsdx",
    "gain.emf",
    "gain-hidden.txt",
    "margin-comments.txt",
  ];
  expect(assets.map((name) => readText(result.root, `assets/${name}`))).toEqual([
    "ole",
    "wmf",
    "visio",
    "emf",
    "not yet\n",
    "Commenter 1: Why?\n",
  ]);
  expect(result.files).toContain("assets/original.docx");
  expect(result.lines()).toEqual(expect.arrayContaining(["In a box", "See Equation (1-1)."]));
  expect(result.markdown).not.toContain("not yet");
  expect(readText(result.root, "adoption-report.md")).toContain("## Text boxes (1)\n\n- `clauses/01-gain.md:13` ");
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
