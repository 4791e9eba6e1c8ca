// Adopts the DOCX of a synthetic standard, beside pandoc turning the same file into Markdown.
// Usage: node bench/adopt.js [PAGES…]
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { measure, measureTool, median } from "./measure.js";
import { writeStandard } from "./synthetic.js";

const RUNS = Number(process.env.RUNS ?? 3);
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [80, 800];
const cell = ({ seconds, cpu, megabytes }) => `${seconds.toFixed(1)} s (${cpu.toFixed(1)} s CPU), ${megabytes} MB`;

console.log("| Pages | adopt | pandoc | Words kept |\n|---|---|---|---|");
for (const pages of sizes) {
  const folder = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
  try {
    measureTool([
      "build",
      "-C",
      writeStandard(folder, pages).project,
      "--format",
      "docx",
      "--out",
      join(folder, "out"),
    ]);
    const file = join(folder, "out", "draft.docx");
    const runs = Array.from({ length: RUNS }, (_, run) => ({
      ours: measureTool(["adopt", file, join(folder, `adopted-${run}`)]),
      pandoc: measure("pandoc", [file, "-t", "markdown", "-o", join(folder, "pandoc-out.md")]),
    }));
    const [share] = /[\d.]+%/.exec(readFileSync(join(folder, "adopted-0", "adoption-report.md"), "utf8"));
    const times = ["ours", "pandoc"].map((tool) => cell(median(runs.map((run) => run[tool]))));
    console.log(`| ${pages} | ${times.join(" | ")} | ${share} |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
