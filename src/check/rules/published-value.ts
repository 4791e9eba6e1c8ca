import { parseBits, parseHex } from "../../bits/octets.ts";
import { isRecord, joinPath, quoted } from "../../define/json.ts";
import type { Json, Run, Stream } from "../../define/model.ts";
import { errorAt, type Finding, messageOf } from "../../document/findings.ts";
import { pinpoint } from "../../project/pinpoint.ts";
import type { Rule, Subject } from "../rule.ts";

function bitDifference(stream: Stream, key: "bits" | "hex", published: string): string | undefined {
  const wanted = key === "hex" ? parseHex(published, stream.order) : parseBits(published);
  const given = key === "hex" ? parseHex(stream.hex, stream.order) : stream.bits;
  if (given === wanted) return undefined;
  const bit = [...wanted.padEnd(given.length)].findIndex((digit, index) => digit !== given[index]);
  const span = stream.spans.find(({ start, width }) => bit >= start && bit < start + width);
  const field = span
    ? `${[...span.group, span.name].join(" › ")}${span.layout ? ` (${span.layout}.${span.field})` : ""}`
    : "what follows the last field";
  const lengths = given.length === wanted.length ? "" : ` It has ${given.length} bits, not ${wanted.length}.`;
  return `The first bit that differs is B${bit}${stream.path && ` of ${stream.path}`}, in ${field}.${lengths} Published: ${published}. Now: ${stream[key]}.`;
}

function difference(published: Json, actual: unknown, path: string, run: Run): string | undefined {
  if (typeof published !== "object" || published === null || typeof actual !== "object" || actual === null) {
    return published === actual ? undefined : `${path || "The output"} is ${quoted(actual)}, not ${quoted(published)}.`;
  }
  if (Array.isArray(published) && Array.isArray(actual) && published.length !== actual.length) {
    return `${path || "The output"} has ${actual.length} items, not ${published.length}.`;
  }
  const stream = run.streams.find((candidate) => candidate.path === path);
  for (const [key, part] of Object.entries(published)) {
    const found =
      stream && (key === "bits" || key === "hex") && typeof part === "string"
        ? bitDifference(stream, key, part)
        : difference(
            part,
            Array.isArray(actual) ? actual[Number(key)] : isRecord(actual) && actual[key],
            joinPath(path, key),
            run,
          );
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

export const publishedValue = {
  id: "published-value",
  check({ edition }: Pick<Subject, "edition">): Finding[] {
    if (!edition.selection.working) return [];
    return edition.vectors.flatMap(({ id, run, at }) => {
      const example = edition.definitions.get(id)?.definition;
      const found = run && example?.kind === "example" && example.expect !== undefined && mismatch(example.expect, run);
      if (!found) return [];
      return errorAt(
        this.id,
        `The example "${id}" no longer gives its published value. ${found}`,
        pinpoint(edition.project.files, at, "expect:"),
      );
    });
  },
} satisfies Rule;
