import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText, snapshot } from "../support/folders.ts";
import { config, ledger, tempProject } from "../support/projects.ts";
import { buildSite, SOURCES, siteProject } from "./fixture.ts";

const words = (markup: string) => markup.replace(/<[^>]+>/g, " ").replace(/\s+/g, " ");

/** Every link and source that leads to no file, or to no anchor in it. */
function brokenLinks(site: string) {
  const files = snapshot(site);
  const pages = Object.entries(files).filter(([path]) => path.endsWith(".html"));
  return pages.flatMap(([path, page]) =>
    [...page.matchAll(/ (?:href|src|action)="(?!data:)([^"?#]*)[^"#]*#?([^"]*)"/g)].flatMap(([link, to, anchor]) => {
      const target = files[to ? posix.join(posix.dirname(path), to) : path];
      const isThere = target !== undefined && (!anchor || anchor.includes("=") || target.includes(` id="${anchor}"`));
      return isThere ? [] : `${path}:${link}`;
    }),
  );
}

describe("a site", async () => {
  const project = siteProject();
  const site = await buildSite(project);

  test("has no link that leads nowhere or outside", () => expect(brokenLinks(site)).toEqual([]));

  test("has the same bytes from another folder and from sources with CRLF", async () => {
    const sources = Object.entries(SOURCES).map(([path, text]) => [path, text.replaceAll("\n", "\r\n")]);
    const files = snapshot(site);
    expect(snapshot(await buildSite(tempProject(Object.fromEntries(sources))))).toEqual(files);
    for (const bytes of Object.values(files)) expect(bytes).not.toMatch(/node_modules|src\/write|draftwright-\w{6}/);
  });

  test("shows a CID's redline, fields, example bits and source lines", () => {
    const page = readText(site, "cid/1.html");
    expect(words(page)).toContain("In D2.0: the wire format changes.");
    expect(words(page)).toContain("Doppler added B5");
    // Station 3 and LDPC are 0x13, and Doppler adds 0x20.
    expect(page).toContain("<td><code><del>13</del></code></td><td><code><ins>33</ins></code></td>");
    expect(page).toMatch(/definitions\/status\.ts.*class="own" data-line="10"><code> +\.\.\.cid\(<mark>1</s);
  });

  test("shows an open proposal on its page and not in the draft", () => {
    expect(readText(site, "cid/3.html")).toMatch(/Proposed, and not in D2\.0.*<ins[^>]*>[^<]*A hub may sleep/s);
    expect(readText(site, "draft/frames.html")).not.toContain("may sleep");
    expect(readText(site, "cid/i-12.html")).toMatch(
      /It is rejected.*It cites <a href="..\/draft\/examples.html#examples"/,
    );
  });

  test("shows the changes since the previous draft, and none for a first draft", async () => {
    expect(readText(site, "changes/frames.html")).toContain('<del title="Deleted by CID 2">several</del>');
    expect(words(readText(site, "changes.html"))).toContain(
      "changes 1 Frames 1 passage 1.1 Status 2 passages 2 Examples",
    );
    const first = snapshot(await buildSite(project, "--draft", "D1.0"));
    expect(Object.keys(first).filter((path) => path.startsWith("changes"))).toEqual([]);
    expect(first["draft/frames.html"]).toContain("several fields");
  });

  test("has no tags in either view with --no-tags", async () => {
    const drafts = [{ name: "D0.5" }, { name: "D1.0" }, { name: "D2.0" }];
    const comments = ledger({ cid: 1, editedIn: "D1.0" }, { cid: 2 }, { cid: 3, status: "open" });
    const files = { "draft.config.ts": config({ drafts }), "comments/d1.yaml": comments };
    const bare = await buildSite(siteProject(files), "--no-tags");
    for (const view of ["draft", "changes"]) expect(readText(bare, `${view}/frames.html`)).not.toContain('class="tag"');
  });
});

test("check finds a built site up to date", async () => {
  const project = siteProject({ "draft.config.ts": config({ formats: ["html"] }) });
  await cli(project, ["build"]);
  const { findings } = JSON.parse((await cli(project, ["check", "--json"])).stdout);
  expect(findings.filter(({ rule }) => rule === "stale-output")).toEqual([]);
});

test("a long clause is cut into pages that hold each paragraph once", async () => {
  const subclause = (n: number) => `## Part ${n} {#p${n}}\n\nMark${n}. See :ref[p${39 - n}]. ${"word ".repeat(1000)}\n`;
  const clause = `Before all.\n\n# Long {#Con}\n\n${Array.from({ length: 40 }, (_, n) => subclause(n)).join("\n")}`;
  const site = await buildSite(tempProject({ "clauses/1.md": clause }));
  const pages = Object.entries(snapshot(site)).flatMap(([path, page]) => (path.startsWith("draft/") ? page : []));
  expect(pages.length).toBeGreaterThan(3);
  for (const page of pages) expect(page.length).toBeLessThan(70_000);
  expect(pages.join("").match(/Mark\d+\./g)).toHaveLength(40);
  expect(readText(site, "index.html")).toContain("Before all.");
  expect(brokenLinks(site)).toEqual([]);
});

test("a picture that only the old text has is in the site", async () => {
  const picture = SOURCES["clauses/dot.svg"].replace('r="5"', 'r="6"');
  const files = { "clauses/3.md": ":::del{cid=2}\n![Gone](old.svg)\n:::\n", "clauses/old.svg": picture };
  const site = await buildSite(siteProject(files));
  expect(readText(site, "cid/2.html")).toContain('alt="Gone"');
  expect(brokenLinks(site)).toEqual([]);
});

test("a baked CID lists the clauses that it changed", async () => {
  const project = tempProject({
    "clauses/1.md": "# Frames {#frames}\n\nIt is :del[short]{cid=1}:ins[long]{cid=1}.\n",
    "comments/d1.yaml": ledger({ cid: 1 }),
  });
  for (const args of [
    ["roll", "D3.0"],
    ["bake", "D2.0"],
  ])
    expect(await cli(project, args)).toMatchObject({ status: 0 });
  const page = readText(await buildSite(project), "cid/1.html");
  expect(page).toMatch(/baked into the text.*href="..\/draft\/frames.html#frames"/s);
});

test("the explorer says so if a definition imports what no browser has", async () => {
  const source = `import { layout, uint } from "draftwright";
import { EOL } from "node:os";
export const line = layout({ id: "line", title: "Line", fields: { end: uint(EOL ? 8 : 4) } });`;
  const site = await buildSite(siteProject({ "definitions/line.ts": source }));
  expect(readText(site, "explorer/line.html")).toContain("It cannot run in a browser, as it imports node:os.");
  expect(brokenLinks(site)).toEqual([]);
});
