// Random edits of a random project's Word file, and two readers that say what a file reads as.
import fc from "fast-check";
import { all, at, outline, pandocText } from "../support/docx.ts";
import { ledger } from "../support/projects.ts";
import { randomProject } from "../support/random-project.ts";
import { shownText, WordEditor } from "../support/word-editor.ts";

const KINDS = [
  "replace",
  "replace",
  "insert",
  "delete",
  "letter",
  "format",
  "add",
  "remove",
  "split",
  "join",
  "heading",
  "move",
  "row",
  "no row",
  "column",
  "footnote",
] as const;
const WORDS = [
  "alpha",
  "beta",
  "gamma",
  "x*y*z",
  "[1](2)",
  "a_b_",
  "$5",
  ":ins[x]{cid=1}",
  "<b>",
  "a|b",
  "#",
  "`q`",
  "\\",
  "“é”",
  "&amp;",
  "1)",
  "-",
  "$x$",
  '"',
];

export const EDIT_CIDS = ["11", "12", "13"];

const edit = fc.record({
  kind: fc.constantFrom(...KINDS),
  cid: fc.constantFrom(...EDIT_CIDS),
  place: fc.nat(1000),
  other: fc.nat(1000),
  words: fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }).map((words) => words.join(" ")),
});

/** All of the project's own changes are approved, so no edit meets a proposal. */
export const randomCase = fc.record({
  files: randomProject.map((files) => ({
    ...files,
    "comments/ballot.yaml": ledger(
      ...[1, 2, 3, 4].map((cid) => ({ cid })),
      ...EDIT_CIDS.map((cid) => ({ cid, status: "open" })),
    ),
  })),
  edits: fc.array(edit, { minLength: 1, maxLength: 5, size: "max" }),
});

const styleOf = (paragraph) => at(paragraph, "w:pPr", "w:pStyle")?.attributes["w:val"] ?? "";

/** The typed words of a paragraph: not its label, tags, references or values. */
function typedWords(paragraph) {
  const computed =
    /^NOTE.*?—|^Table [\d-]+—|\(#[^)]*\)|(?:Table |Figure )?\d[\d-]* \((?:Status field|Formats)\)|(?<![\d.] ?)\d+(?![ .]?\d)/g;
  const text = shownText(paragraph).replace(computed, (found) => " ".repeat(found.length));
  return Array.from(text.matchAll(/\S+/g), ({ 0: word, index }) => ({ start: index, end: index + word.length }));
}

/** Each edit has a paragraph or a table to itself, but for edits of words, which may share a paragraph. */
export function applyEdits(docx: Uint8Array, edits, { tracking = true } = {}) {
  const word = new WordEditor(docx);
  word.tracking = tracking;
  const paragraphs = word.paragraphs();
  const [first, last] = ["General", "Formats"].map((title) =>
    paragraphs.findIndex((one) => shownText(one).replace(/\(#.*/, "") === title),
  );
  const notes = paragraphs.filter((one) => styleOf(one) === "FootnoteText");
  const own = [...paragraphs.slice(first + 1, last), ...notes].filter(
    (one) => styleOf(one) !== "Equation" && typedWords(one).length > 0,
  );
  const [used, reworded, tables] = [new Set(), new Map(), new Set()];
  for (const { kind, cid, place, other, words } of edits) {
    word.author = `CID ${cid}`;
    const fits = (one) => {
      const table = word.parentOf(one, "w:tbl");
      const isText = /^(BodyText|List(Bullet|Number))$/.test(styleOf(one));
      if (used.has(one) || tables.has(table)) return false;
      if (/row|column/.test(kind))
        return (
          table &&
          styleOf(one) !== "CellHeading" &&
          !all(table, "w:p").some((inner) => used.has(inner) || reworded.has(inner))
        );
      if (/remove|split|join|move|heading/.test(kind))
        return isText && !reworded.has(one) && all(one, "m:oMath", "w:footnoteReference").length === 0;
      return kind === "add" ? isText || styleOf(one) === "CellBody" : kind !== "footnote" || isText;
    };
    const candidates = own.filter(fits);
    const paragraph = candidates[place % candidates.length];
    if (!paragraph) continue;
    const spans = typedWords(paragraph);
    const { start, end } = spans[other % spans.length];
    const siblings = word.parentOf(paragraph).children;
    const next = siblings[siblings.indexOf(paragraph) + 1];
    const isBody = (one) => own.includes(one) && styleOf(one) === "BodyText" && !used.has(one) && !reworded.has(one);
    if (/replace|insert|delete|letter|format|footnote/.test(kind)) {
      // Later edits of a paragraph go before the earlier ones, and leave a word between.
      if (end + 6 > (reworded.get(paragraph) ?? Number.POSITIVE_INFINITY)) continue;
      reworded.set(paragraph, start);
    } else if (kind !== "add") used.add(paragraph);
    if (/row|column/.test(kind)) tables.add(word.parentOf(paragraph, "w:tbl"));
    if (kind === "replace") word.replace(paragraph, start, end, words);
    if (kind === "insert")
      word.replace(
        paragraph,
        start,
        start,
        `${words} `,
        other % 3 || /Heading|Caption/.test(styleOf(paragraph)) ? [] : ["b"],
      );
    if (kind === "delete" && spans.length > 1)
      word.replace(paragraph, start, shownText(paragraph)[end] === " " ? end + 1 : end, "");
    if (kind === "letter") word.replace(paragraph, start + 1, start + 1, "q");
    if (kind === "format" && !/Heading|Caption/.test(styleOf(paragraph)))
      word.formatRange(paragraph, start, end, other % 2 ? "i" : "b");
    if (kind === "footnote") word.replace(paragraph, end, end, word.footnote(`See ${words}.`));
    if (kind === "add") used.add(paragraph).add(word.addAfter(paragraph, `New ${words} here.`));
    if (kind === "remove") word.remove(paragraph);
    if (kind === "split" && start > 0 && !/\d $/.test(shownText(paragraph).slice(0, start)))
      word.split(paragraph, start);
    if (kind === "join" && styleOf(paragraph) === "BodyText" && isBody(next)) used.add(next) && word.join(paragraph);
    if (kind === "heading") word.addAfter(word.addAfter(paragraph, `On ${words}`, "Heading2"), "Its text.", "BodyText");
    const target = own.filter(isBody).at(other % 2 ? -1 : 0);
    if (kind === "move" && target && styleOf(paragraph) === "BodyText")
      used.add(target) && word.move([paragraph], target);
    if (kind === "row") word.addRow(paragraph, ["new", words]);
    if (kind === "no row" && (tracking || all(word.rowOf(paragraph), "m:oMath").length === 0))
      word.removeRow(paragraph);
    if (kind === "column") word.addColumn(paragraph, 1 + (other % 2), ["Unit", words, "b", "c"]);
  }
  return word.bytes();
}

/** Without what differs by right: the title page, the contents list, tags, and the numbers of notes. */
function comparable(lines: string[]) {
  const bare = lines.map((line) =>
    line
      .replace(/\(#[\d, #]+\)/g, "")
      .replace(/NOTE( \d+)?—/, "NOTE—")
      .replace(/\s+/g, " ")
      .replace(/ (?=[.\]])/g, "")
      .trim(),
  );
  return bare
    .slice(bare.findLastIndex((line) => /^([\d.]+ |Header 1 )?General$/.test(line)))
    .filter((line) => /[^\s|]/.test(line));
}

/** With all changes accepted, as the tests' own reader has it. */
export const acceptedText = (docx: Uint8Array) =>
  comparable(
    outline(docx, "accept").map((line) =>
      line.replace(/(^|\| |¶ |\[)\w+: /g, "$1").replace(/^(—|[\d.]+[.)]?) (?!\()|¶/g, " "),
    ),
  );

/** The same by pandoc: a line for each paragraph and cell, with each word's emphasis. */
export function pandocAccepted(docx: Uint8Array) {
  const inline = (nodes, look = "") =>
    nodes
      .map(({ t, c }) => {
        if (t === "Str" || t === "Code")
          return (t === "Str" ? c : c[1]).replace(/[\p{L}\p{N}]/gu, (letter) => letter + look);
        if (t === "Strong" || t === "Emph") return inline(c, [...look, t === "Strong" ? "ᴮ" : "ᴵ"].sort().join(""));
        if (t === "Link" || t === "Span") return inline(c[1], look);
        if (t === "Note") return `[${blocks(c).join(" ")}]`;
        return t === "Math" ? "$" : Array.isArray(c) ? inline(c, look) : " ";
      })
      .join("");
  const blocks = (node) => {
    if (node?.t === "Para" || node?.t === "Plain") return [inline(node.c)];
    if (node?.t === "Header") return [`Header ${node.c[0]} ${inline(node.c[2])}`];
    if (node?.t === "Table") return [blocks(node.c).join(" ")];
    return typeof node === "object" && node ? Object.values(node).flatMap(blocks) : [];
  };
  return comparable(blocks(JSON.parse(pandocText(docx, "accept", "json")).blocks));
}
