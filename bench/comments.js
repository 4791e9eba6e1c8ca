// Imports a ballot workbook of 1,500 and of 15,000 comments, against the time that SheetJS takes to read the file.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { measure, measureTool, median } from "./measure.js";

const require = createRequire(import.meta.url);
const SheetJs = require("@e965/xlsx");

const RUNS = Number(process.env.RUNS ?? 3);
const HEADINGS =
  "CID,Commenter,LB,Draft,Clause Number(C),Page(C),Line(C),Type of Comment,Part of No Vote,Page,Line,Clause,Duplicate of CID,Resn Status,Assignee,Submission,Motion Number,Comment,Proposed Change,Resolution,Owning Ad-hoc,Comment Group,Ad-hoc Status,Ad-hoc Notes,Edit Status,Edit Notes,Edited in Draft,Last Updated,Last Updated By";
const WORDS =
  "the a field bit frame station shall may value set to of in is not when channel length table clause “reserved” ≤ rate symbol defined change delete add unclear".split(
    " ",
  );
const STATUSES = [
  ["A", "ACCEPTED"],
  ["V", "REVISED"],
  ["J", "REJECTED"],
];

let seed = 1;
function random(below) {
  seed = (seed * 48271) % 2147483647;
  return seed % below;
}
const prose = (words) => Array.from({ length: words / 2 + random(words) }, () => WORDS[random(WORDS.length)]).join(" ");

function row(_, index) {
  const [page, line, clause] = [
    1 + random(6000),
    1 + random(65),
    `${1 + random(36)}.${1 + random(9)}.${1 + random(20)}`,
  ];
  const [letter, word] = STATUSES[random(3)];
  const cited = [clause, String(page), String(line), "T", "Y", page + line / 100, line, clause];
  const decided = [letter, `Editor ${random(30)}`, `26/${random(900)}`, 1 + random(200)];
  const texts = [prose(60), prose(30), `${word} - ${prose(40)}`];
  const notes = ["PHY", `Group ${random(40)}`, null, null, null, null, null, "2026-01-18 09:30", "Editor 1"];
  return [index + 1, `Commenter ${random(300)}`, 225, 1, ...cited, null, ...decided, ...texts, ...notes];
}

const folder = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
const project = join(folder, "project");
const tool = (...args) => measureTool(["-C", project, "comments", ...args], { cwd: folder });

function importAfresh() {
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project);
  writeFileSync(join(project, "draft.config.ts"), 'export default { title: "Bench", drafts: [{ name: "D1.0" }] };\n');
  return tool("import", "ballot.xlsx");
}

const library = `require(${JSON.stringify(require.resolve("@e965/xlsx"))}).readFile("ballot.xlsx")`;
const steps = {
  "SheetJS reads the file": () => measure(process.execPath, ["-e", library], { cwd: folder }),
  import: importAfresh,
  "import again": () => tool("import", "ballot.xlsx"),
  list: () => tool("list"),
  "set, 1,000 comments": () => tool("set", "1..1000", `assignee=Editor ${100 + random(1e6)}`),
  export: () => tool("export", "--out", "out.xlsx"),
  "export --into": () => tool("export", "--into", "ballot.xlsx", "--out", "out.xlsx"),
  audit: () => measureTool(["audit", "ballot.xlsx"], { cwd: folder, allowFailure: true }),
};

const results = [];
for (const comments of [1500, 15_000]) {
  const sheet = SheetJs.utils.aoa_to_sheet([HEADINGS.split(","), ...Array.from({ length: comments }, row)]);
  SheetJs.writeFile(SheetJs.utils.book_new(sheet, "All Comments"), join(folder, "ballot.xlsx"), {
    bookSST: true,
    compression: true,
  });
  for (const [step, run] of Object.entries(steps)) {
    const { seconds, cpu, megabytes } = median(Array.from({ length: RUNS }, run));
    results.push({ comments, step, seconds, cpu: Number(cpu.toFixed(2)), megabytes });
  }
}
rmSync(folder, { recursive: true });
console.table(results);
