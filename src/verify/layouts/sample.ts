// Random values for a layout that grant some wishes. They are likely to be legal; the encoder decides.
import { amountOf, holds, referencesIn, type Values } from "../../define/descriptor/expression.ts";
import { extentOf } from "../../define/descriptor/extent.ts";
import { byKind, takesValue, variantOf, whenPresent } from "../../define/descriptor/kinds.ts";
import { lineOf } from "../../define/descriptor/number-line.ts";
import { OCTET_FORMS } from "../../define/descriptor/octet-forms.ts";
import { fixedCode, fromCode } from "../../define/descriptor/scalars.ts";
import { contextIn } from "../../define/descriptor/scope.ts";
import type * as Field from "../../define/descriptor/types.ts";
import { joinPath, toJson } from "../../define/json.ts";
import type { Json } from "../../define/model.ts";
import type { Dice } from "../../support/dice.ts";
import type { Wishes } from "./wishes.ts";

/** A count in a wide field could ask for billions. */
export const MOST_ITEMS = 2500;
const FEW = 4;
const TRIES_FOR_A_WISH = 60;

export interface Sampler {
  readonly roll: Dice;
  readonly wishes: Wishes;
  /** A plain sample has small numbers, and nothing optional that is not wished for. */
  readonly isPlain: boolean;
}

interface Position {
  readonly path: string;
  /** What conditions and counts read. */
  readonly known: Values;
  /** The bits that an open field must fill, where an earlier field has said so. */
  readonly room?: number;
  /** A later field is counted by this one. */
  readonly isCount?: boolean;
}

type Sampled = Json | undefined;

const isWanted = ({ wishes }: Sampler, path: string): boolean =>
  [...wishes].some(([at, wish]) => !wish.isAbsent && (at === path || at.startsWith(`${path}.`)));

function randomSteps(low: bigint, high: bigint, roll: Dice): bigint {
  let random = 0n;
  for (let span = high - low; span > 0n; span >>= 16n) random = (random << 16n) | BigInt(roll.below(65_536));
  return low + (random % (high - low + 1n));
}

function number(field: Field.NumberField, { isCount }: Position, { roll, isPlain }: Sampler): Sampled {
  if (field.fixed) return undefined;
  const [low, high] = [BigInt(field.low), BigInt(field.high)];
  const small = low + BigInt(isCount ? 16 : FEW);
  const steps = randomSteps(low, (isCount || (isPlain && roll.chance(2))) && small < high ? small : high, roll);
  return toJson(lineOf(field).toValue(steps));
}

function lengthWithin(
  { min, max = Infinity }: { min: number; max?: number },
  position: Position,
  sampler: Sampler,
  unit: number,
): number {
  const filling = position.room === undefined || unit === 0 ? undefined : Math.floor(position.room / unit);
  const least = Math.max(min, Number(isWanted(sampler, position.path)));
  const free = Math.min(max, least + (sampler.isPlain ? 0 : sampler.roll.below(FEW)));
  return sampler.wishes.get(position.path)?.length ?? filling ?? free;
}

function octets(form: Field.OctetsField["form"], length: number, { roll }: Sampler): Json {
  const [first, count] = form === "text" ? [0x61, 26] : [0, 256];
  const made = Uint8Array.from({ length: Math.min(length, MOST_ITEMS) }, () => first + roll.below(count));
  return OCTET_FORMS[form].show(made, 0, made.length);
}

function items(item: Field.FieldDescriptor, length: number, { path, known }: Position, sampler: Sampler): Json {
  const own = { ...sampler, isPlain: sampler.isPlain || length > FEW };
  return Array.from(
    { length: Math.min(length, MOST_ITEMS) },
    (_, index) => sample(item, { path: joinPath(path, index), known }, own) ?? null,
  );
}

function oneOf({ alternatives, otherwise }: Field.OneOfField, position: Position, sampler: Sampler): Sampled {
  const possible = alternatives.filter(({ when }) => !when || holds(when, position.known));
  const decided = possible.find(({ key, probes }) => key !== otherwise && probes.length === 0);
  const wanted = alternatives.find(({ key }) => isWanted(sampler, joinPath(position.path, key)));
  const chosen = wanted ?? decided ?? (possible.length > 0 ? sampler.roll.pick(possible) : undefined);
  return (
    chosen && {
      [chosen.key]: sample(chosen.field, { ...position, path: joinPath(position.path, chosen.key) }, sampler) ?? {},
    }
  );
}

const nothing = (): Sampled => undefined;
const ofItem = ({ item }: { item: Field.FieldDescriptor }, position: Position, sampler: Sampler): Sampled =>
  sample(item, position, sampler);

const sampleByKind = byKind<[Position, Sampler], Sampled>({
  uint: number,
  int: number,
  flag: (_field, _position, { roll }) => roll.chance(2),
  choice: ({ choices }, _position, { roll }) => roll.pick(choices).value,
  reserved: nothing,
  tail: nothing,
  varint: (_field, { isCount }, { roll }) => roll.below(isCount ? FEW : 2 ** (1 + roll.below(30))),
  octets(field, position, sampler) {
    const stated = field.length && amountOf(field.length, position.known);
    return octets(
      field.form,
      sampler.wishes.get(position.path)?.length ?? stated ?? lengthWithin(field, position, sampler, 8),
      sampler,
    );
  },
  extension(_field, position, sampler) {
    const length =
      position.room !== undefined || isWanted(sampler, position.path)
        ? lengthWithin({ min: 0 }, position, sampler, 8)
        : 0;
    return length > 0 ? octets("hex", length, sampler) : undefined;
  },
  length: nothing,
  count: nothing,
  padding: nothing,
  crc: nothing,
  checksum: nothing,
  layout: (field, position, sampler) =>
    sampleMembers(variantOf(field).members, { ...position, known: contextIn(field.layout, position.known) }, sampler),
  repeat: ({ item, count }, position, sampler) =>
    items(item, sampler.wishes.get(position.path)?.length ?? amountOf(count, position.known), position, sampler),
  list: (field, position, sampler) =>
    items(field.item, lengthWithin(field, position, sampler, extentOf(field.item).least), position, sampler),
  optional: ofItem,
  trailing: ofItem,
  sized: ({ item, octets: size }, position, sampler) =>
    sample(item, { ...position, room: 8 * amountOf(size, position.known) }, sampler),
  oneOf,
});

function sample(field: Field.FieldDescriptor, position: Position, sampler: Sampler): Sampled {
  const { value, accepts } = sampler.wishes.get(position.path) ?? {};
  if (value !== undefined) return value;
  let made = sampleByKind(field, position, sampler);
  for (let tries = 0; accepts && made !== undefined && !accepts(made) && tries < TRIES_FOR_A_WISH; tries++)
    made = sampleByKind(field, { ...position, isCount: false }, { ...sampler, isPlain: false });
  return made;
}

/** The keys of the members whose values count or size a later one. */
function countingKeys(members: readonly Field.Member[]): Set<string | undefined> {
  const amounts = members.flatMap(({ field }) => {
    const sent = whenPresent(field);
    return sent.kind === "repeat"
      ? sent.count
      : sent.kind === "sized"
        ? sent.octets
        : sent.kind === "octets"
          ? (sent.length ?? [])
          : [];
  });
  return new Set(amounts.flatMap(referencesIn).map(([key]) => key));
}

/** What later fields read of one that has no value. */
function knownOf(field: Field.FieldDescriptor, position: Position, holder: string, sampler: Sampler): unknown {
  if (field.kind === "count") {
    const { number: sent } = field;
    const min = sent.kind === "varint" ? 0 : Number(sent.low) + sent.offset;
    return lengthWithin({ min }, { known: position.known, path: joinPath(holder, field.of) }, sampler, 0);
  }
  return (field.kind === "uint" || field.kind === "int") && field.fixed
    ? fromCode(field, fixedCode(field) ?? 0n, true).value
    : undefined;
}

export function sampleMembers(
  members: readonly Field.Member[],
  { path, known, room }: Position,
  sampler: Sampler,
): Record<string, Json> {
  const [values, counting]: [Record<string, Json>, Set<string | undefined>] = [{}, countingKeys(members)];
  let spare = room === undefined ? undefined : members.reduce((left, { field }) => left - extentOf(field).least, room);
  const lastWanted = members.findLastIndex(({ key }) => isWanted(sampler, joinPath(path, key)));
  let hasEnded = false;
  for (const [index, { key, field }] of members.entries()) {
    const [at, sent] = [joinPath(path, key), whenPresent(field)];
    const { least, open } = extentOf(sent);
    if (field.kind === "trailing") {
      const isFree = spare === undefined ? !sampler.isPlain && !sampler.roll.chance(FEW) : spare >= least;
      // A list goes with its count.
      const follows = sent.kind === "repeat" && sent.count.op !== "constant";
      hasEnded ||= sampler.wishes.get(at)?.isAbsent === true || !(index <= lastWanted || isFree || follows);
    }
    if (
      (hasEnded && (field.kind === "trailing" || sent.kind === "extension")) ||
      (field.kind === "optional" && !holds(field.when, known))
    )
      continue;
    if (spare !== undefined && sent !== field) spare -= least;
    const position = {
      path: at,
      known,
      isCount: counting.has(key),
      room: open && spare !== undefined ? least + spare : undefined,
    };
    if (open && spare !== undefined) spare = 0;
    const value =
      takesValue(field) || sampler.wishes.get(at)?.value !== undefined ? sample(sent, position, sampler) : undefined;
    if (value !== undefined) values[key] = value;
    known[key] = sent.kind !== "count" && value !== undefined ? value : knownOf(sent, position, path, sampler);
  }
  return values;
}
