// Takes back the DOCX of a synthetic standard with one tracked edit to four pages, beside adopting the same file.
// Usage: node bench/take.js [PAGES…]
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { measureTool, median } from "./measure.js";
import { writeStandard } from "./synthetic.js";

const RUNS = Number(process.env.RUNS ?? 3);
const AUTHORS = 5;
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [80, 800];
const cell = ({ seconds, cpu, megabytes }) => `${seconds.toFixed(1)} s (${cpu.toFixed(1)} s CPU), ${megabytes} MB`;

/** The first word of a paragraph of body text. */
const OPENING = /(<w:pStyle w:val="BodyText"\/><\/w:pPr>)<w:r><w:t[^>]*>(\w+) /g;

function edited(docx, edits) {
  const parts = unzipSync(docx);
  const xml = strFromU8(parts["word/document.xml"]);
  const step = Math.floor(xml.match(OPENING).length / edits);
  let count = 0;
  const tracked = xml.replace(OPENING, (found, start, word) => {
    if (++count % step !== 0 || count > step * edits) return found;
    const signed = `w:author="Contributor ${1 + ((count / step) % AUTHORS)}" w:date="2024-05-01T10:00:00Z"`;
    const deleted = `<w:del w:id="${9e6 + 2 * count}" ${signed}><w:r><w:delText>${word}</w:delText></w:r></w:del>`;
    const inserted = `<w:ins w:id="${9e6 + 2 * count + 1}" ${signed}><w:r><w:t>Reworded</w:t></w:r></w:ins>`;
    return `${start}${deleted}${inserted}<w:r><w:t xml:space="preserve"> `;
  });
  return zipSync({ ...parts, "word/document.xml": strToU8(tracked) });
}

console.log("| Pages | Edits | Placed | take | adopt |\n|---|---|---|---|---|");
for (const pages of sizes) {
  const folder = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
  try {
    const { project } = writeStandard(folder, pages);
    measureTool(["build", "-C", project, "--format", "docx", "--out", join(folder, "out")]);
    const file = join(folder, "returned.docx");
    writeFileSync(file, edited(readFileSync(join(folder, "out", "draft.docx")), pages / 4));
    const runs = Array.from({ length: RUNS }, (_, run) => {
      const copy = join(folder, `taken-${run}`);
      cpSync(project, copy, { recursive: true });
      return {
        take: measureTool(["take", "-C", copy, file, "--json"]),
        adopt: measureTool(["adopt", file, join(folder, `adopted-${run}`), "--tracked", "accept"]),
      };
    });
    const times = ["take", "adopt"].map((tool) => cell(median(runs.map((run) => run[tool]))));
    const { placed } = JSON.parse(runs[0].take.stdout);
    console.log(`| ${pages} | ${pages / 4} | ${placed.length} | ${times.join(" | ")} |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
