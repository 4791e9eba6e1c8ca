import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { loadDocx } from "../../../src/write/docx/libraries.ts";
import { unpacked } from "../../../src/write/docx/package/skeleton.ts";
import { readText } from "../../support/folders.ts";

test("the private compiler of docx gives the parts that its public packer zips, in a pinned version", async () => {
  const { Document, Packer } = loadDocx();
  const empty = () => new Document({ sections: [{ children: [] }] });
  const zipped = unzipSync(await Packer.toBuffer(empty()));
  const parts = unpacked(empty());
  expect([...parts.keys()].sort()).toEqual(
    Object.keys(zipped)
      .filter((name) => !name.endsWith("/"))
      .sort(),
  );
  expect(Buffer.from(parts.get("word/styles.xml")).toString()).toBe(strFromU8(zipped["word/styles.xml"]));
  expect(JSON.parse(readText(".", "package.json")).dependencies.docx).toMatch(/^\d+\.\d+\.\d+$/);
});
