// One pass of a decoder serves both `decode`, which refuses on any problem, and `inspect`, which shows them.
import { type BitsOptions, checkOrder, receivedBits, streamOf } from "../bits.ts";
import { checkOptions } from "../definition.ts";
import { joinPath, toJson } from "../json.ts";
import type { Inspection, Stream } from "../model.ts";
import { Refusal, refuseAll, under } from "../refusal.ts";
import { type Reader, TapeReader } from "./reader.ts";

/** Starts to read `{bits}` or `{hex}`. `otherKeys` may stand beside them. */
export type Opener = (source: unknown, options?: BitsOptions, otherKeys?: readonly string[]) => Reader;

type Decoder<Value> = (received: unknown, open: Opener) => Value;

interface Reception<Value> {
  readonly value: Value | undefined;
  readonly streams: () => Stream[];
  readonly problems: Inspection["problems"];
}

/** The path of each `{bits}` or `{hex}` in a value, by what it holds: a schema may have copied the objects. */
function sourcePaths(value: unknown, path: string, found: [source: string, path: string][]): typeof found {
  if (typeof value !== "object" || value === null) return found;
  if ("bits" in value || "hex" in value || value instanceof Uint8Array) found.push([sourceKey(value), path]);
  else for (const [key, item] of Object.entries(value)) sourcePaths(item, joinPath(path, key), found);
  return found;
}

function sourceKey(source: unknown): string {
  const { bits, hex } = Object(source);
  return String(bits ?? hex);
}

function receive<Value>(received: unknown, decoder: Decoder<Value>, keepsSpans: boolean): Reception<Value> {
  const unopened = sourcePaths(received, "", []);
  const readers: { reader: TapeReader; path: string }[] = [];
  const open: Opener = (source, options = {}, otherKeys = []) => {
    checkOptions("open()", options, { label: "string", order: "string" });
    checkOrder("open()", options.order);
    const { order = "lsb-first", label } = options;
    const bits = under([label], () => receivedBits(source, order, otherKeys));
    const spans = keepsSpans ? [] : undefined;
    const tape = { bits, position: 0, spans, problems: [], namesOffsets: source instanceof Uint8Array };
    const reader = new TapeReader(tape, order, label);
    const index = unopened.findIndex(([key]) => key === sourceKey(source));
    readers.push({
      reader,
      path: (index < 0 ? undefined : unopened.splice(index, 1)[0]?.[1]) ?? String(readers.length),
    });
    return reader;
  };
  let value: Value | undefined;
  const stops: { message: string }[] = [];
  try {
    value = decoder(received, open);
    for (const { reader } of readers) reader.finish();
  } catch (error) {
    // After a bad value, a decoder may trip in any way; the bad value is the cause.
    if (error instanceof Refusal) stops.push({ message: error.message });
    else if (readers.every(({ reader }) => reader.tape.problems.length === 0)) throw error;
  }
  const noted = readers.flatMap(({ reader, path }) =>
    reader.tape.problems.map((problem) => ({ ...problem, stream: path })),
  );
  noted.sort((a, b) => Number(b.crc ?? false) - Number(a.crc ?? false));
  return {
    value,
    streams: () => readers.map(({ reader, path }) => streamOf(reader.received, path)),
    problems: [...noted.map(({ message, stream, start }) => ({ message, stream, start })), ...stops],
  };
}

export function decoded<Value>(received: unknown, decoder: Decoder<Value>): Value {
  const { value, problems } = receive(received, decoder, false);
  refuseAll(problems.map(({ message }) => message));
  return value as Value;
}

export function inspected(received: unknown, decoder: Decoder<unknown>): Inspection {
  const { value, streams, problems } = receive(received, decoder, true);
  return { ...(value === undefined ? {} : { value: toJson(value) }), streams: streams(), problems };
}
