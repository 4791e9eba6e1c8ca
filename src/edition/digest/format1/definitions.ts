// What a definition states and what an example gives, in format 1.
import { isRecord } from "../../../define/json.ts";
import type { Definition, Json } from "../../../define/model.ts";
import { addTo } from "../../../support/collections.ts";
import type { Edition, Vector } from "../../model.ts";
import { digestOf, PART_DIGEST_LENGTH } from "../hash.ts";
import type { ParsedSources } from "../parsed-sources.ts";
import { blocksContent, singleSpaced } from "./text.ts";

/** Text that Markdown would read as one paragraph of these very words, or a number. */
const PLAIN = /^(?!NOTE|\w+[.)]( |$))[\p{L}\p{N}][\p{L}\p{N} ,.;()'"/=%+-]*$/u;

function textContent(text: string, { selection }: Edition, sources: ParsedSources): string {
  return PLAIN.test(text) ? singleSpaced(text) : blocksContent(sources.blocks(text), { state: selection.isOn });
}

/** With sorted keys, as their order is the author's whim. */
function jsonContent(value: unknown, text: (value: string) => string): string {
  return JSON.stringify(value, (_key, part) => {
    if (typeof part === "string") return text(part);
    return isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;
  });
}

function fieldsOf(content: Json): Map<string, unknown[]> {
  const fields = new Map<string, unknown[]>();
  const variants = isRecord(content) && Array.isArray(content.fields) ? content.fields : [];
  for (const [key, field] of variants.flat()) addTo(fields, key, field);
  return fields;
}

/** Its digest, then `key=digest` for each field of a layout. */
export function definitionEntry(definition: Definition, edition: Edition, sources: ParsedSources): string {
  const digest = (value: unknown, length?: number): string =>
    digestOf(
      jsonContent(value, (text) => textContent(text, edition, sources)),
      length,
    );
  let content: Json;
  try {
    content = definition.content();
  } catch {
    // The fault is reported where the definition is printed.
    return "fails";
  }
  const fields = definition.kind === "layout" ? [...fieldsOf(content)] : [];
  return [
    digest([definition.kind, content]),
    ...fields.map(([key, field]) => `${encodeURI(key)}=${digest(field, PART_DIGEST_LENGTH)}`),
  ].join(" ");
}

/** The words of a refusal are the tool's, so they do not count. Nor do the last digits of a computed fraction. */
export function vectorEntry({ run }: Vector): string {
  if (!run) return "refused";
  const rounded = JSON.stringify(run.output, (_key, part) =>
    typeof part === "number" && !Number.isInteger(part) ? Number(part.toFixed(9)) : part,
  );
  return digestOf(jsonContent(JSON.parse(rounded), (text) => text));
}
