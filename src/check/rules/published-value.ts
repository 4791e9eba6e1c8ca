import { parseBits, parseHex } from "../../bits/octets.ts";
import { isRecord, joinPath, quoted } from "../../define/json.ts";
import type { Json, Run, Stream } from "../../define/model.ts";
import { errorAt, type Finding, messageOf } from "../../document/findings.ts";
import type { Edition, Vector } from "../../edition/model.ts";
import { pinpoint } from "../../project/pinpoint.ts";
import type { Rule, Subject } from "../rule.ts";

function fieldAt({ spans }: Stream, bit: number): string {
  const span = spans.find(({ start, width }) => bit >= start && bit < start + width);
  if (!span) return "what follows the last field";
  const name = [...span.group, span.name].join(" › ");
  return span.layout ? `${name} (${span.layout}.${span.field})` : name;
}

function bitDifference(stream: Stream, key: "bits" | "hex", published: string): string | undefined {
  const wanted = key === "hex" ? parseHex(published, stream.order) : parseBits(published);
  const given = key === "hex" ? parseHex(stream.hex, stream.order) : stream.bits;
  if (given === wanted) return undefined;
  const bit = [...wanted.padEnd(given.length)].findIndex((digit, index) => digit !== given[index]);
  const place = `B${bit}${stream.path && ` of ${stream.path}`}`;
  const lengths = given.length === wanted.length ? "" : ` It has ${given.length} bits, not ${wanted.length}.`;
  return `The first bit that differs is ${place}, in ${fieldAt(stream, bit)}.${lengths} Published: ${published}. Now: ${stream[key]}.`;
}

function partOf(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value[Number(key)];
  return isRecord(value) ? value[key] : undefined;
}

/** The first place where the output lacks what is published. It may have more. */
function difference(published: Json, actual: unknown, path: string, run: Run): string | undefined {
  const name = path || "The output";
  if (typeof published !== "object" || published === null || typeof actual !== "object" || actual === null) {
    return published === actual ? undefined : `${name} is ${quoted(actual)}, not ${quoted(published)}.`;
  }
  if (Array.isArray(published) && Array.isArray(actual) && published.length !== actual.length) {
    return `${name} has ${actual.length} items, not ${published.length}.`;
  }
  const stream = run.streams.find((candidate) => candidate.path === path);
  for (const [key, part] of Object.entries(published)) {
    const isBits = stream && (key === "bits" || key === "hex") && typeof part === "string";
    const found = isBits
      ? bitDifference(stream, key, part)
      : difference(part, partOf(actual, key), joinPath(path, key), run);
    if (found) return found;
  }
  return undefined;
}

function mismatch(published: Json, run: Run): string | undefined {
  try {
    return difference(published, run.output, "", run);
  } catch (thrown) {
    return `"expect" cannot be read: ${messageOf(thrown)}`;
  }
}

const ID = "published-value";

export function wrongValues({ project, definitions }: Edition, vectors: readonly Vector[]): Finding[] {
  return vectors.flatMap(({ id, run, at }) => {
    const example = definitions.get(id)?.definition;
    if (!run || example?.kind !== "example" || example.expect === undefined) return [];
    const found = mismatch(example.expect, run);
    if (!found) return [];
    const message = `The example "${id}" no longer gives its published value. ${found}`;
    return errorAt(ID, message, pinpoint(project.files, at, "expect:"));
  });
}

export const publishedValue = {
  id: ID,
  check: ({ edition }: Pick<Subject, "edition">): Finding[] =>
    edition.selection.working ? wrongValues(edition, edition.vectors) : [],
} satisfies Rule;
