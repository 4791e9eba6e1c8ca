import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { config, ledger, tempProject } from "../support/projects.ts";

const projectOf = (text: string) =>
  tempProject({
    "draft.config.ts": config({ formats: ["md", "html"] }),
    "clauses/a.md": `# A {#a}\n\n:ins[New.]{cid=1}\n\n${text}\n`,
    "comments/a.yaml": ledger({ cid: 1 }),
  });

test("ratios and ranges print as they were typed", async () => {
  const typed = "Ratio 1:3, B0:B10, [17:258].";
  const root = projectOf(typed);
  expect(await cli(root, ["build"])).toMatchObject({ status: 0, stderr: "" });
  expect(readText(root, "generated/site/draft/a.html")).toContain(typed);
  expect(readText(root, "generated/draft.md").replace(/\\([[\]])/g, "$1")).toContain(typed);
});

test.each(["build", "check", "redline --cids 1 --out a.html"])(
  "%s warns of each formula that a web page cannot typeset",
  async (command) => {
    const root = projectOf("Sound $x_1$ and broken $\\nosuch{x}$.\n\n$$ \\frac{1 $$");
    const { stdout, stderr } = await cli(root, command.split(" "));
    const warned = (stdout + stderr).matchAll(/a\.md:(\d+)(?::\d+)?: warning: This LaTeX cannot be typeset/g);
    expect(Array.from(warned, ([, line]) => line)).toEqual(["5", "7"]);
  },
);

async function built(text: string) {
  const root = projectOf(text);
  expect(await cli(root, ["build", "--format", "md,html,docx"])).toMatchObject({ status: 0, stderr: "" });
  const parts = unzipSync(readFileSync(join(root, "generated/draft.docx")));
  return {
    md: readText(root, "generated/draft.md"),
    html: readText(root, "generated/site/draft/a.html"),
    part: (name: string) => strFromU8(parts[`word/${name}.xml`]),
  };
}

test("a footnote that is cited three times prints once, and another with the same words by itself", async () => {
  const { md, html, part } = await built("A[^n], b[^other], c[^n] and d[^N].\n\n[^n]: Optional.\n[^other]: Optional.");
  expect(md).toContain("A[^1], b[^2], c[^1] and d[^1].\n\n[^1]: Optional.\n\n[^2]: Optional.\n");
  expect(html.match(/(?<=href="#note:)\d/g)).toEqual(["1", "2", "1", "1"]);
  expect(html.match(/(?<=id=")(?:cite|note):\d/g)).toEqual(["cite:1", "cite:2", "note:1", "note:2"]);
  expect(part("footnotes").match(/Optional/g)).toHaveLength(2);
  expect(part("document").match(/footnoteReference w:id="\d"|NOTEREF \w+|name="_RefNote\d"/g)).toEqual([
    'name="_RefNote1"',
    'footnoteReference w:id="1"',
    'footnoteReference w:id="2"',
    "NOTEREF _RefNote1",
    "NOTEREF _RefNote1",
  ]);
});

test("a footnote stays when a tracked change deletes its first citation", async () => {
  const root = projectOf("A:del[ and b[^n]]{cid=1}.\n\nC[^n] and d[^n].\n\n[^n]: Optional.");
  await cli(root, ["redline", "--cids", "1", "--out", "a.docx"]);
  const body = strFromU8(unzipSync(readFileSync(join(root, "a.docx")))["word/document.xml"]);
  const accepted = body.replace(/<w:del [^>]*[^/]>.*?<\/w:del>/g, "");
  expect(accepted.match(/footnoteReference w:id="\d"|NOTEREF \w+/g)).toEqual([
    'footnoteReference w:id="2"',
    "NOTEREF _RefNote2",
  ]);
});

test("roman items are counted in every format", async () => {
  const { md, html, part } = await built("i) One\nii) Two\niii) Three");
  expect(md).toContain('<ol type="i">\n<li>One</li>\n<li>Two</li>\n<li>Three</li>\n</ol>');
  expect(html.match(/<ol class="roman">.*?<\/ol>/s)[0].match(/<li/g)).toHaveLength(3);
  expect(part("numbering")).toContain('<w:numFmt w:val="lowerRoman"/>');
});
