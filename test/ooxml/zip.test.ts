import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../src/document/findings.ts";
import { readDocx } from "../../src/office/docx/read.ts";
import { blocksText } from "../../src/office/docx/text.ts";
import { openArchive } from "../../src/ooxml/zip.ts";
import { p, table, wordFile, wordParts } from "../support/word-fixture.ts";

const DIRECTORY_ENTRY = "PK\x01\x02";

/** A zip file whose directory entries are altered. */
function altered(files: Record<string, Uint8Array>, alter: (entry: Buffer) => void) {
  const zip = Buffer.from(zipSync(files));
  for (let at = zip.indexOf(DIRECTORY_ENTRY); at >= 0; at = zip.indexOf(DIRECTORY_ENTRY, at + 1))
    alter(zip.subarray(at));
  return zip;
}

const compoundFile = (stream: string) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504), Buffer.from(`${stream}\0`, "utf16le")]);
const part = { "a.xml": strToU8("<a/>") };

test("reads stored and packed parts, in any letter case", () => {
  const archive = openArchive(
    zipSync({ "A.xml": [strToU8("one"), { level: 0 }], "b.xml": strToU8("two".repeat(99)) }),
    "f",
  );
  expect(archive.names).toEqual(["A.xml", "b.xml"]);
  expect(Buffer.from(archive.read("a.XML")).toString()).toBe("one");
  expect(Buffer.from(archive.read("b.xml")).toString()).toBe("two".repeat(99));
  expect(archive.read("c.xml")).toBeUndefined();
});

test.each([
  ["an empty file", new Uint8Array(), /is empty/],
  ["text", strToU8("{\\rtf1 Hello}"), /not a \.docx/],
  ["a .doc", compoundFile("WordDocument"), /Word 97-2003.*save it as \.docx/],
  ["a file with a password", compoundFile("EncryptedPackage"), /encrypted/],
  ["a zip file with a password", altered(part, (entry) => entry.writeUInt16LE(1, 8)), /encrypted/],
  ["a download that was cut off", wordFile(p("x")).subarray(0, 600), /damaged.*cut off/],
  [
    "a large part",
    altered(part, (entry) => entry.writeUInt32LE(400_000_001, 24)),
    /400000001 bytes; the limit is 400 MB/,
  ],
  [
    "large parts",
    altered({ ...part, b: strToU8("b"), c: strToU8("c") }, (entry) => entry.writeUInt32LE(350_000_000, 24)),
    /1050000000 bytes; the limit is 1 GB/,
  ],
])("refuses %s", (_, bytes, message) => {
  expect(() => openArchive(bytes, "f.docx")).toThrow(message);
});

test("stops unpacking a part that understates its size", () => {
  const zip = altered({ "a.xml": new Uint8Array(5_000_000) }, (entry) => entry.writeUInt32LE(100, 24));
  expect(() => openArchive(zip, "f").read("a.xml")).toThrow(/does not unpack to the stated 100 bytes/);
});

test("a damaged file is refused, or reads as the whole one does", () => {
  const parts = wordParts([p("First"), table([["a", "b"]]), p("Last")]);
  const read = (bytes: Uint8Array) => blocksText(readDocx(bytes, "f", { revisions: "accept" }).body);
  fc.assert(
    fc.property(fc.constantFrom(0, 6), fc.nat(), fc.integer({ min: 1, max: 255 }), (level, at, flip) => {
      const bytes = zipSync(parts, { level });
      bytes[at % bytes.length] ^= flip;
      let text = "First\na\tb\nLast";
      try {
        text = read(bytes);
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(InputError);
      }
      expect(text).toBe("First\na\tb\nLast");
    }),
    { numRuns: 500 },
  );
});
