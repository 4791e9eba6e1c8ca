import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readXml } from "../../src/ooxml/xml.ts";
import { openArchive } from "../../src/ooxml/zip.ts";

const read = (xml: string | Uint8Array) =>
  readXml(openArchive(zipSync({ part: typeof xml === "string" ? strToU8(xml) : xml }), "f"), "part");

test.each([
  "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
  "http://purl.oclc.org/ooxml/wordprocessingml/main",
])("names have their usual prefix, whichever the file gives %s", (uri) => {
  const root = read(`<p xmlns="${uri}" xmlns:x="${uri}"><x:b x:val="0"/><t xmlns="urn:other"/><t/></p>`);
  expect([root.name, ...root.children.map(({ name }) => name)]).toEqual(["w:p", "w:b", "t", "w:t"]);
  expect(root.children[0].attributes["w:val"]).toBe("0");
});

test("characters survive the cuts between chunks, and UTF-16", () => {
  const text = "≥".repeat(200_000);
  expect(read(`<a>${text}</a>`).text).toBe(text);
  expect(read(Buffer.from("\ufeff<a>µ<![CDATA[<s>]]></a>", "utf16le")).text).toBe("µ<s>");
});

test("256 levels are read, and 257 refused", () => {
  const nested = (depth: number) => "<a>".repeat(depth) + "</a>".repeat(depth);
  expect(read(nested(256)).name).toBe("a");
  expect(() => read(nested(257))).toThrow(/257 elements or more; the limit is 256/);
});

test.each([
  ["an open element", "<a><b></a>"],
  ["a declared entity", '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>'],
  ["bytes that are no UTF-8", Buffer.from("<a>\xe9 </a>", "latin1")],
])("refuses %s", (_, xml) => {
  expect(() => read(xml)).toThrow(/damaged: its part part is not/);
});
