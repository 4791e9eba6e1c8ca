// A codec is code, so its cases are its examples with one part changed at a time, as its schema allows or forbids.
import { schemaShape } from "../define/form/schema-shape.ts";
import { fitted, partAt, stepsOf, valuesOf, withPart } from "../define/form/shape.ts";
import type { CodecDefinition, Json, Stream } from "../define/model.ts";
import { Refusal } from "../define/refusal.ts";
import type { Dice } from "../support/dice.ts";
import { type Case, type Cases, caseFrom, expectedOf, isLegal } from "./case.ts";
import { type Damage, flipped, receivedAs, WRONG_LENGTHS } from "./damage.ts";
import { isBitString, type Mutation, mutations, randomBits } from "./mutations.ts";

const FLIPS = 8;
const MOST_BITS = 100_000;

/**
 * A change of one part, such as a size, often calls for a string of bits of another length. The refusal is likely to
 * name it, so each number in there is tried. Undefined if the input is legal already, or none of them makes it so.
 */
function withFittingBits(codec: CodecDefinition, input: Json, roll: Dice): Json | undefined {
  const keys = Object.entries(valuesOf(input)).flatMap(([key, part]) => (isBitString(part) ? key : []));
  if (keys.length === 0) return undefined;
  const expected = expectedOf(codec, "encode", input);
  const lengths = "error" in expected ? (expected.error.match(/\d+/g) ?? []).map(Number) : [];
  return lengths
    .filter((length) => length <= MOST_BITS)
    .flatMap((length) => keys.map((key) => ({ ...valuesOf(input), [key]: randomBits(length, roll) })))
    .find((fitting) => "output" in expectedOf(codec, "encode", fitting));
}

const wordsFor = ({ path, part }: Mutation): string =>
  `${path.join(".")} is ${part === undefined ? "absent" : JSON.stringify(part)}`;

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
  const listed: Mutation[] = [];
  const cases = starts.flatMap((input) => {
    const changes = mutations(shape, input, [], roll);
    listed.push(...changes.filter(({ isListed }) => isListed));
    const flips = Array.from({ length: FLIPS }, () => roll.below(2 ** 20));
    return [
      ...bothWays("an example", input),
      ...changes.flatMap((mutation) => {
        const changed = withPart(input, mutation.path, mutation.part) ?? null;
        const inputs = [changed, withFittingBits(codec, changed, roll)].filter((one) => one !== undefined);
        return inputs.flatMap((one) => bothWays(wordsFor(mutation), one, mutation.path.join(".")));
      }),
      ...Object.entries(WRONG_LENGTHS).flatMap(([about, damage]) => decoding(about, input, undefined, damage)),
      ...flips.flatMap((at) => decoding("a flipped bit", input, undefined, (bits) => flipped(bits, at % bits.length))),
    ];
  });
  // A walk through legal inputs, which leads further from the examples.
  let input = roll.pick(starts);
  for (let step = 0; step < random; step++) {
    const changes = mutations(shape, input, [], roll);
    if (changes.length === 0) break;
    const { path, part } = roll.pick(changes);
    const changed = withPart(input, path, part) ?? null;
    const next = withFittingBits(codec, changed, roll) ?? changed;
    const both = bothWays("random values", next);
    cases.push(...both);
    if (both.every(isLegal)) input = next;
  }
  const legal = cases.filter((one) => one.direction === "encode" && isLegal(one));
  const missed = listed.filter(({ path, part }) => !legal.some((one) => partAt(one.input, path) === part));
  const unstarted = examples.length > 0 ? [] : ["the input starts from an example, as the codec has none"];
  return { cases, unreached: [...unstarted, ...new Set(missed.map((one) => `${wordsFor(one)} and all is legal`))] };
}
