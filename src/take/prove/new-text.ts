// Whether a paragraph or row of the draft is the one that the file inserts, and not another proposal's that is much like it.
import { toLatex } from "../../adopt/math/latex.ts";
import { withoutNumber } from "../../adopt/outline/equations.ts";
import { plainId } from "../../document/figure-ids.ts";
import { covers } from "../../document/range.ts";
import type { WordRun } from "../../office/docx/model.ts";
import { runsText } from "../../office/docx/text.ts";
import { linesIn, paragraphsIn, wordingFault } from "../match/wording.ts";
import type { PrintedLine, PrintedUnit } from "../printed/units.ts";
import { overlaps } from "../text.ts";
import { type Item, isDeleted } from "../word/model.ts";
import type { Reading } from "./reading.ts";

type MathRun = Extract<WordRun, { type: "math" }>;

const bare = (latex: string): string => latex.replace(/[\s{}]/g, "");

export const isSameEquation = (run: MathRun, { value }: { value: string }): boolean =>
  bare(value) === bare(withoutNumber(toLatex(run.omml)));

/** A moved equation keeps its source, which may be spelled otherwise than Word's converts. */
function isMoved(run: MathRun, { before }: Reading): boolean {
  return [...before.places.keys()].some(
    ({ unit }) =>
      unit.type === "stretch" &&
      isDeleted(unit) &&
      unit.runs.old.some((old) => old.run.type === "math" && runsText([old.run]) === runsText([run])),
  );
}

function hasEquations(paragraphs: readonly Item[], lines: readonly PrintedLine[], reading: Reading): boolean {
  const printed = lines
    .flatMap(({ node, spans }) => [node, ...spans.map((span) => span.node)])
    .filter((node) => node.type === "math" || node.type === "inlineMath");
  const typed = paragraphs.flatMap((item) =>
    item.unit.type === "stretch"
      ? item.unit.runs.now.flatMap((placed) => (placed.run.type === "math" && overlaps(placed, item) ? placed.run : []))
      : [],
  );
  // The converter parts some equations, and makes text of others.
  if (typed.length !== printed.length) return true;
  return typed.every((run) => printed.some((node) => isSameEquation(run, node)) || isMoved(run, reading));
}

function hasReferences(paragraphs: readonly Item[], lines: readonly PrintedLine[], { converter }: Reading): boolean {
  const targets = lines.flatMap(({ spans }) =>
    spans.flatMap(({ node }) => (node.type === "reference" ? plainId(node.target) : [])),
  );
  const typed = paragraphs.flatMap((item) =>
    item.unit.type === "stretch" ? converter.references(item.unit, "now").filter((found) => covers(item, found)) : [],
  );
  return typed.length !== targets.length || typed.every(({ node }) => targets.includes(node.id));
}

/** How they differ, as a clause of a sentence. */
export function newTextFault(item: Item, unit: PrintedUnit, reading: Reading): string | undefined {
  const [paragraphs, lines] = [paragraphsIn([item]), linesIn([unit])];
  if (!hasEquations(paragraphs, lines, reading)) return "the draft has another equation";
  if (!hasReferences(paragraphs, lines, reading)) return "the draft has another reference";
  return wordingFault([item], [unit]);
}
