import { expect, test } from "vitest";
import { parseInline, parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { blocksOf, findingsOf, inline, inlinesOf, paragraph, text } from "./support.ts";

test.each([
  "Ratio 1:3, B0:B10, [17:258].",
  "At 10:30, 1:N and aa:bb:cc, a:b[3].",
  "2*N*M and (a+b)*c*d",
  "~5 to ~6 us~",
  "a^b^c and 2^8-2^4",
  "<STA> and <b>bold</b> and <script>x</script> and <B0:B10>",
  "$5 to $6, or $5-$6",
  "x[n](t) and [a](javascript:alert(1))",
  "snake_case_name << 2 and {a, b}",
])("%s stays text", (source) => expect(blocksOf(source)).toEqual([paragraph(source)]));

test.each([
  ["the *n*th", [text("the "), inline("emphasis", "n"), text("th")]],
  ["un:strong[bold]ed", [text("un"), inline("strong", "bold"), text("ed")]],
  ["N:sub[a b]:sup[2]", [text("N"), inline("subscript", "a b"), inline("superscript", "2")]],
  ["N~SS~ 2^n^", [text("N"), inline("subscript", "SS"), text(" 2"), inline("superscript", "n")]],
  [":add[a]:strike[b]", [inline("add", "a"), inline("strike", "b")]],
  ["$a_1 *b*\n  / \\$$", [{ type: "inlineMath", value: "a_1 *b* / \\$" }]],
  ["a\nb<br>c\\\nd<!-- remark -->", [text("a b"), { type: "break" }, text("c"), { type: "break" }, text("d")]],
  [":ref[_a_]{figure short}", [{ type: "ref", id: "_a_", figure: true, short: true }]],
  [":value[a.b_c]", [{ type: "value", path: "a.b_c" }]],
  ["[a][b]\n\n[b]: https://a.example", [{ ...inline("link", "a"), url: "https://a.example" }]],
  ["![alt](a.png){width=20} x", [{ type: "image", url: "a.png", alt: "alt", width: 20 }, text(" x")]],
  ["a[^N]\n\n[^n]: One.\n\n    Two.", [text("a"), inline("footnote", paragraph("One."), paragraph("Two."))]],
])("reads %j", (source, expected) => expect(inlinesOf(source)).toEqual(expected));

test("a short string holds no blocks", () => {
  for (const source of ["- 3 dB", "# of users", "1. step", "> 4", "a) first", "---"]) {
    expect(parseInline(source, "a.ts")).toEqual({ children: [text(source)], findings: [] });
  }
});

test("places count from the first line that the caller gives", () => {
  const [block] = parseMarkdown("a\nsee :ref[x]", "a.md", { firstLine: 10 }).blocks;
  expect(block).toEqual({
    ...paragraph("a see ", { type: "ref", id: "x", at: { file: "a.md", line: 11, column: 5 } }),
    at: { file: "a.md", line: 10, endLine: 11 },
  });
});

test("a byte order mark and CRLF change nothing", () => {
  const source = "# T {#t}\n\n> :ref[t]\n\n$$\nx\n$$\n";
  expect(parseMarkdown(`\uFEFF${source.replaceAll("\n", "\r\n")}`, "a.md")).toEqual(parseMarkdown(source, "a.md"));
});

test.each([
  ["see :reff[x]", ["1:5 error directive"]],
  ["see :Ref[x] or :rfe[x]", ["1:5 error directive", "1:16 error directive"]],
  ["see :ref(x)", ["1:5 error directive"]],
  ["see :ref[a b]", ["1:5 error directive"]],
  ["see :ref[x]{shrt}", ["1:5 error attribute"]],
  ["text ::table[x]", ["1:6 error directive"]],
  ["::tabel[x]", ["1:1 error directive"]],
  ["A paragraph {#id}", ["1:13 error attribute"]],
  ["a ![b](c.png){#id}", ["1:3 error attribute"]],
  ["a[^x]", ["1:2 warning footnote"]],
  ["a\n\n[^x]: Unused.", ["3:1 warning unprinted"]],
  ["a[^x]\n\n[^x]: One.\n[^x]: Two.", ["4:1 error unprinted"]],
  ["a[^x]\n\n[^x]: Again[^x].", ["3:12 error footnote"]],
  ["[1]: Smith", ["1:1 warning unprinted"]],
  ['[a](b.html "title")', ["1:1 warning unprinted"]],
])("%j is reported", (source, expected) => expect(findingsOf(source)).toEqual(expected));
