import { expect } from "vitest";
import { testWith } from "../support/programs.ts";
import { ledger } from "../support/projects.ts";
import { fileUrl, soon, visit } from "./browser.ts";
import { buildSite, HOSTILE, siteProject } from "./fixture.ts";
import { equationOnScreen, expectWhole, ON_A_PHONE, WIDE_CLAUSE } from "./wide.ts";

const test = testWith("Chromium");
const more = Array.from({ length: 150 }, (_, index) => ({ cid: 100 + index, status: "rejected", clause: "3" }));
const site = await buildSite(siteProject({ "comments/more.yaml": ledger(...more), ...WIDE_CLAUSE }));
const open = (path: string, options = {}) => visit(fileUrl(site, path), options);
const listed = (page) => page.locator(".comments tbody th").allTextContents();

test("a reference previews its target on another page, and a tag its comment", async () => {
  const page = await open("draft/frames.html");
  await page.locator('a[data-target="examples"]').hover();
  await soon(() => page.getByRole("tooltip").textContent()).toContain("The zebra pattern follows.");
  await page.locator('a[data-cid="2"]').first().focus();
  await soon(() => page.getByRole("tooltip").textContent()).toContain(HOSTILE);
  await page.keyboard.press("Escape");
  await soon(() => page.getByRole("tooltip").count()).toBe(0);
});

test("a preview closes when its reference is followed", async () => {
  const page = await open("draft/frames.html");
  await page.locator('a[data-target="status"]').focus();
  await page.getByRole("tooltip").waitFor();
  await page.keyboard.press("Enter");
  await soon(() => page.getByRole("tooltip").count()).toBe(0);
});

test("a tag leads to its CID, whose words are never markup", async () => {
  const page = await open("draft/frames.html");
  await page.getByRole("link", { name: "#2" }).click();
  await page.waitForURL(/cid\/2\.html/);
  expect(await page.locator(".said").allInnerTexts()).toEqual([HOSTILE, "Line one\nLine two", HOSTILE]);
  expect(await page.locator("main img").count()).toBe(0);
});

test("the switch shows the changes at the same place", async () => {
  const page = await open("draft/frames.html#rates");
  await page.getByRole("link", { name: "Show Changes since D1.0" }).click();
  await page.waitForURL(/changes\/frames\.html#rates$/);
  expect(await page.locator("del").first().textContent()).toBe("several");
  await soon(() => page.locator(".pane [aria-current]").textContent()).toContain("Rates");
});

test("an anchor is found on whichever page has it", async () => {
  const page = await open("index.html#second");
  await page.waitForURL(/draft\/examples\.html#second$/);
  expect(await page.locator(":target figcaption").textContent()).toContain("A second status");
});

test("the search finds words, phrases and typeset dashes, by keyboard", async () => {
  const page = await open("index.html");
  const search = async (query: string) => {
    await page.keyboard.press("/");
    await page.keyboard.type(query);
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
    await page.getByText("in the draft").waitFor();
    return page.locator(".found a").allTextContents();
  };
  expect(await search("PATTERN zebra")).toEqual(["2 Examples"]);
  expect(await search('"pattern zebra" (')).toEqual([]);
  expect(await search("5-10")).toEqual(["1.2 Rates"]);
  await page.locator(".found a").click();
  await soon(() => page.evaluate(() => CSS.highlights.get("found")?.size).catch(() => 0)).toBe(1);
});

test("the comments are filtered and sorted, and the address holds both", async () => {
  const page = await open("ballot.html");
  await page.getByRole("searchbox", { name: "Clause" }).fill("1.1");
  await soon(() => listed(page)).toEqual(["1", "3"]);
  await page.getByRole("searchbox", { name: "Clause" }).fill("1");
  await page.getByRole("button", { name: "Clause" }).click();
  await page.getByRole("button", { name: "Clause" }).click();
  expect(page.url()).toMatch(/\?clause=1&sort=-clause$/);
  await page.reload();
  await soon(() => listed(page)).toEqual(["2", "3", "1"]);
  await page.getByRole("button", { name: "Clear" }).click();
  await page.getByLabel("Words or CID").pressSequentially("out of SCOPE");
  expect(await listed(page)).toEqual(["I-12"]);
  await page.getByRole("link", { name: HOSTILE }).click();
  expect(await listed(page)).toEqual(["2"]);
  expect(await page.locator("main img").count()).toBe(0);
  await page.getByRole("link", { name: "151 rejected" }).click();
  await page.getByRole("link", { name: "Next" }).click();
  expect(await listed(page)).toHaveLength(51);
});

test("a phone without JavaScript has the contents, the text and all comments", async () => {
  const page = await open("draft/frames.html", { javaScriptEnabled: false, viewport: { width: 360, height: 700 } });
  await page.getByRole("button", { name: "Contents" }).click();
  await page.locator(".pane").getByRole("link", { name: "Examples" }).click();
  await page.getByText("The zebra pattern follows.").waitFor();
  await page.getByRole("link", { name: "Comments" }).click();
  await page.getByRole("link", { name: "Next" }).click();
  await page.waitForURL(/ballot\/2\.html/);
  expect((await listed(page)).at(-1)).toBe("I-12");
});

test("a wide equation shows that it scrolls, and prints whole with a wide table and code", async () => {
  const page = await open("changes/wide.html", { viewport: { width: 390, height: 700 } });
  await soon(() => page.evaluate(equationOnScreen)).toEqual(ON_A_PHONE);
  await expectWhole(await page.pdf());
});
