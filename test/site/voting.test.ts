import { expect } from "vitest";
import { mapPages } from "../../src/ballot/locate/map-pages.ts";
import { applyPlan } from "../../src/edit/apply.ts";
import { recordChange } from "../../src/edit/release/records.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import { run } from "../edit/support.ts";
import { testWith } from "../support/programs.ts";
import { ledger, tempProject } from "../support/projects.ts";
import { fileUrl, selectWords, soon, visit } from "./browser.ts";
import { buildSite, HOSTILE } from "./fixture.ts";

const test = testWith("Chromium");

const project = tempProject({
  "clauses/a.md": `# Bus {#bus}

A frame starts with a head of known bits, goes on with a body (see :ref[ticks]) and ends with a tail of zeros.

The tail is never empty.

# Ticks {#ticks}

Each station counts the ticks that it hears.
`,
  "comments/d1.yaml": ledger(
    { cid: 7, status: "open", draft: "D1.0", page: 240, line: 5, comment: HOSTILE },
    { cid: 8, status: "open", draft: "D1.0", clause: "1", comment: 'What is a "head of known bits"?' },
  ),
});
await run(project, "seal D1.0");
const printed = [
  [
    "1 Bus",
    "A frame starts with a head of known bits, goes on",
    "with a body (see 2 (Ticks)) and ends with",
    "a tail of zeros.",
    "The tail is never empty.",
  ],
  ["2 Ticks", "Each station counts the ticks that it hears."],
].map((texts, index) => ({ printed: 240 + index, lines: texts.map((text, at) => ({ number: at + 1, text })) }));
const opened = openProject(project);
const map = mapPages(createEdition(opened, { draft: "D1.0" }), printed, "D1.0.pdf");
applyPlan({ root: project, title: "map", changes: [recordChange(opened, "releases/pages/D1.0.json", map)] });
const site = await buildSite(project, "--draft", "D1.0");

async function commentOn(page, words: string) {
  await page.locator(".write[data-started]").waitFor();
  await page.evaluate(selectWords, words);
  await page.getByRole("button", { name: "Comment", exact: true }).click();
  return Promise.all(["Clause", "Page", "Line"].map((name) => page.getByRole("textbox", { name }).inputValue()));
}

test("selected words get the clause, page and line that the PDF has them on", async () => {
  const page = await visit(fileUrl(site, "draft/bus.html"));
  const lines = { "A frame": "2", "goes on with": "2", "with a body": "3", ends: "3", "tail of": "4", never: "5" };
  for (const [words, line] of Object.entries(lines)) {
    expect(await commentOn(page, words), words).toEqual(["1", "240", line]);
    await page.keyboard.press("Escape");
  }
});

test("filed comments show beside the line or the words that they cite, as text", async () => {
  const page = await visit(fileUrl(site, "draft/bus.html"));
  await page.locator("p", { hasText: "never empty" }).getByRole("button", { name: "1 comment" }).click();
  expect(await page.locator(".filed .said").allTextContents()).toEqual([HOSTILE]);
  await page.keyboard.press("Escape");
  await commentOn(page, "body");
  expect(await page.locator(".filed a").allTextContents()).toEqual(["CID 8"]);
});

test("a ballot outlives a reload, and its download is imported as it was typed", async () => {
  const page = await visit(fileUrl(site, "draft/bus.html"));
  const typed = '=1+1, "so"\nsays µs';
  await commentOn(page, "tail of zeros");
  await page.getByRole("textbox", { name: "Comment" }).fill(typed);
  await page.getByLabel("Proposed change").fill("Say how many.");
  await page.getByLabel("Must be satisfied").check();
  await page.getByText("Kept in this browser").waitFor();
  await page.reload();
  await page.getByRole("button", { name: "2 comments" }).waitFor();
  await page.goto(fileUrl(site, "draft/ticks.html"));
  for (const [words, button] of [
    ["hears", "Done"],
    ["station", "Delete"],
  ]) {
    await commentOn(page, words);
    await page.getByRole("textbox", { name: "Comment" }).fill(`On ${words}.`);
    await page.getByLabel("Category").selectOption("Editorial");
    await page.getByRole("button", { name: button }).click();
  }
  await soon(() => page.locator(".beside").getAttribute("data-count")).toBe("1");
  await page.getByRole("link", { name: "My ballot" }).click();
  await page.getByLabel("Your name").fill("Commenter 1");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Download the ballot", { exact: true }).click(),
  ]);
  await download.saveAs(`${site}/${download.suggestedFilename()}`);
  await run(project, `comments import ${site}/ballot-d1-0-commenter-1.csv`);
  const common = { draft: "D1.0", commenter: "Commenter 1", status: "open" };
  expect(JSON.parse((await run(project, "comments list --json")).stdout).filter(({ commenter }) => commenter)).toEqual([
    {
      ...common,
      cid: "9",
      clause: "1",
      page: 240,
      line: 4,
      comment: typed,
      proposed: "Say how many.",
      category: "Technical",
      mustSatisfy: true,
      extra: { "Quoted Text": "tail of zeros" },
    },
    {
      ...common,
      cid: "10",
      clause: "2",
      page: 241,
      line: 2,
      comment: "On hears.",
      category: "Editorial",
      mustSatisfy: false,
      extra: { "Quoted Text": "hears" },
    },
  ]);
});
