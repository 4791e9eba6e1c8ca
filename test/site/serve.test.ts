import { request } from "node:http";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { type Serving, serve } from "../../src/tasks/serve.ts";
import { cli } from "../support/cli.ts";
import { snapshot, tempFolder, writeFiles } from "../support/folders.ts";
import { testWith } from "../support/programs.ts";
import { config } from "../support/projects.ts";
import { soon, visit } from "./browser.ts";
import { SOURCES, siteProject } from "./fixture.ts";

const running: Serving[] = [];
afterEach(() => Promise.all(running.splice(0).map(({ close }) => close())));

async function start(project: string) {
  const serving = await serve({ project, port: 0 });
  running.push(serving);
  return serving.url;
}

/** Sends the path as it is, which `fetch` would tidy. */
function get(url: string, path: string, options = {}) {
  return new Promise<{ status?: number; location?: string; text: string }>((resolve, reject) => {
    const sent = request(url, { path, ...options }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, location: response.headers.location, text });
    });
    sent.on("error", reject).end();
  });
}

const edited = (from: string, to: string) => ({ "clauses/1.md": SOURCES["clauses/1.md"].replace(from, to) });

test("it serves the site's files alone, to this machine alone, and writes nothing", async () => {
  const project = siteProject();
  const before = snapshot(project);
  const url = await start(project);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await get(url, "/?from=mail")).text).toContain("Widget bus");
  for (const path of [
    "/draft.config.ts",
    "/../clauses/1.md",
    "/figures/../../clauses/dot.svg",
    "/%2e%2e/%",
    "/__proto__",
  ]) {
    expect((await get(url, path)).status, path).toBe(404);
  }
  for (const host of ["example.test", "localhost.example.test", "127.0.0.1.example.test:80"]) {
    for (const path of ["/", "/live/events"]) expect((await get(url, path, { headers: { host } })).status).toBe(403);
  }
  expect((await get(url, "/", { headers: { host: "localhost:9000" } })).status).toBe(200);
  expect((await get(url, "/", { method: "POST" })).status).toBe(405);
  expect((await get(url, "/draft/rates.html")).location).toBe("/draft/frames.html#rates");
  expect(snapshot(project)).toEqual(before);
});

test("a port that is taken or impossible is a plain error", async () => {
  const project = siteProject();
  const { port } = new URL(await start(project));
  expect(await cli(project, ["serve", "--port", port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--port"),
  });
  expect(await cli(project, ["serve", "--port", "70000"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("65535"),
  });
});

test("it starts on a broken config, and shows the site once that is mended", async () => {
  const project = siteProject({ "draft.config.ts": "\nexport default {{" });
  const url = await start(project);
  expect(await get(url, "/")).toMatchObject({ status: 500, text: expect.stringContaining("draft.config.ts:2") });
  writeFiles(project, { "draft.config.ts": config() });
  await soon(async () => (await get(url, "/")).status).toBe(200);
});

test("it follows a new clause, and an imported file outside the project", async () => {
  const folder = tempFolder({
    "common/size.ts": "export const size = 41;",
    "spec/draft.config.ts": config(),
    "spec/clauses/1.md": "# Size {#top}\n\nIt is :value[size].\n",
    "spec/definitions/size.ts": `import { constant } from "draftwright";
import { size } from "../../common/size.ts";
export const made = constant({ id: "size", value: size });`,
  });
  const url = await start(join(folder, "spec"));
  writeFiles(folder, { "spec/clauses/more/2.md": "A second file.\n" });
  await soon(async () => (await get(url, "/draft/top.html")).text).toMatch(/It is 41\..*A second file/s);
  writeFiles(folder, { "common/size.ts": "export const size = 42;" });
  await soon(async () => (await get(url, "/draft/top.html")).text).toContain("It is 42.");
});

testWith("Chromium")("a save reloads the page where it was, and an error shows on it with its line", async () => {
  const project = siteProject();
  const page = await visit(`${await start(project)}draft/frames.html`);
  await page.evaluate(() => scrollTo(0, 1234));
  writeFiles(project, edited("is usual", "is common"));
  await page.getByText("is common").waitFor();
  await soon(() => page.evaluate(() => scrollY)).toBe(1234);

  writeFiles(project, edited(":ref[examples]", ":ref[exampels]"));
  expect(await page.getByLabel("Errors").textContent()).toMatch(/clauses\/1\.md:3 .*exampels.*A frame has/s);
  expect(await page.getByText("is common").count()).toBe(1);

  writeFiles(project, edited("is usual", "is rare"));
  await page.getByText("is rare").waitFor();
  expect(await page.getByLabel("Errors").count()).toBe(0);
});

testWith("Chromium")("the same words stay in view when text comes above them and their page is renamed", async () => {
  const text = (title: string, added: string) => ({
    "clauses/3.md": `# ${title}\n\n${added}${Array.from({ length: 90 }, (_, index) => `Rule ${index} holds.\n\n`).join("")}`,
  });
  const project = siteProject(text("Rules", ""));
  const page = await visit(await start(project));
  await page.getByRole("link", { name: "Rules" }).click();
  const top = () => page.getByText("Rule 50 holds.").evaluate((node) => Math.round(node.getBoundingClientRect().top));
  await page.evaluate((by) => scrollBy(0, by), (await top()) - 200);
  writeFiles(project, text("Laws", "A new paragraph.\n\n".repeat(9)));
  await page.getByRole("heading", { name: "Laws", level: 2 }).waitFor();
  await soon(async () => Math.abs((await top()) - 200)).toBeLessThan(2);
});

test("a draft that does not exist ends the command", async () => {
  expect(await cli(siteProject(), ["serve", "--port", "0", "--draft", "D9"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no draft "D9"'),
  });
});

testWith("Chromium")("the served explorer keeps its values and runs a saved definition", async () => {
  const project = siteProject();
  const page = await visit(`${await start(project)}explorer/status.html`);
  const hex = () => page.locator(".hex textarea").inputValue();
  await page.locator(".inputs").getByLabel("NSTA").fill("1");
  expect(await hex()).toBe("31");
  const source = SOURCES["definitions/status.ts"].replace("{ bcc: 0, ldpc: 1 }", "{ bcc: 1, ldpc: 0 }");
  writeFiles(project, { "definitions/status.ts": source });
  await soon(hex).toBe("21");
});
