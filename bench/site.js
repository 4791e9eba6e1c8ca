// The review site in Chromium, and `serve`: `node --expose-gc bench/site.js [static] [save] [memory]`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS } from "./chromium.js";
import { MAIN, measureTool, median } from "./measure.js";
import { writeStandard } from "./synthetic.js";

const RUNS = 5;
const SAVES = 500;
const scratch = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: CHROMIUM_FLAGS,
});

const replaceIn = (path, from, to) => writeFileSync(path, readFileSync(path, "utf8").replace(from, to));
const editProse = (project, word) => appendFileSync(join(project, "clauses/0.md"), `\n${word}.\n`);
const editDefinition = (project, word) => replaceIn(join(project, "definitions/0.ts"), /text: "\w+/, `text: "${word}`);

/** Prints the median of the seconds that `work` takes, or that it returns. */
async function time(name, work) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const own = await work(run);
    runs.push({ seconds: typeof own === "number" ? own : (performance.now() - start) / 1000 });
  }
  console.log(`| ${name} | ${median(runs).seconds.toFixed(2)} |`);
}

/** From the input event to the next painted frame. */
function secondsToFilter([name, value]) {
  const control = document.querySelector(`.filters [name=${name}]`);
  const start = performance.now();
  control.value = value;
  control.dispatchEvent(new Event("input", { bubbles: true }));
  return new Promise((done) => requestAnimationFrame(() => setTimeout(() => done((performance.now() - start) / 1000))));
}

async function staticSite() {
  const { project, cids } = writeStandard(join(scratch, "static"), 6000);
  replaceIn(join(project, "comments/ballot.yaml"), /^- cid: (\d+)$/gm, (line, cid) => {
    return `${line}\n  clause: "${(cid % 30) + 1}.${(cid % 199) + 1}"\n  assignee: Editor ${cid % 40}`;
  });
  const { seconds, cpu, megabytes } = measureTool(["build", "--format", "html"], { cwd: project });
  const site = join(project, "generated/site");
  const files = readdirSync(site, { recursive: true })
    .map((path) => statSync(join(site, path)))
    .filter((file) => file.isFile());
  const size = Math.round(files.reduce((sum, file) => sum + file.size, 0) / 1e6);
  console.log(`\n6000 pages, ${cids} comments: ${files.length} files, ${size} MB`);
  console.log(
    `First build: ${seconds} s (${cpu.toFixed(1)} s of CPU), ${megabytes} MB\n\n| From file: | Seconds |\n|---|--:|`,
  );
  const page = await browser.newPage();
  const open = (path, ready) => async () => {
    await page.goto(`${pathToFileURL(site)}/${path}`);
    await page.waitForSelector(ready);
  };
  await time("Open the title page", open("index.html", ".contents"));
  await time("Open a page of the draft", open("draft/c3000.html", ".text"));
  await time("Open a CID", open("cid/7000.html", ".verdict"));
  await time("Open the bit explorer", open("explorer/l3000.html", "[data-bit]"));
  await time("Search the whole draft", open("search.html?q=%22octet+receiver+new%22", "[role=status] a"));
  await time("Open the comments, ready to filter", open("ballot.html", "[aria-sort]"));
  const filter = (name, values) => (run) => page.evaluate(secondsToFilter, [name, values[run % values.length]]);
  await time("Filter by status", filter("status", ["", "revised"]));
  await time("Filter by clause", filter("clause", ["", "7"]));
  await time("Filter by words", filter("text", ["power mode", "octet", "when that each"]));
  await page.close();
}

async function saveToPage() {
  const { project } = writeStandard(join(scratch, "save"), 800);
  const server = spawn(process.execPath, [MAIN, "serve", "--port", "0"], {
    cwd: project,
    stdio: ["ignore", "pipe", "ignore"],
  });
  try {
    const [url] = /http\S+/.exec(await once(server.stdout, "data"));
    const page = await browser.newPage();
    await page.goto(`${url}draft/c0.html`);
    console.log("\n| From a save to the new page, at 800 pages | Seconds |\n|---|--:|");
    for (const [name, edit] of Object.entries({ Prose: editProse, Definition: editDefinition })) {
      await time(name, async (run) => {
        const loaded = page.waitForEvent("load");
        edit(project, `Saved${name}${run}`);
        await loaded;
        if (!(await page.content()).includes(`Saved${name}${run}`)) throw new Error("The page lacks the edit.");
      });
    }
    await page.close();
  } finally {
    server.kill();
  }
}

async function memory() {
  const { serve } = await import(new URL("../tasks/serve.js", pathToFileURL(MAIN)));
  const { project } = writeStandard(join(scratch, "memory"), 80);
  let onBuilt;
  const { url, close } = await serve({ project, port: 0, onBuild: () => onBuilt?.() });
  console.log("\n| Saves, at 80 pages | Heap MB | Resident MB |\n|--:|--:|--:|");
  for (let save = 1; save <= SAVES; save++) {
    await new Promise((built) => {
      onBuilt = built;
      editDefinition(project, `Saved${save}`);
    });
    for (const path of ["draft/c0.html", "explorer/l0.html", "cid/1.html"]) await (await fetch(url + path)).text();
    if (save % 100 !== 0 && save !== 10) continue;
    globalThis.gc();
    const { heapUsed, rss } = process.memoryUsage();
    console.log(`| ${save} | ${Math.round(heapUsed / 1e6)} | ${Math.round(rss / 1e6)} |`);
  }
  await close();
}

const parts = { static: staticSite, save: saveToPage, memory };
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]();
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
