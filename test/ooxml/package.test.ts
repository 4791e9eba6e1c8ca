import fc from "fast-check";
import { expect, test } from "vitest";
import { readContentTypes } from "../../src/ooxml/content-types.ts";
import { linkTo, Package, PartCopier } from "../../src/ooxml/package.ts";
import { readRelationships } from "../../src/ooxml/relationships.ts";
import { readXml, xmlElement } from "../../src/ooxml/xml.ts";
import { elementXml } from "../../src/ooxml/xml-write.ts";
import { openArchive } from "../../src/ooxml/zip.ts";
import { packPart, writeZip } from "../../src/ooxml/zip-write.ts";

const zipped = (name, content) => openArchive(writeZip([packPart(name, content)]), "f");

test("zlib inflates what we pack, whole or piece by piece, deflated or stored", () => {
  const piece = fc.tuple(fc.string({ unit: "grapheme" }), fc.nat(30_000)).map(([text, times]) => text.repeat(times));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), fc.constantFrom("a.xml", "a.png"), (pieces, name) => {
      const bytes = Buffer.from(pieces.join(""));
      for (const content of [pieces, bytes]) expect(Buffer.compare(zipped(name, content).read(name), bytes)).toBe(0);
    }),
    { numRuns: 20, seed: 1 },
  );
});

test("a tree that is written reads back the same", () => {
  const text = fc.string({ unit: fc.constantFrom(...`a <>&"'\t\n\r≥`) });
  fc.assert(
    fc.property(text, text, (content, value) => {
      const tree = xmlElement("a", [xmlElement("b", content, { value })]);
      expect(readXml(zipped("p", elementXml(tree)), "p")).toEqual(tree);
    }),
    { seed: 1 },
  );
});

test("a tree whose prefixes were renamed declares the new ones", () => {
  const uri = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
  const tree = readXml(zipped("p", `<x:p xmlns:x="${uri}"><x:b x:val="0"/></x:p>`), "p");
  expect(elementXml(tree)).toBe(`<w:p xmlns:w="${uri}"><w:b w:val="0"/></w:p>`);
});

test("a copied part brings what it refers to, even in a circle, with types and ids, under fresh names", () => {
  const source = new Package();
  source.add("word/charts/chart1.xml", "x/chart", "chart");
  source.add("word/media/image1.emf", "image/x-emf", "image");
  source.relate("word/charts/chart1.xml", linkTo("image", "word/media/image1.emf"), "mine");
  source.relate("word/charts/chart1.xml", { ...linkTo("oleObject", "file:///a b.xlsx"), external: true }, "far");
  source.relate("word/media/image1.emf", linkTo("chart", "word/charts/chart1.xml"));
  const target = new Package();
  const copier = () => new PartCopier(openArchive(source.zip(), "f"), target);
  const [first, second] = [copier().copy("word/charts/chart1.xml"), copier().copy("word/charts/chart1.xml")];
  const written = openArchive(target.zip(), "g");
  const related = readRelationships(written, second);
  const image = related.get("mine").target;
  expect(first).not.toBe(second);
  expect([Buffer.from(written.read(image)).toString(), readContentTypes(written)(image)]).toEqual([
    "image",
    "image/x-emf",
  ]);
  expect(related.get("far")).toMatchObject({ target: "file:///a b.xlsx", external: true });
  expect([...readRelationships(written, image).values()].map((each) => each.target)).toEqual([second]);
});
