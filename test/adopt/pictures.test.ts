import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { graphicIdentity } from "../../src/office/docx/graphics.ts";
import { readDocx } from "../../src/office/docx/read.ts";
import { writeDocx } from "../../src/write/docx/index.ts";
import { cli } from "../support/cli.ts";
import { all, part, partText, textOf, val, validationErrors } from "../support/docx.ts";
import { readText } from "../support/folders.ts";
import { chart, drawnPicture, emf, fileWithObjects, oleObject, textBox } from "../support/object-fixture.ts";
import { testWith } from "../support/programs.ts";
import { del, heading, ins, p, wordFile } from "../support/word-fixture.ts";
import { adoptedFile } from "./adopted.ts";

const visio = oleObject("Visio.Drawing.15", "embeddings/a.bin", { first: true });
const formula = oleObject("Equation.DSMT4", "embeddings/b.bin", { format: '<w:rPr><w:position w:val="-12"/></w:rPr>' });
const metafile = drawnPicture('r:embed="media/a.emf"');
const cropped = drawnPicture('r:embed="media/a.emf"', '<a:srcRect l="25000"/>');
const everyKind = [visio, formula, metafile, cropped, chart, textBox(p("In a box"))];
const adoptedWith = (runs, options) =>
  adoptedFile(fileWithObjects([heading(1, "1 Gain"), ...runs.map((run) => p(run))]), options);
const contents = (docx) => Object.values(unzipSync(docx)).map((bytes) => Buffer.from(bytes).toString("latin1"));

test("every picture and object goes back into a valid Word file, with all its parts and at its size", async () => {
  const result = adoptedWith(everyKind);
  expect([result.findings, result.kept]).toEqual([[], result.words]);
  expect(result.markdown).toContain("![](../assets/gain.emf)");
  expect(result.markdown).toContain("![In a box](../assets/gain-5.docx)");
  const docx = await result.docx();
  expect(await validationErrors(docx)).toEqual([]);
  expect(contents(docx)).toEqual(
    expect.arrayContaining(["first object", "second object", "chart data", emf().toString("latin1")]),
  );
  const body = part(docx);
  expect(all(body, "o:OLEObject").map(({ attributes }) => attributes.ProgID)).toEqual([
    "Visio.Drawing.15",
    "Equation.DSMT4",
  ]);
  expect(all(body, "v:shape").map(({ attributes }) => attributes.style)).toEqual(
    Array(2).fill("width:144pt;height:72pt"),
  );
  expect(all(body, "wp:extent").map(({ attributes }) => `${attributes.cx} ${attributes.cy}`)).toEqual(
    Array(4).fill("1828800 914400"),
  );
  expect([all(body, "a:srcRect")[0].attributes.l, val(all(body, "w:position")[0])]).toEqual(["25000", "-12"]);
  expect(all(body, "w:txbxContent").map(textOf)).toEqual(["In a box", "In a box"]);
});

test("objects that print twice have fresh ids, and one shape type", async () => {
  const { document } = adoptedWith(everyKind).draft();
  const { bytes } = await writeDocx({ ...document, children: [...document.children, ...document.children] });
  const body = part(bytes);
  const values = (name, key) => all(body, name).map(({ attributes }) => attributes[key]);
  expect(await validationErrors(bytes)).toEqual([]);
  expect(values("o:OLEObject", "ShapeID")).toEqual(values("v:shape", "id"));
  expect(
    [values("v:shape", "id"), values("o:OLEObject", "ObjectID"), values("wp:docPr", "id")].map(
      (ids) => new Set(ids).size,
    ),
  ).toEqual([4, 4, 8]);
  expect(values("v:shapetype", "id")).toEqual(["_x0000_t75"]);
});

test("an object brings the shape type that an earlier one defined, and takes a width", async () => {
  const result = adoptedWith([visio, formula]);
  writeFileSync(join(result.root, "clauses/01-gain.md"), "![](../assets/gain-2.docx){width=96}\n");
  const body = part(await result.docx());
  expect(all(body, "v:shapetype")).toHaveLength(1);
  expect(all(body, "v:shape")[0].attributes.style).toBe("width:72.00pt;height:36.00pt");
});

test("a linked picture is reported and stays a link, and LibreOffice gets nothing to fetch or to open", async () => {
  const result = adoptedWith([drawnPicture('r:link="far"'), visio, chart]);
  expect(result.messages("link")).toEqual([expect.stringContaining("file:///Z:/pictures/far.png")]);
  expect(partText(await result.docx(), "word/_rels/document.xml.rels")).toContain("far.png");
  const { bytes } = await writeDocx(result.draft().document, { forPdf: true });
  expect(contents(bytes).join()).not.toMatch(/far\.png|first object|chart data/);
  expect(all(part(bytes), "v:imagedata")).toHaveLength(1);
});

test("a tracked change inside a text box is settled, or kept as a proposal", async () => {
  const box = [textBox(p(["Wait ", del("two"), ins("three")]))];
  const shown = async (result, edition) => textOf(all(part(await result.docx(edition)), "w:txbxContent")[0]);
  expect(await shown(adoptedWith(box, { tracked: "reject" }))).toBe("Wait two");
  const kept = adoptedWith(box, { tracked: "keep" });
  expect([await shown(kept), await shown(kept, { with: ["ED-1"] })]).toEqual(["Wait two", "Wait three"]);
});

test("a numbered equation object stays an object, and its number and the references to it are live", async () => {
  const result = adoptedFile(
    fileWithObjects([heading(1, "1 Gain"), p([formula, "\t(1-1)"]), p("See Equation (1-1).")]),
  );
  expect(result.markdown).toContain(
    "![](../assets/gain-equation.docx){#gain-equation equation}\n\nSee :ref[gain-equation]",
  );
  const [cells] = all(part(await result.docx()), "w:tr");
  expect([all(cells, "o:OLEObject").length, textOf(cells)]).toEqual([1, "(1-1)"]);
  expect(await cli(result.root, ["build", "--format", "md,html"])).toMatchObject({ status: 0, stderr: "" });
  expect(readText(result.root, "generated/draft.md")).toMatch(/gain-equation-\w+\.svg.* \(1-1\)/);
});

test("a Word file with more than one object is no picture", () => {
  const result = adoptedWith([visio]);
  const messageFor = (bytes) => {
    writeFileSync(join(result.root, "assets/gain.docx"), bytes);
    return result
      .draft()
      .findings.map(({ message, line }) => `${line}: ${message}`)
      .join();
  };
  expect(messageFor(fileWithObjects([p(visio), p(chart)]))).toMatch(/^3: .* holds 2 objects/);
  expect(messageFor(wordFile(p("Words")))).toMatch(/holds text/);
});

test("an object is the same whatever its preview", () => {
  const identity = (run, preview) => {
    const word = readDocx(fileWithObjects([p(run)]), "a.docx", { revisions: "accept" });
    return graphicIdentity(word.body[0].runs[0], (name) => (name.endsWith(".emf") ? preview : word.part(name)));
  };
  expect(identity(visio, emf(1))).toBe(identity(visio, emf(2)));
  expect(identity(visio, emf())).not.toBe(identity(visio.replace("a.bin", "b.bin"), emf()));
});

testWith("LibreOffice")(
  "a labelled box shows until previews are made, and again once the picture changes",
  async () => {
    const result = adoptedWith([visio, metafile, textBox(p("In a box"))]);
    const boxes = () =>
      [...result.draft().document.assets.values()].filter((bytes) =>
        Buffer.from(bytes).includes("draftwright previews"),
      );
    expect([boxes().length, result.messages("preview")]).toEqual([3, [expect.stringContaining("3 pictures")]]);
    const before = await result.docx();
    expect(await cli(result.root, ["previews"])).toMatchObject({ status: 0, stdout: "Made 3 previews.\n", stderr: "" });
    expect(boxes()).toEqual([]);
    expect(Buffer.compare(await result.docx(), before)).toBe(0);
    await cli(result.root, ["build", "--format", "md"]);
    const [svg] = readText(result.root, "generated/draft.md").match(/[\w/-]+\.svg/);
    expect(readText(result.root, `generated/${svg}`)).toMatch(/<svg [^>]*width="192" height="96"/);
    writeFileSync(join(result.root, "assets/gain.emf"), emf(30));
    expect(boxes()).toHaveLength(1);
  },
  120_000,
);
