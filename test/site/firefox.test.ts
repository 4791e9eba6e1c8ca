// Playwright drives only its own build of Firefox, so these tests use Puppeteer.
import { type Browser, launch } from "puppeteer-core";
import { expect, onTestFinished } from "vitest";
import { afterFile } from "../support/cleanup.ts";
import { programPath, testWith } from "../support/programs.ts";
import { fileUrl, selectWords, soon } from "./browser.ts";
import { buildSite, siteProject } from "./fixture.ts";
import { equationOnScreen, expectWhole, ON_A_PHONE, WIDE_CLAUSE } from "./wide.ts";

const test = testWith("Firefox");
const site = await buildSite(siteProject(WIDE_CLAUSE));
let browser: Promise<Browser> | undefined;
afterFile(async () => (await browser)?.close());

async function open(path: string) {
  // Puppeteer lifts this policy, but a reader's Firefox has it: each file has its own storage.
  const extraPrefsFirefox = { "security.fileuri.strict_origin_policy": true };
  browser ??= launch({
    browser: "firefox",
    executablePath: programPath("Firefox"),
    extraPrefsFirefox,
    timeout: 120_000,
  });
  const page = await (await browser).newPage();
  const faults: unknown[] = [];
  page.on("pageerror", (error) => faults.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(fileUrl(site, path));
  return page;
}

const texts = (page, selector: string) =>
  soon(() => page.$$eval(selector, (all) => all.map((node) => node.value ?? node.textContent)).catch(() => []));
const back = (page) => page.evaluate(() => history.back());

test("an equation is typeset, fits a phone, and prints whole with a wide table and code", async () => {
  const page = await open("changes/wide.html");
  await page.setViewport({ width: 390, height: 700 });
  await soon(() => page.evaluate(equationOnScreen)).toEqual(ON_A_PHONE);
  await expectWhole(await page.pdf());
});

// Firefox fills a form's controls again after a reload, whatever the address says.
test("the filter of the comments agrees with the address after a reload and after Back", async () => {
  const page = await open("ballot.html");
  await texts(page, "[data-part] [role=status]").toEqual(["4 comments"]);
  await page.select("[name=status]", "open");
  await page.reload();
  await texts(page, ".comments tbody th, [name=status]").toEqual(["open", "3"]);
  await back(page);
  await texts(page, ".comments tbody th, [name=status]").toEqual(["", "1", "2", "3", "I-12"]);
});

test("the explorer keeps a switched CID through a reload", async () => {
  const page = await open("explorer/status.html");
  await page.click(".changes summary");
  await page.click('.changes [value="3"]');
  await page.reload();
  await texts(page, ".hex textarea").toEqual(["f3"]);
});

test("a comment that is written on one page is in the ballot on another", async () => {
  const page = await open("draft/examples.html");
  await page.waitForSelector(".write[data-started]");
  await page.evaluate(selectWords, "zebra");
  await page.click(".write");
  await page.type("[name=comment]", "Why?");
  await texts(page, ".editor [role=status]").toEqual(["Kept in this browser."]);
  await page.goto(fileUrl(site, "my-ballot.html"));
  await texts(page, ".found .said").toEqual(["Why?"]);
});
