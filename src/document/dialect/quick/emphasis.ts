import type { PhrasingContent } from "mdast";
import { OPERAND_END } from "../syntax.ts";
import { doubt, type Lines } from "./lines.ts";

/** A run of `*` or `_` that stands as text at `index` until a closing run takes it. */
export interface Opener {
  run: string;
  at: number;
  index: number;
}

/** A run at an offset, between two characters. */
interface Delimiter {
  run: string;
  at: number;
  before: string;
  after: string;
}

const isSpace = (character: string): boolean => /\s/.test(character);
const isPunctuation = (character: string): boolean => /[\p{P}\p{S}]/u.test(character);

/** CommonMark's flanking rule, for the run's side that faces `inner`. */
function flanks(inner: string, outer: string): boolean {
  return !isSpace(inner) && (!isPunctuation(inner) || isSpace(outer) || isPunctuation(outer));
}

/** Pairs only runs of equal length that nest properly. */
export function addRun(
  { run, at, before, after }: Delimiter,
  lines: Lines,
  nodes: PhrasingContent[],
  openers: Opener[],
): void {
  const [left, right] = [flanks(after, before), flanks(before, after)];
  const isAsterisk = run.startsWith("*");
  const opens = left && (isAsterisk ? !OPERAND_END.test(before) : !right || isPunctuation(before));
  const closes = right && (isAsterisk || !left || isPunctuation(after));
  const opener = closes ? openers.pop() : undefined;
  if (opener) {
    if (opener.run !== run || run.length > 2) doubt();
    const children = nodes.splice(opener.index + 1);
    nodes[opener.index] = lines.placed(
      { type: run.length === 1 ? "emphasis" : "strong", children },
      opener.at,
      at + run.length,
    );
    return;
  }
  if (opens && openers.push({ run, at, index: nodes.length }) > 8) doubt();
  nodes.push(lines.placed({ type: "text", value: run }, at, at + run.length));
}
