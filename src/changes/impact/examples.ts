import type { FieldSpan, Json, Stream } from "../../define/model.ts";
import { align, byKey } from "../../diff/align.ts";
import type { Edition, Vector } from "../../edition/model.ts";
import { outcomeOf } from "../effects/fingerprints.ts";

/** The bits of one field of an example. They are empty in an edition that lacks it. */
export interface FieldBits {
  /** What a codec calls the part that holds it. */
  readonly group: string;
  readonly name: string;
  readonly before: string;
  readonly after: string;
}

export interface StreamChange {
  readonly label: string;
  /** Its hex. */
  readonly before: string;
  readonly after: string;
  readonly fields: FieldBits[];
}

export interface ExampleChange {
  readonly id: string;
  /** What `encode` prints, which for a refusal is `{"error"}`. Null where the edition has no such example. */
  readonly before: Json;
  readonly after: Json;
  /** The bit strings that differ, field by field. */
  readonly streams: StreamChange[];
}

function resultOf(vector: Vector | undefined): Json {
  return vector?.run?.output ?? (vector ? { error: vector.error ?? "" } : null);
}

/** A field of an example in the two editions. */
export type SpanPair = readonly [before: FieldSpan | undefined, after: FieldSpan | undefined];

/** In the order of the new stream. A field that has moved is still one pair. */
export function pairSpans(before: Stream | undefined, after: Stream | undefined): SpanPair[] {
  const keyOf = ({ group, field }: FieldSpan): string => [...group, field].join("\0");
  const steps = align(before?.spans ?? [], after?.spans ?? [], [byKey(keyOf)]);
  const gone = steps.flatMap((step) => (step.paired ? [] : step.before));
  const movedFrom = new Map<FieldSpan, FieldSpan>();
  for (const span of steps.flatMap((step) => (step.paired ? [] : step.after))) {
    const index = gone.findIndex((old) => keyOf(old) === keyOf(span));
    for (const old of index < 0 ? [] : gone.splice(index, 1)) movedFrom.set(span, old);
  }
  return steps.flatMap((step): SpanPair[] => {
    if (step.paired) return [[step.before, step.after]];
    return [
      ...step.before.filter((span) => gone.includes(span)).map((span): SpanPair => [span, undefined]),
      ...step.after.map((span): SpanPair => [movedFrom.get(span), span]),
    ];
  });
}

export const bitsOfSpan = (stream: Stream | undefined, span: FieldSpan | undefined): string =>
  stream && span ? stream.bits.slice(span.start, span.start + span.width) : "";

function fieldBits(before: Stream | undefined, after: Stream | undefined): FieldBits[] {
  return pairSpans(before, after).flatMap(([was, is]) => {
    const named = is ?? was;
    if (!named) return [];
    return {
      group: named.group.join(", "),
      name: named.name,
      before: bitsOfSpan(before, was),
      after: bitsOfSpan(after, is),
    };
  });
}

/** The bit strings of an example that differ in two editions. */
export function differingStreams(
  before: Vector | undefined,
  after: Vector | undefined,
): [Stream | undefined, Stream | undefined][] {
  const [old, now] = [before, after].map(
    (vector) => new Map(vector?.run?.streams.map((stream) => [stream.path, stream])),
  );
  const paths = [...new Set([...(now?.keys() ?? []), ...(old?.keys() ?? [])])];
  return paths
    .filter((path) => old?.get(path)?.bits !== now?.get(path)?.bits)
    .map((path) => [old?.get(path), now?.get(path)]);
}

export const streamLabel = (stream: Stream | undefined): string => stream?.label ?? stream?.path ?? "";

function streamChanges(before: Vector | undefined, after: Vector | undefined): StreamChange[] {
  return differingStreams(before, after).map(([was, is]) => ({
    label: streamLabel(is ?? was),
    before: was?.hex ?? "",
    after: is?.hex ?? "",
    fields: fieldBits(was, is),
  }));
}

/** Of these definitions, the examples whose result differs. */
export function exampleChanges(ids: readonly string[], before: Edition, after: Edition): ExampleChange[] {
  return ids.flatMap((id) => {
    if (outcomeOf(before, id) === outcomeOf(after, id)) return [];
    const [was, is] = [before.vector(id), after.vector(id)];
    return { id, before: resultOf(was), after: resultOf(is), streams: streamChanges(was, is) };
  });
}
