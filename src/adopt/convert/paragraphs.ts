import type { SourceBlock } from "../../document/source-nodes.ts";
import type { WordParagraph, WordRun } from "../../office/docx/model.ts";
import { allWords, hasStyle, isBlank, isSpace, labelledRuns, lineText } from "../line.ts";
import { toLatex } from "../math/latex.ts";
import { type Context, changed } from "./context.ts";
import { convertRuns } from "./inlines.ts";

const INSTRUCTION = /^\s*(?:(?:\w+ )?editor\b|change|insert|delete|replace)/i;

function isInstruction(paragraph: WordParagraph): boolean {
  const { runs } = paragraph;
  return (
    hasStyle(paragraph, /instruction/) ||
    (allWords(runs, ({ format }) => format.bold && format.italic) && INSTRUCTION.test(lineText(runs)))
  );
}

function line(runs: readonly WordRun[], paragraph: WordParagraph, context: Context): SourceBlock[] {
  const role = isInstruction(paragraph) ? "instruction" : undefined;
  const implied = role ? (["bold", "italic"] as const) : [];
  const keepsTabs = context.looks?.keepsTabs(paragraph) ?? false;
  const children = convertRuns(
    runs,
    keepsTabs === Boolean(context.keepsTabs) ? context : { ...context, keepsTabs },
    implied,
  );
  if (paragraph.endsInEmptyLine && children.length > 0) children.push({ type: "break" });
  const node: SourceBlock = { type: "paragraph", ...(role && { role }), children };
  context.looks?.see(node, paragraph, context.inHeader ? [...implied, "bold"] : implied);
  return children.length > 0 ? [node] : [];
}

/** A paragraph is cut at each equation that stands on a line of its own. */
export function convertParagraph(paragraph: WordParagraph, context: Context): SourceBlock[] {
  if (paragraph.page) return [{ type: "thematicBreak", page: paragraph.page }];
  if (isBlank(paragraph) && (!paragraph.number || paragraph.number.format === "bullet")) {
    return paragraph.ruled && context.depth === 0 ? [{ type: "thematicBreak" }] : [];
  }
  const onlyMath = context.depth === 0 && paragraph.runs.every((run) => run.type === "math" || isSpace(run));
  const standsAlone = onlyMath && (paragraph.align === "center" || hasStyle(paragraph, /equation|formula/));
  const pieces: SourceBlock[][] = [];
  let waiting: WordRun[] = [];
  for (const run of labelledRuns(paragraph)) {
    const value = run.type === "math" && (run.display || standsAlone) ? toLatex(run.omml) : "";
    if (!value) waiting.push(run);
    else {
      pieces.push(line(waiting, paragraph, context), changed([{ type: "math", value }], run.revision, context));
      waiting = [];
    }
  }
  const blocks = [...pieces.flat(), ...line(waiting, paragraph, context)];
  const isQuote = hasStyle(paragraph, /^(quot(e|ations)|intense quote|block text)$/) && blocks.length > 0;
  return isQuote ? [{ type: "blockquote", children: blocks }] : blocks;
}
