import fc from "fast-check";
import { expect, test } from "vitest";
import { ieeeStyle } from "../../src/document/house-style.ts";
import type { Block, Inline, TableCell } from "../../src/document/nodes.ts";
import { fileName, html } from "../../src/write/html/escape.ts";
import { writeHtml } from "../../src/write/html/index.ts";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { siteProject } from "./fixture.ts";

const text = (value: string): Inline => ({ type: "text", value });
const paragraph = (...children: Inline[]): Block => ({ type: "paragraph", children });
const cell = (value: string, spans = {}): TableCell => ({
  type: "tableCell",
  children: [paragraph(text(value))],
  ...spans,
});

function bodyOf(...children: Block[]) {
  const margin = { left: "", right: "" };
  const document = { title: "T", header: margin, footer: margin, cover: [], assets: new Map(), style: ieeeStyle };
  return writeHtml({ ...document, kind: "submission", children }).split("<body")[1];
}

test("a redline is one page that names the CID of each change and holds its pictures", async () => {
  const project = siteProject();
  expect((await cli(project, ["redline", "--cids", "2", "--out", "redline.html"])).status).toBe(0);
  const page = readText(project, "redline.html");
  expect(page).toContain('<del title="Deleted by CID 2">several</del><ins title="Inserted by CID 2">one or more');
  expect(page).toContain('src="data:image/svg+xml;base64,');
  expect(page).toMatch(/<mfrac><mi>N<\/mi><mi>T<\/mi><\/mfrac>/);
  expect(page).toMatch(/<li id="note:1"><p>Or none\./);
  expect(page).not.toMatch(/<script|(src|href)="(?!data:|#)/);
});

test("a deleted row has all its text marked, and a short row is filled", () => {
  const body = bodyOf({
    type: "table",
    columns: [{}, {}],
    children: [
      { type: "tableRow", header: true, children: [cell("A", { colSpan: 2 })] },
      { type: "tableRow", tracked: { kind: "del", cids: ["7"] }, children: [cell("x")] },
    ],
  });
  expect(body).toContain('<thead><tr><th colspan="2">A</th></tr></thead>');
  expect(body).toContain('<tr class="del"><td><del title="Deleted by CID 7">x</del></td><td></td></tr>');
});

test("a header cell that reaches into the body keeps its span", () => {
  const body = bodyOf({
    type: "table",
    columns: [{}, {}],
    children: [
      { type: "tableRow", header: true, children: [cell("A", { rowSpan: 2 }), cell("B")] },
      { type: "tableRow", children: [cell("x")] },
    ],
  });
  expect(body).toContain('<tbody><tr><th rowspan="2">A</th><th>B</th></tr><tr><td>x</td></tr></tbody>');
});

test("of two headings with one id, the one that stays has the anchor, at any depth", () => {
  const heading = { type: "heading", depth: 9, id: "a", number: "" } as const;
  const body = bodyOf(
    { ...heading, tracked: { kind: "del", cids: [] }, children: [text("Old")] },
    { ...heading, children: [text("New")] },
  );
  expect(body?.match(/ id="a"/g)).toHaveLength(1);
  expect(body).toMatch(/<h6 id="a"[^>]*aria-level="10">New/);
});

test("LaTeX that cannot be typeset shows as written, and LaTeX cannot bring in a link", () => {
  const math = (value: string) => bodyOf(paragraph({ type: "inlineMath", value }));
  expect(math("\\nosuch{<b>}")).toMatch(/class="bad-math"[^>]*>\\nosuch\{&lt;b&gt;\}</);
  expect(math("\\href{javascript:x}{y}")).not.toContain("href=");
});

test("no text leaves a sign of markup", () => {
  const nasty = fc.string({ unit: fc.constantFrom("<", ">", "&", '"', "a", ";", "lt", "\n") });
  fc.assert(
    fc.property(nasty, (value) => {
      const { markup } = html`${value}`;
      expect(markup).not.toMatch(/[<>"]/);
      const signs = { lt: "<", gt: ">", amp: "&", quot: '"' };
      expect(markup.replace(/&(lt|gt|amp|quot);/g, (_, name) => signs[name])).toBe(value);
    }),
  );
});

test("file names are safe everywhere, and differ where the names do", () => {
  const name = fc.oneof(fc.string({ unit: "grapheme", minLength: 1 }), fc.stringMatching(/^[aA._:/-]{1,4}$/));
  fc.assert(
    fc.property(fc.uniqueArray(name), (drawn) => {
      const names = [...new Set([...drawn, "Foo", "foo", "con", "COM1", "..", "a".repeat(300), "a".repeat(301)])];
      const files = names.map(fileName);
      expect(new Set(files).size).toBe(names.length);
      for (const file of files) expect(file).toMatch(/^(?!con$|com1$)[a-z0-9][a-z0-9_-]{0,70}$/);
    }),
  );
});
