import type { Json, Stream } from "../../define/model.ts";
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

function fieldsOf(stream: Stream | undefined): { key: string; group: string; name: string; bits: string }[] {
  return (stream?.spans ?? []).map(({ start, width, field, name, group }) => ({
    key: [...group, field].join("\0"),
    group: group.join(", "),
    name,
    bits: stream?.bits.slice(start, start + width) ?? "",
  }));
}

function fieldBits(before: Stream | undefined, after: Stream | undefined): FieldBits[] {
  return align(fieldsOf(before), fieldsOf(after), [byKey(({ key }) => key)]).flatMap((step) => {
    if (step.paired)
      return { group: step.after.group, name: step.after.name, before: step.before.bits, after: step.after.bits };
    return [
      ...step.before.map(({ group, name, bits }) => ({ group, name, before: bits, after: "" })),
      ...step.after.map(({ group, name, bits }) => ({ group, name, before: "", after: bits })),
    ];
  });
}

function streamChanges(before: Vector | undefined, after: Vector | undefined): StreamChange[] {
  const [old, now] = [before, after].map(
    (vector) => new Map(vector?.run?.streams.map((stream) => [stream.path, stream])),
  );
  return [...new Set([...(now?.keys() ?? []), ...(old?.keys() ?? [])])].flatMap((path) => {
    const [was, is] = [old?.get(path), now?.get(path)];
    if (was?.bits === is?.bits) return [];
    return {
      label: (is ?? was)?.label ?? path,
      before: was?.hex ?? "",
      after: is?.hex ?? "",
      fields: fieldBits(was, is),
    };
  });
}

/** Of these definitions, the examples whose result differs. */
export function exampleChanges(ids: readonly string[], before: Edition, after: Edition): ExampleChange[] {
  return ids.flatMap((id) => {
    if (outcomeOf(before, id) === outcomeOf(after, id)) return [];
    const [was, is] = [before.vector(id), after.vector(id)];
    return { id, before: resultOf(was), after: resultOf(is), streams: streamChanges(was, is) };
  });
}
