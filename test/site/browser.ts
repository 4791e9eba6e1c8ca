import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";
import { CHROMIUM_FLAGS } from "../../bench/chromium.js";
import { programPath } from "../support/programs.ts";

let browser: Promise<Browser> | undefined;
const faults: string[] = [];

afterEach(async () => {
  for (const context of (await browser)?.contexts() ?? []) await context.close();
  expect(faults.splice(0)).toEqual([]);
});
afterAll(async () => (await browser)?.close());

export const fileUrl = (folder: string, path: string) => `${pathToFileURL(join(folder, "/"))}${path}`;

/** A script error, or a request that leaves the site, fails the test. */
export async function visit(url: string, options: BrowserContextOptions = {}) {
  browser ??= chromium.launch({ executablePath: programPath("Chromium"), args: CHROMIUM_FLAGS });
  const page = await (await (await browser).newContext(options)).newPage();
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
