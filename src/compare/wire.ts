// Whether changes alter a transmitted bit or the set of legal values.
import { placeText } from "../document/findings.ts";
import type { Edition } from "../edition/model.ts";
import type { Comparison } from "./comparison.ts";
import { wireShape } from "./fields.ts";
import { encodersSteeredBy } from "./opaque-calls.ts";
import { callsOf } from "./sites.ts";

export interface Verdict {
  readonly wire: boolean | "unknown";
  /** Sentences. None for `false`. */
  readonly reasons: string[];
}

/** The bits that an edition's encoder gives for the input of another's example. */
function bitsIn(edition: Edition, encoder: string, input: unknown): string | undefined {
  const definition = edition.definitions.get(encoder)?.definition;
  if (!definition || !("run" in definition)) return undefined;
  try {
    return definition
      .run(input)
      .streams.map(({ bits }) => bits)
      .join(" ");
  } catch {
    return "refused";
  }
}

/** An example whose input alone changes says nothing of the format, so each input is given to both encoders. */
function exampleReasons(id: string, before: Edition, after: Edition): string[] {
  const pairs = [before, after].flatMap((edition) => {
    const example = edition.definitions.get(id)?.definition;
    return example?.kind === "example"
      ? [[before, after].map((side) => bitsIn(side, example.of.id, example.input))]
      : [];
  });
  const differing = pairs.filter(([was, is]) => was !== undefined && is !== undefined && was !== is);
  const bitsOf = (edition: Edition): string | undefined =>
    edition
      .vector(id)
      ?.run?.streams.map(({ bits }) => bits)
      .join(" ");
  // Each encoder refuses the other's input where a key was renamed, and the bits are the same all the same.
  const renamed =
    differing.length === 2 && differing.every((pair) => pair.includes("refused")) && bitsOf(before) === bitsOf(after);
  if (differing.length === 0 || renamed) return [];
  return [
    `The input of the example "${id}" ${differing.some((pair) => !pair.includes("refused")) ? "gives other bits" : "is legal in one edition only"}.`,
  ];
}

function definitionReasons(id: string, before: Edition, after: Edition): string[] {
  const [was, is] = [before.definitions.get(id)?.definition, after.definitions.get(id)?.definition];
  const { kind } = is ?? was ?? {};
  if (kind === "example") return exampleReasons(id, before, after);
  if (kind !== "layout" && kind !== "codec" && kind !== "rule") return [];
  if (!was || !is) return [`The ${kind} "${id}" is ${is ? "added" : "removed"}.`];
  const differs = was.kind === "layout" && is.kind === "layout" && wireShape(was) !== wireShape(is);
  return differs ? [`The layout "${id}" has other bits or other legal values.`] : [];
}

export function wireVerdict({ base, before, after, changes }: Comparison): Verdict {
  const rerun = after.definitions.changedFrom(before.definitions);
  const shown = rerun.flatMap((id) => definitionReasons(id, before, after));
  if (shown.length > 0) return { wire: true, reasons: shown };
  const calls = changes.flatMap((change) => callsOf(base.project, change));
  const doubts = calls.flatMap((call) => {
    const encoders = encodersSteeredBy(call, after, rerun).map((id) => `"${id}"`);
    return encoders.length > 0
      ? `${placeText(call)} may steer the code of ${encoders.join(", ")}, and no example shows a difference.`
      : [];
  });
  return { wire: doubts.length > 0 ? "unknown" : false, reasons: doubts };
}
