// The rows of an example that show a stream as a whole, and values that are no bits.
import { reordered, reversed } from "../../bits/bit-string.ts";
import { octetsOf } from "../../bits/octets.ts";
import type { HouseStyle } from "../../define/house-style.ts";
import { isRecord, joinPath, present } from "../../define/json.ts";
import type { ExamplePrint, FieldSpan, Json, LineName, Stream } from "../../define/model.ts";
import { numberText } from "../../define/numbers.ts";

export const spanBits = ({ bits }: Stream, { start, width }: FieldSpan): string => bits.slice(start, start + width);

/** Whether it is shown in octets rather than in bits. */
export const isFrame = ({ bits, spans }: Stream): boolean =>
  bits.length % 8 === 0 && spans.some(({ path }) => path !== undefined);

const fieldsMsbFirst = (stream: Stream): string[] =>
  stream.spans.map((span) => reordered(spanBits(stream, span), span.order ?? stream.order));
const octetsMsbFirst = ({ bits, order }: Stream): string[] => octetsOf(bits).map((octet) => reordered(octet, order));

const LINES: Readonly<Record<LineName, (stream: Stream) => readonly string[]>> = {
  bits: (stream) => stream.spans.map((span) => spanBits(stream, span)),
  fieldsMsbFirst,
  fieldsLsbFirst: (stream) => fieldsMsbFirst(stream).map(reversed),
  octetsMsbFirst,
  octetsLsbFirst: (stream) => octetsMsbFirst(stream).map(reversed),
  hex: ({ hex }) => [hex],
};

export interface Line {
  readonly key: string;
  /** Markdown. */
  readonly label: string;
  text(stream: Stream): string;
}

export function linesOf(print: ExamplePrint, streams: readonly Stream[], { labels }: HouseStyle): Line[] {
  const lsbFirst = streams.some(({ order }) => order === "lsb-first");
  const binary: LineName[] = streams.every(isFrame)
    ? []
    : [...(lsbFirst ? ["octetsLsbFirst" as const] : []), "octetsMsbFirst"];
  const lines = present(print.lines ?? [...binary, "hex"]);
  return lines.map((line) => {
    const { label, show } =
      typeof line === "string" ? { label: labels[line === "bits" ? "sent" : line], show: line } : line;
    if (typeof show === "function") return { key: `.line ${label}`, label, text: (stream) => String(show(stream)) };
    return { key: `.line ${show}`, label, text: (stream) => LINES[show](stream).join(" ") };
  });
}

const isList = (value: Json): value is readonly Json[] => Array.isArray(value);
const depthOf = (value: Json): number => (isList(value) ? 1 + depthOf(value[0] ?? null) : 0);

/** Fractions to four decimals, a long bit string in eights, and a list of pairs as `(1, 0) (0, −1)`. */
export function valueText(value: Json): string {
  if (typeof value === "number")
    return numberText(
      Math.abs(value) < 1e-3 && Math.abs(value) > 1e-12 ? Number(value.toPrecision(4)) : Number(value.toFixed(4)) + 0,
    );
  if (typeof value === "string") return /^[01]+$/.test(value) ? octetsOf(value).join(" ") : value;
  if (value === null || typeof value === "boolean") return String(value ?? "");
  if (!isList(value))
    return Object.entries(value)
      .map(([key, item]) => `${key}: ${valueText(item)}`)
      .join("; ");
  if (depthOf(value) === 2) return value.map((item) => `(${valueText(item).replaceAll(", ", ",\u00a0")})`).join(" ");
  const short = value.every((item) => typeof item === "number" || typeof item === "boolean");
  return value.map(valueText).join(short ? ", " : "\n");
}

/** The parts of an output that are in none of its streams, each with its path. */
export function otherValues(value: Json, streams: ReadonlySet<string>, path = ""): { label: string; value: Json }[] {
  if (streams.has(path)) return [];
  const divided = isList(value) ? depthOf(value) > 2 || value.some(isRecord) : isRecord(value);
  if (!divided) return [{ label: path, value }];
  return Object.entries(value ?? {}).flatMap(([key, item]) => otherValues(item, streams, joinPath(path, key)));
}
