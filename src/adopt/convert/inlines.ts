import type { Styled } from "../../document/nodes.ts";
import type { SourceInline } from "../../document/source-nodes.ts";
import type { RunFormat, WordRun } from "../../office/docx/model.ts";
import { allWords, isSpace, OBJECT } from "../line.ts";
import { toLatex } from "../math/latex.ts";
import { isTypewriter } from "./code.ts";
import { type Context, inside, markerOf } from "./context.ts";
import { convertGraphic, placeholder, standIn } from "./graphics.ts";
import { type Mark, nest, type Piece, replaceRanges } from "./pieces.ts";
import { bookmarkOf } from "./references.ts";

type Look = "bold" | "italic" | "underline";

export const styled = (type: Styled["type"]): Mark => ({ key: type, wrap: (children) => ({ type, children }) });

const LOOKS: readonly (readonly [Look | "strike", Mark])[] = [
  ["bold", styled("strong")],
  ["italic", styled("emphasis")],
  ["underline", styled("add")],
  ["strike", styled("strike")],
];

export const linked = (url: string): Mark => ({
  key: `link ${url}`,
  wrap: (children) => ({ type: "link", url, children }),
});

export function urlOf({ link, fields }: WordRun): string | undefined {
  const url = link ?? fields.map(({ code }) => /^HYPERLINK\s+"?([^\s"]+)/.exec(code)?.[1]).findLast(Boolean);
  return url && /^(https?|ftp|mailto):/i.test(url) ? url : undefined;
}

function marksOf(run: WordRun, given: RunFormat, context: Context): Mark[] {
  const marks: Mark[] = [];
  if (run.revision) {
    const marker = markerOf(run.revision, context);
    marks.push({
      key: `${marker.kind} ${marker.cids}`,
      holdsSpace: true,
      wrap: (children) => ({ type: "change", ...marker, children }),
    });
  }
  if (run.type !== "text" || run.format.hidden) return marks;
  const url = urlOf(run);
  if (url) marks.push(linked(url));
  // A link's underline says only that it is one.
  const isLink = run.link !== undefined || run.fields.some(({ code }) => code.startsWith("HYPERLINK"));
  for (const [look, mark] of LOOKS)
    if (run.format[look] && !given[look] && !(isLink && look === "underline")) marks.push(mark);
  return run.format.script ? [...marks, styled(run.format.script)] : marks;
}

function nodesOf(run: Exclude<WordRun, { type: "text" }>, context: Context): SourceInline[] {
  if (run.type === "graphic") return convertGraphic(run, context);
  if (run.type === "textBox") return run.graphic ? convertGraphic(run.graphic, context) : [];
  if (run.type === "note") return [{ type: "footnote", children: inside(run.blocks, { ...context, inHeader: false }) }];
  const value = run.type === "math" ? toLatex(run.omml) : "";
  return value ? [{ type: "inlineMath", value }] : [];
}

/** Hidden text must not print, so it goes into a file. Runs that follow each other go into one. */
function hiddenPieces(runs: readonly WordRun[], from: number, context: Context): Piece[] {
  const isHidden = (run: WordRun | undefined): boolean => run?.type === "text" && run.format.hidden === true;
  if (isHidden(runs[from - 1])) return [];
  let text = "";
  for (let at = from, run = runs[at]; run?.type === "text" && isHidden(run); run = runs[++at]) text += run.text;
  if (text.trim() === "") return [];
  const path = context.assets.add(`${context.name}-hidden`, ".txt", Buffer.from(`${text}\n`));
  return [
    { text: OBJECT, node: placeholder(standIn("hidden-text", `hidden text, kept as ${path}`, context)), marks: [] },
  ];
}

/** Such a character means something only in its own font. */
function noteSymbols(text: string, { note }: Context): void {
  for (const phrase of text.match(/[\ue000-\uf8ff]/g) ?? []) {
    const code = phrase.charCodeAt(0).toString(16).toUpperCase();
    note({ kind: "symbol", message: `The character U+${code} belongs to a symbol font, and will not print.`, phrase });
  }
}

/** The looks in `given` are no emphasis. A space at the start stays only in the middle of a line. */
export function piecesOf(runs: readonly WordRun[], given: RunFormat, context: Context, midLine = false): Piece[] {
  let afterSpace = !midLine;
  return runs.flatMap((run, index): Piece[] => {
    if (run.type === "text" && run.format.hidden) return hiddenPieces(runs, index, context);
    const marks = marksOf(run, given, context);
    if (run.type !== "text") {
      afterSpace &&= run.type === "textBox";
      return nodesOf(run, context).map((node) => ({ text: OBJECT, node, marks }));
    }
    noteSymbols(run.text, context);
    const [code, bookmark] = [context.fontMarksCode && isTypewriter(run), bookmarkOf(run)];
    const spaced = context.keepsTabs
      ? run.text.replace(/ *\t */g, "\t").replace(/ {2,}/g, " ")
      : run.text.replace(/[ \t]{2,}|\t/g, " ");
    const text = afterSpace && !run.revision ? spaced.replace(/^ /, "") : spaced;
    if (text) afterSpace = /[ \t\n]$/.test(text) && !run.revision;
    return text
      .split(/ ?(\n) ?/)
      .filter(Boolean)
      .map((part) =>
        part === "\n" ? { text: part, node: { type: "break" }, marks } : { text: part, code, marks, bookmark },
      );
  });
}

function trimmed(pieces: readonly Piece[]): Piece[] {
  const isFilled = ({ text }: Piece): boolean => text.trim() !== "";
  const kept = pieces.slice(Math.max(0, pieces.findIndex(isFilled)), pieces.findLastIndex(isFilled) + 1);
  return kept.map((piece, index) => {
    const text = index === 0 ? piece.text.trimStart() : piece.text;
    return { ...piece, text: index === kept.length - 1 ? text.trimEnd() : text };
  });
}

function withReferences(pieces: readonly Piece[], { targets, note }: Context): readonly Piece[] {
  const links: { start: number; bookmark: string; text: string }[] = [];
  let line = "";
  for (const [index, { text, bookmark }] of pieces.entries()) {
    const last = links.at(-1);
    if (bookmark && last && pieces[index - 1]?.bookmark === bookmark) last.text += text;
    else if (bookmark) links.push({ start: line.length, bookmark, text });
    line += text;
  }
  const found = targets.find(
    line,
    (offset) => links.find(({ start, text }) => offset >= start && offset < start + text.length),
    note,
  );
  const worded = links.filter(({ start, text }) =>
    found.every((one) => one.end <= start || one.start >= start + text.length),
  );
  let offset = 0;
  const live = pieces.map((piece) => {
    const link = worded.find(({ start, text }) => offset >= start && offset < start + text.length);
    const url = link && targets.urlOf(link.bookmark);
    offset += piece.text.length;
    return url ? { ...piece, marks: [...piece.marks, linked(url)] } : piece;
  });
  return found.length > 0 ? replaceRanges(live, found) : live;
}

/** `given` are the looks that the line has by its role, and so are no emphasis where they cover all of it. */
export function convertRuns(runs: readonly WordRun[], context: Context, given: readonly Look[] = []): SourceInline[] {
  const upright = runs.filter((run) => !run.format.script && !isSpace(run));
  const looks = [...given, ...(context.inHeader ? (["bold"] as const) : [])];
  const covering = Object.fromEntries(looks.map((look) => [look, allWords(upright, (run) => run.format[look])]));
  const pieces = trimmed(piecesOf(runs, covering, context));
  return nest(runs.some((run) => context.targets.isVersion(run)) ? pieces : withReferences(pieces, context));
}

export const convertTitle = (runs: readonly WordRun[], context: Context): SourceInline[] =>
  convertRuns(
    runs.map((run) => (run.type === "text" ? { ...run, text: run.text.replaceAll("\n", " ") } : run)),
    context,
    ["bold", "italic", "underline"],
  );
