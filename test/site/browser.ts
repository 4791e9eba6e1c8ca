import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { CHROMIUM_FLAGS } from "../../bench/chromium.js";
import { afterFile } from "../support/cleanup.ts";
import { programPath } from "../support/programs.ts";

let browser: Promise<Browser> | undefined;

async function launch() {
  const launched = await chromium.launch({ executablePath: programPath("Chromium"), args: CHROMIUM_FLAGS });
  afterFile(() => {
    browser = undefined;
    return launched.close();
  });
  return launched;
}

export const fileUrl = (folder: string, path: string) => `${pathToFileURL(join(folder, "/"))}${path}`;

/** A script error, or a request that leaves the site, fails the test. */
export async function visit(url: string, options: BrowserContextOptions = {}) {
  browser ??= launch();
  const context = await (await browser).newContext(options);
  const faults: string[] = [];
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  const own = url.startsWith("file:") ? "file:" : new URL(url).origin;
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (!request.url().startsWith(own) && !request.url().startsWith("data:")) faults.push(request.url());
  });
  await page.goto(url);
  return page;
}

/** For what a page does a little later. */
export const soon = <Value>(read: () => Value | Promise<Value>) => expect.poll(read, { timeout: 15_000 });

/** Runs in the page: selects the first of these words in the text, as a reader would with the pointer. */
export function selectWords(words: string) {
  const walker = document.createTreeWalker(document.querySelector("main .text"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.textContent.includes(words));
  const [node, start] = [walker.currentNode, walker.currentNode.textContent.indexOf(words)];
  getSelection().setBaseAndExtent(node, start, node, start + words.length);
}
