import { join } from "node:path";
import axe from "axe-core";
import { expect } from "vitest";
import { cli } from "../support/cli.ts";
import { testWith } from "../support/programs.ts";
import { fileUrl, visit } from "./browser.ts";
import { buildSite, siteProject } from "./fixture.ts";

const project = siteProject();
const site = await buildSite(project);
await cli(project, ["redline", "--from", "D1.0", "--out", join(site, "../redline.html")]);

const badCrc = encodeURIComponent(JSON.stringify({ "": { hex: "31 32 33 34 35 36 37 38 39 00" } }));
const PAGES = [
  "index.html",
  "changes/frames.html",
  "cid/3.html",
  "ballot.html",
  "search.html?q=status",
  "my-ballot.html",
  "explorer.html",
  "explorer/burst.html",
  `explorer/packet.html#received=${badCrc}`,
  "../redline.html",
];
const SCREENS = {
  "a light desktop": { colorScheme: "light", viewport: { width: 1300, height: 800 } },
  "a dark phone": { colorScheme: "dark", viewport: { width: 360, height: 700 } },
} as const;

for (const [screen, options] of Object.entries(SCREENS)) {
  testWith("Chromium")(`each kind of page passes axe and fits ${screen}`, async () => {
    const page = await visit(fileUrl(site, "index.html"), options);
    const faults = [];
    for (const path of PAGES) {
      await page.goto(fileUrl(site, path));
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
      for (const { id, nodes } of violations) faults.push(`${path}: ${id} at ${nodes[0].html}`);
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        faults.push(`${path} is too wide`);
    }
    expect(faults).toEqual([]);
  });
}
