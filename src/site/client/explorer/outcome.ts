// What encoding or decoding gives for a state.
import { fitted, type Shape, stepsOf, type Values, valuesOf, withPart } from "../../../define/form/shape.ts";
import type { Inspection, Json, Run, Stream } from "../../../define/model.ts";
import { messageOf } from "../../../document/findings.ts";
import type { Subject } from "./subject.ts";

export interface Outcome extends Partial<Pick<Run, "output" | "stages">> {
  /** The values for the form. Undefined if the bits could not be read to their end. */
  readonly value: Json | undefined;
  readonly streams: readonly Stream[];
  /** The streams from before a change was switched. */
  readonly before?: readonly Stream[];
  readonly problems: Inspection["problems"];
}

export const failure = (thrown: unknown, value?: Json): Outcome => ({
  value,
  streams: [],
  problems: [{ message: messageOf(thrown) }],
});

export function encoded({ runnable }: Subject, input: Json): Outcome {
  try {
    return { ...runnable.run(input), value: input, problems: [] };
  } catch (thrown) {
    return failure(thrown, input);
  }
}

/** The part of a decoder's input that is not one of these streams. */
export function knownShape({ received }: Subject, streams: Values): Shape & { kind: "group" } {
  const taken = new Set(["bits", "hex", ...Object.keys(streams).map((path) => stepsOf(path)[0])]);
  const members = received?.kind === "group" ? received.members({}).filter(({ key }) => !taken.has(key)) : [];
  return { kind: "group", members: () => members };
}

export function decoded(subject: Subject, streams: Values, known: Json | undefined): Outcome {
  let received: Json | undefined = fitted(knownShape(subject, streams), known);
  // A list of streams ends where the reader has left the hex empty.
  const all = Object.entries(streams);
  const end = all.findLastIndex(([path, source]) => valuesOf(source).hex !== "" || !/\b\d+$/.test(path));
  for (const [path, source] of all.slice(0, end + 1)) {
    received = path === "" ? { ...valuesOf(received), ...valuesOf(source) } : withPart(received, stepsOf(path), source);
  }
  try {
    return { value: undefined, ...subject.runnable.inspect(received) };
  } catch (thrown) {
    return failure(thrown);
  }
}

/** The values of a layout's fields that were read before its bits ran out. */
export function valuesRead({ runnable }: Subject, { streams }: Outcome): Json {
  const spans = runnable.kind === "layout" ? (streams[0]?.spans ?? []) : [];
  return spans.reduce<Json>((values, { field, name, value }) => {
    const indexes = Array.from(name.matchAll(/ \[(\d+)\]/g), ([, index]) => Number(index));
    // Where a list lies inside the field's path, the name does not tell which step it is.
    const isPlaced = indexes.length === 0 || !field.includes(".");
    return (isPlaced && withPart(values, [...field.split("."), ...indexes], value)) || values;
  }, {});
}
