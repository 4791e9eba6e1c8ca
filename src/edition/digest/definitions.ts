// What a definition states and what an example gives, in format 2. Nothing that the tool words or draws counts.
import { wholeContent } from "../../define/descriptor/stated.ts";
import { isRecord, present, toJson } from "../../define/json.ts";
import type { Definition, ExampleDefinition, FieldSpan, Json, RuleDefinition, Run } from "../../define/model.ts";
import { switchSource } from "../../document/switch-source.ts";
import type { IsOn } from "../../project/modules/evaluation.ts";
import { addTo } from "../../support/collections.ts";
import type { Edition, Vector } from "../model.ts";
import { CodeContent } from "./code/content.ts";
import { blocksContent, singleSpaced } from "./content.ts";
import { digestOf, PART_DIGEST_LENGTH } from "./hash.ts";
import type { ParsedSources } from "./parsed-sources.ts";

/** Text that Markdown would read as one paragraph of these very words, or a number. It need not be parsed. */
const PLAIN = /^(?!NOTE|\w+[.)]( |$))[\p{L}\p{N}][\p{L}\p{N} ,.;()'"/=%+-]*$/u;

/** Any string may hold markers, and must count the same before they are added and after they are baked in. */
export function stringContent(text: string, state: IsOn, sources: ParsedSources): string {
  if (PLAIN.test(text)) return singleSpaced(text);
  const blocks = switchSource(sources.blocks(text), state);
  const [item, next] =
    blocks.length === 1 && blocks[0]?.type === "list" && blocks[0].marker === "dash" ? blocks[0].children : [];
  if (!item?.at || next) return blocksContent(blocks, { state });
  // A cell or a name prints "- 3 dB" and "+" as typed, so the sign of a lone item counts.
  const sign = text.split("\n")[item.at.line - 1]?.trim()[0];
  return singleSpaced(`${sign} ${blocksContent(item.children, { state })}`);
}

/** With sorted keys, as their order is the author's whim. */
function jsonContent(value: unknown, text: (value: string) => string, fraction: (value: number) => number): string {
  return JSON.stringify(toJson(value), (_key, part) => {
    if (typeof part === "string") return text(part);
    if (typeof part === "number" && !Number.isInteger(part)) return fraction(part);
    return isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;
  });
}

/** `3 * 0.1` says the same as `0.3`. */
const statedFraction = (value: number): number => Number(value.toPrecision(15));
/** An encoder may reorder its sums, and with them its rounding errors. */
const computedFraction = (value: number): number => (Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(10)));

/** Where no call has the rule's id written out, it may be any of those that compute theirs. */
function predicateDigests({ id }: RuleDefinition, edition: Edition, sources: ParsedSources): string[] {
  const { isOn } = edition.selection;
  const all = sources.predicates(edition, id);
  const named = all.filter((predicate) => predicate.id === id);
  const reading = { isOn, text: (value: string) => stringContent(value, isOn, sources), followsCode: true };
  const digests = (named.length > 0 ? named : all.filter((predicate) => predicate.id === undefined)).map(
    ({ node, scope }) => Buffer.from(digestOf(new CodeContent(reading).of(node, scope))).toString("hex"),
  );
  return [...new Set(digests)].sort();
}

function statedBy(definition: Definition, edition: Edition, sources: ParsedSources): unknown {
  const { title } = definition;
  switch (definition.kind) {
    case "layout":
      return wholeContent(definition.descriptor);
    case "figure":
      return definition.content();
    case "table":
      return { title, rows: definition.rows, grid: definition.grid(), notes: definition.notes };
    case "constant":
      return { title, value: definition.value, unit: definition.unit };
    case "rule":
      return { text: definition.text, predicates: predicateDigests(definition, edition, sources) };
    case "codec":
      return { title, rules: definition.rules.map(({ id }) => id) };
    case "example": {
      const { of, input, print } = definition;
      return { title, of: of.id, input, print: { ...print, lines: print.lines && present(print.lines) } };
    }
  }
}

function fieldsOf(stated: unknown): Map<string, Json[]> {
  const fields = new Map<string, Json[]>();
  const variants = isRecord(stated) && Array.isArray(stated.fields) ? stated.fields : [];
  for (const [key, field] of variants.flat()) addTo(fields, key, field);
  return fields;
}

/** Its digest, then `key=digest` for each field of a layout. */
export function definitionEntry(definition: Definition, edition: Edition, sources: ParsedSources): string {
  const text = (value: string): string => stringContent(value, edition.selection.isOn, sources);
  const digest = (value: unknown, length?: number): string =>
    digestOf(jsonContent(value, text, statedFraction), length);
  let stated: unknown;
  try {
    stated = statedBy(definition, edition, sources);
  } catch {
    // The fault is reported where the definition is printed.
    return "fails";
  }
  const fields = definition.kind === "layout" ? [...fieldsOf(stated)] : [];
  return [
    digest([definition.kind, stated]),
    ...fields.map(([key, field]) => `${encodeURI(key)}=${digest(field, PART_DIGEST_LENGTH)}`),
  ].join(" ");
}

/**
 * What an example prints that no definition states: a codec's stages and labels, the fields of layouts that are not
 * exported, and the lines that functions show.
 */
function computedBy({ of, print }: ExampleDefinition, run: Run, edition: Edition, sources: ParsedSources): unknown {
  const text = (value = ""): string => stringContent(value, edition.selection.isOn, sources);
  const field = ({ layout, name, width, value, meaning, group }: FieldSpan): unknown => {
    const isStated = layout !== undefined && edition.definitions.get(layout) !== undefined;
    return [width, group.map(text), isStated ? layout : [text(name), value, text(meaning)]];
  };
  const isStated = of.kind === "layout" && edition.definitions.get(of.id) !== undefined;
  return {
    of: isStated || of.kind === "codec" ? undefined : definitionEntry(of, edition, sources),
    stages: run.stages.flatMap(({ label, value }) =>
      print.stages?.includes(label) === false ? [] : [[text(label), value]],
    ),
    streams: of.kind === "codec" ? run.streams.map(({ label, spans }) => [text(label), spans.map(field)]) : undefined,
    lines: present(print.lines).flatMap((line) => {
      const show = typeof line === "string" ? line : line.show;
      return typeof show === "function" ? run.streams.map((stream) => String(show(stream))) : [];
    }),
  };
}

/** The words of a refusal are the tool's, so they do not count. */
export function vectorEntry({ id, run }: Vector, edition: Edition, sources: ParsedSources): string {
  const example = edition.definitions.get(id)?.definition;
  if (!run || example?.kind !== "example") return "refused";
  try {
    return digestOf(jsonContent([run.output, computedBy(example, run, edition, sources)], String, computedFraction));
  } catch {
    return "fails";
  }
}
