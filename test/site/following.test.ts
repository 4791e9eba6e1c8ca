import { describe, expect, test } from "vitest";
import { readText } from "../support/folders.ts";
import { testWith } from "../support/programs.ts";
import { config, ledger, tempProject } from "../support/projects.ts";
import { fileUrl, soon, visit } from "./browser.ts";
import { buildSite } from "./fixture.ts";

const inBrowser = testWith("Chromium");
const filler = (name: string) =>
  Array.from({ length: 40 }, (_, index) => `The ${name} has rule ${index}.\n\n`).join("");

const project = tempProject({
  "draft.config.ts": config({
    drafts: [{ name: "D1.0" }, { name: "D2.0" }, { name: "D3.0" }],
    waivers: [{ rule: "no-change", cid: 6, reason: "The figure was redrawn earlier." }],
  }),
  "clauses/1.md": `# Frames {#frames}

:::ins{cid=2}
${filler("preface")}
:::

${filler("frame")}
The STA’s 2×996-tone RU has N:sub[SYM] symbols, as the café says, and :del[four]{cid=1}:ins[eight]{cid=1} users.

${filler("tail")}
A hub :del[shall]{cid=4}:ins[may]{cid=4} sleep.

::table[status]

::example[first]

${filler("hub")}
:::del{cid=3}
## Old rates {#old-rates}

Rates are free.
:::

# Rates {#rates}

${filler("rate")}
A rate is :ins[never]{cid=145} zero, and :ins[seldom]{cid=7} :ins[quite]{cid=8} one.
`,
  "definitions/status.ts": `import { cid, example, flag, layout, uint } from "draftwright";
const [level, moves] = [uint(3, { name: "Level" }), flag({ name: "Moves" })];
export const status = layout({
  id: "status",
  title: "Status",
  fields: { node: uint(4, { name: "Node" }), ...cid(10, { was: { level, moves }, now: { moves, level } }) },
});
export const first = example({ id: "first", title: "One", of: status, input: { node: 0, level: 1, moves: false } });
`,
  "comments/d1.yaml": ledger(
    { cid: 1, editedIn: "D2.0" },
    { cid: 2 },
    { cid: 3 },
    { cid: 4, status: "open" },
    { cid: 5, status: "revised", duplicateOf: 1, motion: 1, resolution: "See CID 1." },
    { cid: 6 },
    { cid: 7, status: "accepted" },
    { cid: 8, status: "rejected", resolution: "No." },
    { cid: 10, editedIn: "D2.0" },
    { cid: 145 },
  ),
});
const site = await buildSite(project);
const wordsOn = (folder: string, path: string) =>
  readText(folder, path)
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ");
const pointed = (page) =>
  soon(() =>
    page
      .locator(".pointed")
      .textContent({ timeout: 500 })
      .catch(() => ""),
  );
const topOf = async (page, text: string) => Math.round((await page.getByText(text).boundingBox()).y);

describe("a CID's page", () => {
  test.each([
    [1, "In the draft since D2.0:"],
    [2, "In D3.0:"],
    [4, "Proposed, and not in D3.0:"],
    [5, "It is a duplicate of CID 1"],
    [6, "The figure was redrawn earlier."],
    [7, "awaiting a motion"],
    [8, "Rejected, and not in D3.0:"],
    [10, "The layout &quot;status&quot; has other bits"],
  ])("of %d says: %s", (cid, words) => expect(wordsOn(site, `cid/${cid}.html`)).toContain(words));

  test("tells of a change that a later draft has", async () => {
    expect(wordsOn(await buildSite(project, "--draft", "D1.0"), "cid/1.html")).toContain(
      "Approved for the later draft D2.0",
    );
  });

  // Level 1 sets B4. Behind Moves it sets B5, so B4 and B5 flip.
  test("names the bits that flip, also where no value changes", () => {
    expect(wordsOn(site, "cid/10.html")).toContain(
      "Bits that flip Moves B7 0 B4 0 B4 Level B4–B6 100 B5–B7 100 B5 Hex",
    );
  });

  inBrowser("leads to each passage itself, in the redline while that has it", async () => {
    const page = await visit(fileUrl(site, "index.html"));
    for (const [cid, view, words] of [
      [1, "draft", "eight"],
      [4, "draft", "A hub shall sleep"],
      [145, "changes", "never"],
    ]) {
      await page.goto(fileUrl(site, `cid/${cid}.html`));
      await page.getByRole("link", { name: "See it in the draft" }).click();
      await pointed(page).toContain(words);
      expect(page.url()).toContain(`/${view}/`);
      expect(await topOf(page, words)).toBeLessThan(600);
    }
  });
});

test("each pair of drafts has its redline, and a deleted clause is listed with its CID", () => {
  const marks = (path: string) =>
    [...readText(site, path).matchAll(/<ins[^>]*>(eight|never)/g)].map(([, word]) => word);
  const [first, second] = [...readText(site, "changes.html").matchAll(/href="(compare[^"]+)"/g)].map(
    ([, path]) => path,
  );
  expect([marks(first), marks(second)]).toEqual([["eight"], ["eight", "never"]]);
  expect(wordsOn(site, "changes.html")).toContain("Old rates deleted under CID 3");
  expect(wordsOn(site, "changes/frames.html")).toContain("Old rates ( #3 )");
});

inBrowser("the switch keeps the words in view, and the arrows step from change to change across pages", async () => {
  const page = await visit(fileUrl(site, "changes/frames.html"));
  await page.getByText("The hub has rule 20.").evaluate((node) => scrollBy(0, node.getBoundingClientRect().top - 300));
  await page.getByRole("link", { name: "Hide Changes" }).click();
  await page.waitForURL(/draft\/frames\.html#frames$/);
  expect(Math.abs((await topOf(page, "The hub has rule 20.")) - 300)).toBeLessThan(2);
  await page.getByRole("link", { name: "Show Changes" }).click();
  await page.waitForURL(/changes\/frames\.html#frames$/);
  for (const words of ["Old rates", "Rates are free", "never"]) {
    await page.getByRole("link", { name: "Next change" }).click();
    await pointed(page).toContain(words);
  }
  await page.getByRole("link", { name: "Previous change" }).click();
  await pointed(page).toContain("Rates are free");
});

inBrowser("the search finds tags, and typeset text by what a keyboard has", async () => {
  const page = await visit(fileUrl(site, "index.html"));
  const queries = { "#145": ["2 Rates"], "#14": [], "2x996 N_SYM STA's cafe": ["1 Frames"], "N_{SYM}": ["1 Frames"] };
  for (const [q, found] of Object.entries(queries)) {
    await page.goto(fileUrl(site, `search.html?${new URLSearchParams({ q })}`));
    await page.getByText("in the draft").waitFor();
    expect(await page.locator(".found a").allTextContents(), q).toEqual(found);
  }
});

inBrowser("a table offers its own link, and an unknown id gets a message", async () => {
  const page = await visit(fileUrl(site, "draft/frames.html"));
  await page.locator("#status").getByRole("link", { name: "Link to this place" }).click();
  expect(page.url()).toMatch(/#status$/);
  await page.goto(fileUrl(site, "index.html#nothing"));
  expect(await page.getByRole("alert").textContent()).toContain("nothing with the id nothing");
});

inBrowser("Back undoes each filter, and a mailed filter opens on its rows", async () => {
  const page = await visit(fileUrl(site, "ballot.html?status=open,Rejected"), {
    viewport: { width: 390, height: 500 },
  });
  const listed = () => soon(() => page.locator(".comments tbody th").allTextContents());
  await listed().toEqual(["4", "8"]);
  expect(await topOf(page, "Comment 4")).toBeLessThan(500);
  await page.getByLabel("Status").selectOption("revised");
  await page.getByLabel("Words or CID").pressSequentially("none");
  await listed().toEqual([]);
  await page.goBack();
  await listed().toEqual(["5"]);
  await page.goBack();
  await listed().toEqual(["4", "8"]);
});
