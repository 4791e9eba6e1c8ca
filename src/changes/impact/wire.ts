// Whether changes alter a transmitted bit or the set of legal values.
import type { Run } from "../../define/model.ts";
import { placeText } from "../../document/findings.ts";
import type { Edition } from "../../edition/model.ts";
import type { Comparison } from "../comparison.ts";
import { callsOf } from "../sites.ts";
import { isReordered, wireShape } from "./fields.ts";
import { encodersSteeredBy } from "./opaque-calls.ts";
import { typedFigureDoubts } from "./typed-figures.ts";

export interface Verdict {
  readonly wire: boolean | "unknown";
  /** Sentences. None for `false`. */
  readonly reasons: string[];
}

const REFUSED = "refused";

const bitsOf = (run: Run | undefined): string | undefined => run?.streams.map(({ bits }) => bits).join(" ");

/** The bits that an edition's encoder gives for the input of another's example. */
function bitsIn(edition: Edition, encoder: string, input: unknown): string | undefined {
  const definition = edition.definitions.get(encoder)?.definition;
  if (!definition || !("run" in definition)) return undefined;
  try {
    return bitsOf(definition.run(input));
  } catch {
    return REFUSED;
  }
}

/** An example whose input alone changes says nothing of the format, so each input is given to both encoders. */
function exampleReasons(id: string, before: Edition, after: Edition): string[] {
  const sides = [before, after];
  const differing = sides.flatMap((edition) => {
    const example = edition.definitions.get(id)?.definition;
    if (example?.kind !== "example") return [];
    const [was, is] = sides.map((side) => bitsIn(side, example.of.id, example.input));
    return was !== undefined && is !== undefined && was !== is ? { refused: was === REFUSED || is === REFUSED } : [];
  });
  if (differing.length === 0) return [];
  if (differing.some(({ refused }) => !refused)) return [`The input of the example "${id}" gives other bits.`];
  const [was, is] = sides.map((side) => bitsOf(side.vector(id)?.run));
  // Where a key is renamed or added, each encoder refuses the other's input, and only the results can tell.
  if (differing.length === 2 && was && is) return was === is ? [] : [`The example "${id}" has other bits.`];
  return [`The input of the example "${id}" is legal in one edition only.`];
}

function definitionReasons(id: string, before: Edition, after: Edition): string[] {
  const [was, is] = [before.definitions.get(id)?.definition, after.definitions.get(id)?.definition];
  const { kind } = is ?? was ?? {};
  if (kind === "example") return exampleReasons(id, before, after);
  if (kind !== "layout" && kind !== "codec" && kind !== "rule") return [];
  if (!was || !is) return [`The ${kind} "${id}" is ${is ? "added" : "removed"}.`];
  if (was.kind !== "layout" || is.kind !== "layout") return [];
  if (wireShape(was) !== wireShape(is)) return [`The layout "${id}" has other bits or other legal values.`];
  return isReordered(was, is) ? [`The layout "${id}" sends its fields in another order.`] : [];
}

export function wireVerdict(comparison: Comparison): Verdict {
  const { base, before, after, changes } = comparison;
  const rerun = after.definitions.changedFrom(before.definitions);
  const shown = rerun.flatMap((id) => definitionReasons(id, before, after));
  if (shown.length > 0) return { wire: true, reasons: shown };
  const calls = changes.flatMap((change) => callsOf(base.project, change));
  const doubts = calls.flatMap((call) => {
    const encoders = encodersSteeredBy(call, comparison, rerun).map((id) => `"${id}"`);
    return encoders.length > 0
      ? `${placeText(call)} may steer the code of ${encoders.join(", ")}, and no example shows a difference.`
      : [];
  });
  const reasons = [...doubts, ...typedFigureDoubts(comparison)];
  return { wire: reasons.length > 0 ? "unknown" : false, reasons };
}
