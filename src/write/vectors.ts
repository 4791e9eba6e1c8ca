import type { FieldSpan, Json, Run, Stream } from "../define/model.ts";

const VECTORS_FORMAT = 1;

/** An example with its result: a run, or the reason why it was refused. */
export interface ExampleResult {
  readonly id: string;
  readonly title: string;
  readonly of: string;
  readonly input: Json;
  readonly run?: Run;
  readonly error?: string;
}

/** Which field has which bits. */
export function fieldsJson(spans: readonly FieldSpan[]): Record<string, Json>[] {
  return spans.map(({ start, width, layout, field, path, name, value }) => ({
    start,
    width,
    ...(layout === undefined ? {} : { layout }),
    field,
    ...(path === undefined ? {} : { path }),
    name,
    value,
  }));
}

function streamJson({ path, order, bits, hex, spans }: Stream): object {
  return { path, order, bits, hex, fields: fieldsJson(spans) };
}

/** Indents by two, but keeps a list of numbers or a flat record on one line, so that a changed field is one line. */
function readableJson(value: unknown, indent: string): string {
  const isFlat = (item: unknown): boolean => typeof item !== "object" || item === null;
  if (typeof value !== "object" || value === null || Object.values(value).every(isFlat)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Object.entries(value).flatMap(([key, item]) => {
    if (item === undefined) return [];
    return `${inner}${Array.isArray(value) ? "" : `${JSON.stringify(key)}: `}${readableJson(item, inner)}`;
  });
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${lines.join(",\n")}\n${indent}${close}`;
}

/** Every example with its input, its output, and the field that wrote each bit. */
export function writeVectors(title: string, draft: string, results: readonly ExampleResult[]): string {
  const examples = results.map(({ id, title, of, input, run, error }) => {
    return { id, title, of, input, error, output: run?.output, streams: run?.streams.map(streamJson) };
  });
  return `${readableJson({ format: VECTORS_FORMAT, title, draft, examples }, "")}\n`;
}
