// A codec is code, so its cases are its examples with one part changed at a time, as its schema allows or forbids.
import { schemaShape } from "../define/form/schema-shape.ts";
import { fitted, itemsOf, type Path, partAt, type Shape, stepsOf, valuesOf, withPart } from "../define/form/shape.ts";
import type { CodecDefinition, Json, Stream } from "../define/model.ts";
import { Refusal } from "../define/refusal.ts";
import type { Dice } from "../support/dice.ts";
import { type Case, type Cases, caseFrom, isLegal } from "./case.ts";
import { type Damage, flipped, receivedAs, WRONG_LENGTHS } from "./damage.ts";

const FLIPS = 8;

interface Mutation {
  readonly path: Path;
  /** Undefined leaves the part out. */
  readonly part: Json | undefined;
}

function replacements(shape: Shape, value: Json | undefined, roll: Dice): Json[] {
  if (shape.kind === "flag") return [value !== true];
  if (shape.kind === "choice") return shape.options.map((option) => option.value);
  if (shape.kind === "list" && shape.length === undefined)
    return [itemsOf(value).slice(0, -1), [...itemsOf(value), ...itemsOf(value).slice(-1)]];
  if (shape.kind !== "number") return [];
  const { min, max } = shape;
  const near = typeof value === "number" ? [value - 1, value + 1, roll.below(2 * Math.abs(value) + 2)] : [];
  return [0, ...near, ...(min === undefined ? [] : [min, min - 1]), ...(max === undefined ? [] : [max, max + 1])];
}

function mutations(shape: Shape, value: Json | undefined, path: Path, roll: Dice): Mutation[] {
  const own = [...new Set(replacements(shape, value, roll))]
    .filter((part) => part !== value)
    .map((part) => ({ path, part }));
  if (shape.kind === "list")
    return [
      ...own,
      ...itemsOf(value).flatMap((item, index) => mutations(shape.item(index), item, [...path, index], roll)),
    ];
  if (shape.kind !== "group" || value === undefined) return own;
  return shape.members(valuesOf(value)).flatMap(({ key, shape: inner, optional }) => {
    const [part, at] = [partAt(value, [key]), [...path, key]];
    return [
      ...(optional && part !== undefined ? [{ path: at, part: undefined }] : []),
      ...mutations(inner, part, at, roll),
    ];
  });
}

/** What the decoder takes for this input, with its first stream damaged. */
function receivedFor(codec: CodecDefinition, input: Json, damage: Damage): Json | undefined {
  let streams: readonly Stream[];
  try {
    ({ streams } = codec.run(input));
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
  const shape = schemaShape(codec.schemas.received);
  const keys = shape.kind === "group" ? shape.members({}).map(({ key }) => key) : [];
  const taken = new Set(streams.map(({ path }) => stepsOf(path)[0]));
  const shared = Object.entries(valuesOf(input)).filter(([key]) => keys.includes(key) && !taken.has(key));
  return streams.reduce<Json | undefined>((received, stream, index) => {
    const source = receivedAs(stream, index === 0 ? damage(stream.bits) : stream.bits);
    return stream.path === "" ? { ...valuesOf(received), ...source } : withPart(received, stepsOf(stream.path), source);
  }, codec.known(input) ?? Object.fromEntries(shared));
}

export function codecCases(codec: CodecDefinition, examples: readonly Json[], roll: Dice, random: number): Cases {
  const shape = schemaShape(codec.schemas.input);
  const decoding = (about: string, values: Json, field?: string, damage: Damage = (bits) => bits): Case[] =>
    [
      (codec.decodes &&
        caseFrom(codec, { direction: "decode", about, field }, values, (input) => receivedFor(codec, input, damage))) ||
        [],
    ].flat();
  const bothWays = (about: string, values: Json, field?: string): Case[] =>
    [caseFrom(codec, { direction: "encode", about, field }, values) ?? [], decoding(about, values, field)].flat();
  const starts = examples.length > 0 ? examples : [fitted(shape, undefined)];
  const cases = starts.flatMap((input) => {
    const flips = Array.from({ length: FLIPS }, () => roll.below(2 ** 20));
    return [
      ...bothWays("an example", input),
      ...mutations(shape, input, [], roll).flatMap(({ path, part }) =>
        bothWays(
          `${path.join(".")} is ${part === undefined ? "absent" : JSON.stringify(part)}`,
          withPart(input, path, part) ?? null,
          path.join("."),
        ),
      ),
      ...Object.entries(WRONG_LENGTHS).flatMap(([about, damage]) => decoding(about, input, undefined, damage)),
      ...flips.flatMap((at) => decoding("a flipped bit", input, undefined, (bits) => flipped(bits, at % bits.length))),
    ];
  });
  // A walk through legal inputs, which leads further from the examples.
  let input = roll.pick(starts);
  for (let step = 0; step < random; step++) {
    const mutation = mutations(shape, input, [], roll);
    const { path = [], part = input } = mutation.length > 0 ? roll.pick(mutation) : {};
    const next = withPart(input, path, part) ?? null;
    const both = bothWays("random values", next);
    cases.push(...both);
    if (both.every(isLegal)) input = next;
  }
  const unreached = examples.length > 0 ? [] : ["most inputs, as the codec has no example to start from"];
  return { cases, unreached };
}
