import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { all, authors, docxText, part, validationErrors } from "../../support/docx.ts";
import { tempFolder } from "../../support/folders.ts";

test("the sample for Word users is valid, and shows what its checklist says", async () => {
  const file = join(tempFolder({}), "sample.docx");
  execFileSync(process.execPath, ["scripts/word-sample/make.js", file]);
  const docx = readFileSync(file);
  expect(await validationErrors(docx)).toEqual([]);
  expect(authors(docx)).toEqual(["CID 1", "CID 2", "CID 3", "CID 4", "CID 5"]);
  const constructs = ["w:moveTo", "w:cellIns", "w:vMerge", "m:oMathPara", "o:OLEObject", "wps:txbx", "asvg:svgBlip"];
  expect(constructs.filter((name) => all(part(docx), name).length === 0)).toEqual([]);
  expect(docxText(docx, "accept")).toMatch(/1\.1a .*within one slot.*eight.*Outdoors.*Two antennas/s);
  expect(docxText(docx, "reject")).toMatch(/four.*within one slot.*Unused.*One antenna/s);
}, 60_000);
