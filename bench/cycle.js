// Takes a synthetic standard through one ballot cycle, and measures each command and the size of the release records.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { measureTool } from "./measure.js";
import { writeStandard } from "./synthetic.js";

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [600, 6000];

function cycle(folder, pages) {
  const { project, cids } = writeStandard(folder, pages);
  const path = (name) => join(project, name);
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Editor", "-c", "user.email=editor@example.org", ...args], { cwd: project });
  const step = (line) => {
    const { seconds, cpu, megabytes } = measureTool(line.split(" "), { cwd: project });
    console.log(`| ${pages} | ${line} | ${seconds.toFixed(1)} | ${cpu.toFixed(1)} | ${megabytes} |`);
  };
  const all = Array.from({ length: cids }, (_, index) => index + 1).filter((cid) => cid % 10 === 0);
  appendFileSync(path("comments/ballot.yaml"), "- cid: ED-1\n  comment: Reword\n  status: accepted\n");
  mkdirSync(path("submissions"));
  writeFileSync(path("submissions/s.md"), `---\nnumber: 26/0001\nrevision: 0\ntitle: All\ncids: [ED-1, ${all}]\n---\n`);
  // Fills the cache, as a project in use has one.
  measureTool(["seal", "D1.0", "--dry-run"], { cwd: project });
  step("seal D1.0");
  git("init", "-q");
  git("add", "-A");
  git("commit", "-q", "-m", "D1.0");
  for (const [file, from, to] of [
    ["clauses/10.md", "It has", "It holds"],
    ["definitions/20.ts", "Format", "Layout"],
  ]) {
    writeFileSync(path(file), readFileSync(path(file), "utf8").replace(from, to));
  }
  for (const line of ["record ED-1", "motion 99 s", "roll D3.0", "bake D2.0"]) step(line);
  for (const name of ["D2.0", "bake"])
    console.log(`| ${pages} | releases/${name}.json: ${statSync(path(`releases/${name}.json`)).size} bytes | | | |`);
}

console.log("| Pages | Command | Seconds | CPU seconds | MB |\n|---|---|---|---|---|");
for (const pages of SIZES) {
  const folder = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
  try {
    cycle(folder, pages);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
