import { expect, test } from "vitest";
import { parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { blocksOf, findingsOf, inline, inlinesOf, paragraph, text } from "./support.ts";

const change = (kind: string, cids: string[], ...children) => ({ ...inline("change", ...children), kind, cids });
const messages = (source: string) => parseMarkdown(source, "a.md").findings.map(({ message }) => message);

test("CIDs take their normal form, and spaces inside a marker stay", () => {
  expect(inlinesOf('a:del[ b ]{cid=#012}:ins[c]{cid="i-3, 4"}')).toEqual([
    text("a"),
    change("del", ["12"], " b "),
    change("ins", ["I-3", "4"], "c"),
  ]);
});

test.each(["", "> "])("brackets in code and LaTeX need not balance, after %j", (prefix) => {
  const [block] = blocksOf(`${prefix}:ins[$[0, 1)$ \`]\`]{cid=1}`);
  expect((prefix ? block.children[0] : block).children).toEqual([
    change("ins", ["1"], { type: "inlineMath", value: "[0, 1)" }, " ", { type: "inlineCode", value: "]" }),
  ]);
});

test("dollars in two markers do not pair", () => {
  expect(inlinesOf(":del[US$]{cid=1}:ins[CA$]{cid=1}")).toEqual([
    change("del", ["1"], "US$"),
    change("ins", ["1"], "CA$"),
  ]);
});

test("escapes make the awkward cases work", () => {
  expect(inlinesOf("Note\\::del[range \\[0, 1)]{cid=1}")).toEqual([
    text("Note:"),
    change("del", ["1"], "range [0, 1)"),
  ]);
});

test("a longer fence holds a shorter one", () => {
  const inner = { type: "blockChange", kind: "del", cids: ["2"], children: [paragraph("B")] };
  expect(blocksOf("::::ins{cid=1}\nA\n:::del{cid=2}\nB\n:::\nC\n::::")).toEqual([
    { type: "blockChange", kind: "ins", cids: ["1"], children: [paragraph("A"), inner, paragraph("C")] },
  ]);
});

test("item markers leave the text, outermost first", () => {
  expect(blocksOf("- :ins[]{cid=1 item} :del[]{item cid=2} Text")[0].children).toEqual([
    {
      type: "listItem",
      markers: [
        { kind: "ins", cids: ["1"] },
        { kind: "del", cids: ["2"] },
      ],
      children: [paragraph("Text")],
    },
  ]);
});

test.each([
  [":del[range [0, 1)]{cid=1}", ["1:1 error directive", "1:19 error attribute"]],
  [":ins[a] {cid=1}", ["1:1 error marker", "1:9 error attribute"]],
  [":ins[a]{cid=1, 2}", ["1:1 error attribute", "1:1 error marker"]],
  [":ins[a]{cid=1 cid=2}", ["1:1 error attribute"]],
  [':ins[a]{cid="1 2"}', ["1:1 error marker"]],
  [":ins[a]{cid=1", ["1:1 error marker"]],
  [":ins[a]{cdi=1}", ["1:1 error attribute", "1:1 error marker"]],
  ["Note::ins[x]{cid=1}", ["1:5 error directive", "1:13 error attribute"]],
  [":ins[a\n\nb]{cid=1}", ["1:1 error directive", "3:3 error attribute"]],
  [":insert[a]{cid=1}", ["1:11 error attribute"]],
  ["- a :ins[]{cid=1 item}", ["1:5 error marker"]],
  ["- :ins[]{cid=1 row} a", ["1:3 error marker"]],
  ["- :ins[]{cid=1} a", ["1:3 error marker"]],
  ["$a :ins[b]{cid=1}$", ["1:1 error marker"]],
  ["`a :ins[b]{cid=1}`", ["1:1 warning marker"]],
  ["a\n\n:::ins{cid=1}\nb", ["3:1 error fence"]],
  [":::ins{cid=1}\nA\n:::del{cid=2}\nB\n:::\nC\n:::", ["3:1 error fence", "7:1 error fence"]],
  [":::ins\na\n:::", ["1:1 error marker"]],
  [":::ins {cid=1}\na\n:::", ["1:1 error directive", "1:8 error attribute", "3:1 error fence"]],
  ["| a |\n|---|\n:::ins{cid=1}\n| b |\n:::", ["4:1 error table"]],
  ["| a |\n|---|\n:::ins{cid=1}\n|b|\n:::", ["4:1 error table"]],
  ["<<<<<<< HEAD\na\n=======\nb\n>>>>>>> other", ["1:1 error conflict-marker"]],
])("%j is reported", (source, expected) => expect(findingsOf(source)).toEqual(expected));

test("changes nest 32 deep, and no deeper", () => {
  const nested = (depth: number) => `${":ins[".repeat(depth)}a${"]{cid=1}".repeat(depth)}`;
  expect(messages(nested(32))).toEqual([]);
  expect(messages(nested(33))).toEqual(["Changes are nested 33 deep here; the limit is 32."]);
});

test("Markdown nests 64 deep, and no deeper", () => {
  expect(messages(`${"> ".repeat(63)}a`)).toEqual([]);
  expect(messages(`${"> ".repeat(64)}a`)).toEqual(["Markdown is nested 65 deep here; the limit is 64."]);
  expect(messages(`${"> ".repeat(199)}a`)).toEqual(["Markdown is nested 200 deep here; the limit is 64."]);
});

test("thousands of unclosed fences are refused at once", () => {
  expect(findingsOf(`a\n\n${":::ins{cid=1}\nb\n\n".repeat(5000)}`)).toEqual(["3:1 error limit"]);
});
