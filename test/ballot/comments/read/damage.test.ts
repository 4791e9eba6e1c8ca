import * as SheetJs from "@e965/xlsx";
import fc from "fast-check";
import { strFromU8 } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../../../src/document/findings.ts";
import { readLedger } from "../../../../src/project/ledger/read.ts";
import { snapshot } from "../../../support/folders.ts";
import { ledger } from "../../../support/projects.ts";
import { table, wordParts } from "../../../support/word-fixture.ts";
import { workbookFile, workbookParts, zipTexts } from "../../../support/workbook-fixture.ts";
import { ballot, csv, read } from "../support.ts";

const ROWS = [
  ["CID", "Page", "Comment", "Resolution"],
  [1, 78.1, 'One "a"\nb', "Revised. Yes"],
  [2, 4, "Two", "Rejected"],
];
const WORKBOOK = workbookFile({ A: ROWS });
const XLS = SheetJs.write(SheetJs.utils.book_new(SheetJs.utils.aoa_to_sheet(ROWS), "A"), {
  type: "buffer",
  bookType: "xls",
});
// With this record's type changed, SheetJS does not return.
const ENDLESS_XLS = Buffer.from(XLS);
ENDLESS_XLS[XLS.indexOf("c10002000000e2000000", "hex") + 6] = 7;
const ENCRYPTED = Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from("EncryptedPackage\0", "utf16le")]);

test.each(
  [
    ["a.xlsx", "damaged", WORKBOOK.subarray(0, WORKBOOK.length - 40)],
    ["a.xls", "damaged", XLS.subarray(0, XLS.length - 1200)],
    ["a.xls", "records are broken", ENDLESS_XLS],
    ["a.xlsx", "encrypted", ENCRYPTED],
    ["a.xlsx", "not a .docx or .xlsx", "CID,Comment\n1,a\n"],
    ["a.xls", "HTML", "<html><table><tr><td>CID<td>Comment</table></html>"],
    ["a.csv", "empty", ""],
    ["a.csv", "not a CSV", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR"],
    ["a.csv", "1025 columns; the limit is 1024", `CID,Comment\n${"x,".repeat(1024)}x\n`],
    ["a.csv", "200001 rows or more; the limit is 200000", `CID,Comment\n${"1,a\n".repeat(200_000)}`],
    ["a.csv", "1000001 characters; the limit is 1000000", `CID,Comment\n1,"${"x".repeat(1_000_001)}"\n`],
  ].map(([name, message, content]) => ({ name, message, content })),
)("$name is refused as $message", async ({ name, message, content }) => {
  const project = ballot({ [name]: content });
  const before = snapshot(project.root);
  expect(await project.run("import", name)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(snapshot(project.root)).toEqual(before);
});

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const cuts = fc.array(
  fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", "\0", "\xff", "9999999999", "-1", ...'"<>,\n:#-&{[|')),
  { minLength: 1, maxLength: 4 },
);
const damaged = (text: string, edits: [number, number, string][]) =>
  edits.reduce(
    (rest, [at, length, put]) =>
      rest.slice(0, at % (rest.length + 1)) + put + rest.slice((at % (rest.length + 1)) + length),
    text,
  );

function outcome(bytes: Uint8Array) {
  try {
    return read(bytes).entries;
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}

const overwritten = (bytes: Uint8Array, edits: [number, number][]) => {
  const copy = Buffer.from(bytes);
  for (const [at, byte] of edits) copy[at % copy.length] = byte;
  return copy;
};
const bytesAt = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });

test("a damaged workbook is refused or read right", () => {
  const right = read(WORKBOOK).entries;
  fc.assert(
    fc.property(
      bytesAt,
      (edits) => void expect([undefined, [], right]).toContainEqual(outcome(overwritten(WORKBOOK, edits))),
    ),
    { numRuns: RUNS },
  );
});

test("a damaged .xls is refused or read", () => {
  fc.assert(
    fc.property(bytesAt, (edits) => (outcome(overwritten(XLS, edits)) ?? []).length <= ROWS.length),
    { numRuns: RUNS / 60 },
  );
});

const WORD = Object.fromEntries(
  Object.entries(wordParts(table(ROWS.map((row) => row.map(String))))).map(([name, part]) => [name, strFromU8(part)]),
);

test.each([
  ["workbook", workbookParts({ A: { rows: ROWS, merges: ["D2:D3"] } })],
  ["document", WORD],
])("damaged XML in a %s is refused or read", (_, parts) => {
  const property = fc.property(fc.constantFrom(...Object.keys(parts)), cuts, (name, edits) => {
    return (outcome(zipTexts({ ...parts, [name]: damaged(parts[name], edits) })) ?? []).length <= ROWS.length;
  });
  fc.assert(property, { numRuns: RUNS });
});

test("a damaged CSV is refused or read, and never to U+FFFD", () => {
  fc.assert(
    fc.property(
      cuts,
      (edits) => !JSON.stringify(outcome(Buffer.from(damaged(csv(ROWS), edits), "latin1")) ?? []).includes("\uFFFD"),
    ),
    { numRuns: RUNS },
  );
});

test("every finding in a damaged ledger has a line of it", () => {
  const text = `${ledger({ cid: 1, extra: { a: "b" } })}- cid: 2\n  comment: |\n    x\n  status: open\n`;
  const property = fc.property(cuts, (edits) => {
    const broken = damaged(text, edits);
    return readLedger(broken, "a").findings.every(({ line }) => line >= 1 && line <= broken.split("\n").length);
  });
  fc.assert(property, { numRuns: RUNS });
});
