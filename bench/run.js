// Whole processes beside pandoc 3, on seeded standards: `npm run bench [-- PAGES…]`.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { measure, measureTool, median } from "./measure.js";
import { writeStandard } from "./synthetic.js";

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [80, 800, 6000];
const scratch = mkdtempSync(join(tmpdir(), "draftwright-bench-"));

/** In this order, as each leaves the cache and the output as the next one expects them. */
function stepsFor({ project, pandoc }) {
  const tool = (line, input) => measureTool(line.split(" "), { cwd: project, input });
  const forget = () => rmSync(join(project, ".draftwright"), { recursive: true, force: true });
  const after = (prepare, line) => () => {
    prepare();
    return tool(line);
  };
  const editProse = () => appendFileSync(join(project, "clauses/10.md"), "\nOne more paragraph.\n");
  const editDefinition = () => {
    const path = join(project, "definitions/10.ts");
    writeFileSync(path, readFileSync(path, "utf8").replace('text: "', 'text: "More '));
  };
  const values = JSON.stringify(Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`f${index}`, 1])));
  return {
    pandoc: () =>
      measure("pandoc", ["--from", "markdown", "--number-sections", pandoc, "--output", join(scratch, "pandoc.docx")]),
    "First DOCX build": after(forget, "build --format docx"),
    "Rebuild, prose edited": after(editProse, "build --format docx"),
    "Rebuild, definition edited": after(editDefinition, "build --format docx"),
    "Rebuild of md, docx and json": after(editProse, "build"),
    check: () => tool("check"),
    "redline --from": () => tool(`redline --from D1.0 --out ${join(scratch, "redline.docx")}`),
    trace: () => tool("trace 1"),
    impact: () => tool("impact 1"),
    encode: () => tool("encode l0", values),
    "--help": () => tool("--help"),
  };
}

function measureSize(pages, options) {
  const standard = writeStandard(join(scratch, `${pages}-${options?.crowd}`), pages, options);
  const steps = Object.entries(stepsFor(standard));
  // The steps take turns, so that a slow moment of the machine does not fall on one alone.
  const rounds = Array.from({ length: pages > 1000 ? 3 : 5 }, () => steps.map(([, step]) => step()));
  const results = steps.map(([name], index) => ({ name, ...median(rounds.map((round) => round[index])) }));
  console.log(`\n${pages} pages, ${standard.cids} CIDs${options ? `, ${options.crowd} of them in one file` : ""}\n`);
  console.log("| Work | Seconds | CPU seconds | MB | Times pandoc's speed |\n|---|--:|--:|--:|--:|");
  for (const { name, seconds, cpu, megabytes } of results) {
    const speed = /build/i.test(name) ? (results[0].seconds / seconds).toFixed(1) : "";
    console.log(`| ${name} | ${seconds.toFixed(2)} | ${cpu.toFixed(2)} | ${megabytes} | ${speed} |`);
  }
}

try {
  for (const pages of sizes) measureSize(pages, pages > 1000 ? { crowd: 2000 } : undefined);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
