import { expect } from "vitest";
import { testWith } from "../support/programs.ts";
import { fileUrl, soon, visit } from "./browser.ts";
import { buildSite, siteProject } from "./fixture.ts";

const test = testWith("Chromium");
const site = await buildSite(siteProject());
const open = (path: string) => visit(fileUrl(site, path));
const hexOf = (page) => page.locator(".hex textarea").evaluateAll((boxes) => boxes.map(({ value }) => value));
const field = (page, name: string) => page.locator(".inputs .values").getByLabel(name);

// The Status field, from its least significant bit: four bits of station, coding, Doppler, and two more.
test("an example opens from the draft, a changed value changes the hex, and the address holds it", async () => {
  const page = await open("draft/examples.html");
  await page.getByRole("link", { name: "Open in the bit explorer" }).last().click();
  await soon(() => hexOf(page)).toEqual(["09"]);
  await field(page, "Coding").selectOption("ldpc");
  await field(page, "Doppler").check();
  await field(page, "NSTA").fill("10");
  expect(await hexOf(page)).toEqual(["3a"]);
  expect(await hexOf(await visit(page.url()))).toEqual(["3a"]);
});

test("a value that is out of range or missing gives no bits", async () => {
  const page = await open("explorer/status.html");
  for (const typed of ["16", "", "1.5"]) {
    await field(page, "NSTA").fill(typed);
    expect(await page.getByRole("status").textContent()).toContain("from 0 to 15");
    expect(await hexOf(page)).toEqual([""]);
  }
});

test("the keyboard reaches a bit, tells of its field, table and CIDs, and flips it", async () => {
  const page = await open("explorer/status.html");
  await page.locator(".hex textarea").focus();
  for (const key of ["Tab", ...Array(5).fill("ArrowRight"), "Space"]) await page.keyboard.press(key);
  expect(await hexOf(page)).toEqual(["13"]);
  expect(await field(page, "Doppler").isChecked()).toBe(false);
  const note = page.locator(".field-note");
  expect(await note.textContent()).toMatch(/Doppler = 0 B5.*Set to 1 if it moves/s);
  expect(await note.getByRole("link").allTextContents()).toEqual(["Table 1-1 Status field", "CID 1"]);
});

// CRC-8/SMBUS has the check value 0xf4 for "123456789".
test("pasted hex fills the form, and a bad CRC is pointed out and can be mended", async () => {
  const page = await open("explorer/packet.html");
  await page.locator(".hex textarea").fill("31:32:33:34:35:36:37:38:39:F4");
  expect(await page.getByRole("status").textContent()).toContain("without a fault");
  expect(await field(page, "Data [8]").inputValue()).toBe("57");
  await page.locator(".hex textarea").fill("3132333435363738 39 f5");
  expect(await page.locator(".bad .name").allTextContents()).toEqual(["Check"]);
  expect(await page.getByRole("status").textContent()).toContain("Bad CRC");
  await page.getByRole("button", { name: "Encode these values afresh" }).click();
  expect(await hexOf(page)).toEqual(["31 32 33 34 35 36 37 38 39 f4"]);
  await page.locator(".hex textarea").fill("3g");
  expect(await page.getByRole("status").textContent()).toContain('"g" is not a hexadecimal digit');
});

test("the form follows parameters, counts and conditions, and keeps a wide number exact", async () => {
  const page = await open("explorer/report.html");
  await field(page, "size").selectOption("16");
  await field(page, "Count").fill("");
  await page.keyboard.type("12");
  expect(await field(page, "Level").count()).toBe(12);
  await field(page, "Count").fill("1");
  await field(page, "Level [0]").fill("258");
  await field(page, "Timed").check();
  await page.getByRole("textbox", { name: "Time", exact: true }).fill("9007199254740993");
  expect(await hexOf(page)).toEqual(["81 00 20 00 00 00 00 00 01 01 02"]);
});

test("a codec has a form from its schema, takes JSON, and decodes each stream", async () => {
  const page = await open("explorer/burst.html");
  await page.getByRole("button", { name: "Add to lanes" }).click();
  await field(page, "NSTA").last().fill("7");
  expect(await hexOf(page)).toEqual(["05", "07"]);
  await page.getByRole("button", { name: "Remove lanes [0]" }).click();
  await page.getByRole("button", { name: "Add a stream" }).click();
  await page.locator(".hex textarea").last().fill("0c");
  await page.getByText("As JSON").click();
  const json = page.getByLabel("The values as JSON");
  expect(JSON.parse(await json.inputValue())).toEqual({ lanes: [{ station: 7 }, { station: 12 }] });
  await json.fill('{"lanes": [{"station": 1, "statoin": 2}]}');
  expect(await page.getByRole("status").textContent()).toContain("statoin");
});

test("a proposal opens switched on, and CIDs can be switched", async () => {
  const page = await open("cid/3.html");
  await page.getByRole("link", { name: "Open in the bit explorer" }).first().click();
  await soon(() => hexOf(page)).toEqual(["f3"]);
  await page.getByLabel("CID 3").uncheck();
  await page.getByLabel("CID 1").uncheck();
  expect(await hexOf(page)).toEqual(["13"]);
});

test("an address that is cut short or out of date says so", async () => {
  const page = await open("explorer/status.html#input=%7B%22station");
  expect(await page.getByRole("status").textContent()).toContain("cut short");
  await page.goto(fileUrl(site, "explorer/status.html#example=gone"));
  await soon(() => page.getByRole("status").textContent()).toContain('no example "gone"');
  await page.getByLabel("Example").selectOption("second");
  expect(await hexOf(page)).toEqual(["09"]);
});

test("a switch keeps the values of the fields that it takes away, and marks the bits that it moves", async () => {
  const page = await open("explorer/status.html");
  const marked = () => page.locator(".moved").evaluateAll((bits) => bits.map(({ dataset }) => dataset.bit));
  await field(page, "NSTA").fill("1");
  await page.getByText("Switch CIDs").click();
  await page.getByLabel("CID 1").uncheck();
  expect([await hexOf(page), await marked()]).toEqual([["11"], ["5"]]);
  await page.reload();
  await page.getByLabel("CID 1").check();
  expect(await hexOf(page)).toEqual(["31"]);
});

test("the address and the page agree after the skip link, Undo and Back, or a notice says why not", async () => {
  const page = await open("explorer/status.html");
  await field(page, "NSTA").fill("1");
  await field(page, "Doppler").uncheck();
  const address = page.url();
  await page.getByText("Skip to the text").press("Enter");
  expect(page.url()).toBe(address);
  await page.getByRole("button", { name: "Undo" }).click();
  await soon(() => hexOf(page)).toEqual(["31"]);
  await page.goBack();
  await soon(() => hexOf(page)).toEqual(["33"]);
  await page.goto(fileUrl(site, "explorer/status.html#switch=33"));
  await soon(() => page.getByRole("status").textContent()).toContain('CID "33"');
});

test("short hex shows what was read, and another parameter keeps the paste", async () => {
  const page = await open("explorer/report.html");
  await page.locator(".hex textarea").fill("uint8_t report[] = { 0x2, /* two */ 0x07 };");
  const shown = () => Promise.all(["Count", "Level [0]", "Level [1]"].map((name) => field(page, name).inputValue()));
  expect(await field(page, "Count").inputValue()).toBe("2");
  await page.locator(".hex textarea").fill("02 00 07 01 00");
  await field(page, "size").selectOption("16");
  expect([await hexOf(page), await shown()]).toEqual([["02 00 07 01 00"], ["2", "7", "256"]]);
});

test("a codec's form has its fields' names and ranges, a refusal at the field, and what the receiver knows", async () => {
  const page = await open("explorer/burst.html");
  await page.locator("[data-bit]").first().click();
  expect(await page.getByLabel("Lanes sent").inputValue()).toBe("1");
  await page.getByRole("button", { name: "Add to lanes" }).press("Enter");
  await page.keyboard.type("99");
  expect(await page.locator(".row:has(:focus)").textContent()).toBe("NSTA0 to 15");
  expect(await page.locator(".row:has(:focus) + .refusal").textContent()).toContain("from 0 to 15");
});
