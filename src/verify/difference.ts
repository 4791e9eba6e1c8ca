// Whether an answer is the edition's, and the first field in which it is not.

import { parseBits, parseHex } from "../bits/octets.ts";
import { fieldsIn } from "../define/descriptor/kinds.ts";
import type { LayoutDescriptor } from "../define/descriptor/types.ts";
import { type Path, partAt, stepsOf, valuesOf, withPart } from "../define/form/shape.ts";
import { isRecord } from "../define/json.ts";
import type { FieldSpan, Json, Stream } from "../define/model.ts";
import { once } from "../support/memoize.ts";
import type { Case, Subject } from "./case.ts";
import type { Answer } from "./program.ts";

/** Languages print the last digits of a fraction differently. */
const RELATIVE_ERROR = 1e-9;

export interface Difference {
  readonly message: string;
  /** Among the values, where that is known. */
  readonly path?: string;
  readonly span?: FieldSpan;
}

const shown = (value: Json | undefined): string =>
  value === undefined ? "nothing" : JSON.stringify(value).slice(0, 200);

/** The least step of any scaled number, here or in a nested layout. */
function finestStep(layout: LayoutDescriptor): number {
  const fields = layout.variants.flatMap(({ members }) => members.flatMap(({ field }) => fieldsIn(field)));
  const steps = fields.map((field) =>
    field.kind === "layout" ? finestStep(field.layout) : "scale" in field && field.scale ? field.scale : Infinity,
  );
  return steps.reduce((least, step) => Math.min(least, step), Infinity);
}

function firstDifference(
  expected: Json | undefined,
  given: Json | undefined,
  path: Path,
  step: () => number,
): Path | undefined {
  if (
    typeof expected === "number" &&
    typeof given === "number" &&
    !(Number.isInteger(expected) && Number.isInteger(given))
  ) {
    const error = Math.abs(expected - given);
    const isNear = error <= RELATIVE_ERROR * Math.max(1, Math.abs(expected));
    // In a wide or finely scaled field, a whole step is less than the relative error.
    return error === 0 || (isNear && error < step() / 2) ? undefined : path;
  }
  const areLists = Array.isArray(expected) && Array.isArray(given);
  if (!areLists && !(isRecord(expected) && isRecord(given))) return expected === given ? undefined : path;
  for (const key of new Set([expected, given].flatMap((part) => Object.keys(Object(part))))) {
    const at = areLists ? Number(key) : key;
    const found = firstDifference(partAt(expected, [at]), partAt(given, [at]), [...path, at], step);
    if (found) return found;
  }
  return undefined;
}

/** Each form that the program gives must be right: `bits`, `hex` or both. */
function bitDifference({ bits, order, spans, path }: Stream, output: Json): Difference | undefined {
  const given = valuesOf(partAt(output, stepsOf(path)));
  const forms: [own: string, theirs: string][] = [];
  try {
    if (typeof given.bits === "string") forms.push([bits, parseBits(given.bits)]);
    if (typeof given.hex === "string")
      forms.push([bits.padEnd(8 * Math.ceil(bits.length / 8), "0"), parseHex(given.hex, order)]);
  } catch {
    forms.length = 0;
  }
  if (forms.length === 0) return { message: `it gives no readable "bits" or "hex"${path && ` in ${path}`}` };
  const [own, theirs] = forms.find(([a, b]) => a !== b) ?? [];
  if (own === undefined || theirs === undefined) return undefined;
  const at = [...own].findIndex((bit, index) => bit !== theirs[index]);
  const span = spans.find(({ start, width }) => at >= start && at < start + width);
  if (!span) return { message: `it sends ${theirs.length} bits, not ${own.length}` };
  const [wanted, sent] = [own, theirs].map((all) => all.slice(span.start, span.start + Math.min(span.width, 128)));
  return {
    message: `from bit ${span.start} it sends ${sent || "nothing"}, not ${wanted}`,
    path: span.path ?? span.field,
    span,
  };
}

function encodedDifference(subject: Subject, input: Json, output: Json): Difference | undefined {
  const { streams, output: expected } = subject.run(input);
  const inBits = streams.map((stream) => bitDifference(stream, output)).find(Boolean);
  const withoutBits = (whole: Json): Json | undefined =>
    streams.reduce<Json | undefined>((rest, { path }) => withPart(rest, stepsOf(path), null), whole);
  return inBits ?? valueDifference(subject, withoutBits(expected), withoutBits(output));
}

function valueDifference(
  subject: Subject,
  expected: Json | undefined,
  output: Json | undefined,
): Difference | undefined {
  const step = once(() => (subject.kind === "layout" ? finestStep(subject.descriptor) : Infinity));
  const path = firstDifference(expected, output, [], step);
  return (
    path && {
      message: `it gives ${shown(partAt(output, path))}, not ${shown(partAt(expected, path))}`,
      path: path.join(".") || undefined,
    }
  );
}

/** Any refusal equals any other. */
export function differenceOf(
  subject: Subject,
  { direction, input, expected, field }: Case,
  answer: Answer,
): Difference | undefined {
  if ("fault" in answer) return { message: answer.fault, path: field };
  if ("error" in expected)
    return "error" in answer
      ? undefined
      : { message: `it accepts what must be refused: ${expected.error}`, path: field };
  if ("error" in answer) return { message: `it refuses what is legal: ${answer.error}`, path: field };
  return direction === "encode"
    ? encodedDifference(subject, input, answer.output)
    : valueDifference(subject, expected.output, answer.output);
}
