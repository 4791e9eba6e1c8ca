import { assert, checkOptions } from "../definition.ts";
import type { Alternative, OneOfField } from "../descriptor/types.ts";
import { type Flat, isRecord, toJson } from "../json.ts";
import { CONDITION, type Condition, testOf } from "./expressions.ts";
import {
  type AnyField,
  type Builder,
  builderOf,
  checkKey,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  fieldOf,
  type Surroundings,
  type TypesOf,
  wording,
} from "./field.ts";
import { boxed } from "./nested.ts";
import { probesOf } from "./probes.ts";

export interface AlternativeOptions extends FieldOptions {
  /** On earlier fields. Without it, the alternative is chosen by `by` or by its own identifiers. */
  readonly when?: Condition;
}

interface AlternativeBuilder extends Builder {
  readonly options: AlternativeOptions;
}

function alternativeBuilder(owner: string, field: unknown): Builder {
  const item = builderOf(field);
  assert(
    item && (item.isItem || item.kind === "list" || item.kind === "repeat"),
    () => `${owner} must be a layout, or a field that always has a value.`,
  );
  return item;
}

/** An alternative of a `oneOf` that has a condition, a name or a text of its own. */
export function alternative<Item extends AnyField>(
  field: Item,
  options: AlternativeOptions,
): Field<TypesOf<Item>["input"], TypesOf<Item>["output"]> {
  checkOptions("alternative()", options ?? {}, { ...FIELD_OPTIONS, when: CONDITION });
  const { build } = alternativeBuilder("The first argument of alternative()", field);
  const builder: AlternativeBuilder = { kind: "alternative", isItem: false, options: options ?? {}, build };
  return fieldOf(builder);
}

export interface OneOfOptions<Key> extends FieldOptions {
  /** The key of an earlier choice, whose names are the keys of the alternatives. */
  readonly by?: string;
  /** The key of the alternative for all that no other one claims. */
  readonly otherwise?: Key;
}

function alternativeOf(
  key: string,
  given: unknown,
  { by, otherwise }: OneOfOptions<string>,
  outer: Surroundings,
): Alternative {
  const around = { ...outer, owner: `${outer.owner}, alternative "${key}",` };
  checkKey(around.owner, key);
  const wrapped = builderOf(given);
  const isWrapped = wrapped?.kind === "alternative";
  const options = isWrapped ? (wrapped as AlternativeBuilder).options : {};
  const built = (isWrapped ? wrapped : alternativeBuilder(around.owner, given)).build(around);
  const field =
    built.kind === "layout" && built.stated === null
      ? boxed(built, options)
      : { ...built, ...wording({ ...built, ...options }), stated: [built.stated, toJson(options)] };
  const member = { key, name: field.name ?? key, field };
  if (key === otherwise) {
    assert(!options.when, () => `${around.owner} is the fallback, which has no condition.`);
    return { ...member, probes: [] };
  }
  const when = options.when ?? (by === undefined ? undefined : { [by]: key });
  const probes = probesOf(field, when === undefined);
  assert(
    when !== undefined || probes.length > 0,
    () =>
      `${around.owner} cannot be told from the others. Start it with an identifier(), give it a condition with alternative(…, { when }), or name it in "otherwise".`,
  );
  return { ...member, when: when === undefined ? undefined : testOf(when, around), probes };
}

function precedenceOf(alternatives: readonly Alternative[], otherwise: string | undefined): number[] {
  const ranked = alternatives.map(({ key, probes }, index) => ({
    index,
    rank: key === otherwise ? -1 : probes.filter(({ name }) => name !== undefined).length,
  }));
  return ranked.sort((a, b) => b.rank - a.rank).map(({ index }) => index);
}

type Alternatives = Readonly<Record<string, AnyField | undefined>>;

/** The other keys are known to be absent, so that reading one of them tells which it is. */
type OneValue<Of, Which extends "input" | "output"> = {
  [Key in keyof Of]-?: Flat<
    { [Own in Key]: TypesOf<Of[Key]>[Which] } & { [Other in Exclude<keyof Of, Key>]?: undefined }
  >;
}[keyof Of];

/** One of several layouts. The value has one key, that of the alternative: `{ ssid: { … } }`. */
export function oneOf<Of extends Alternatives>(
  alternatives: Of,
  options: OneOfOptions<NoInfer<keyof Of & string>> = {},
): Field<OneValue<Of, "input">, OneValue<Of, "output">> {
  assert(isRecord(alternatives), () => "oneOf() takes its alternatives first, as in { ssid, rates, unknown }.");
  checkOptions("oneOf()", options, { ...FIELD_OPTIONS, by: "string", otherwise: "string" });
  const given = Object.entries(alternatives).filter(([, field]) => field !== undefined);
  const { otherwise } = options;
  assert(given.length > 0, () => "oneOf() needs at least one alternative.");
  assert(
    otherwise === undefined || given.some(([key]) => key === otherwise),
    () => `oneOf(): otherwise names "${otherwise}", which is none of its alternatives.`,
  );
  return fieldOf({
    kind: "oneOf",
    isItem: true,
    build(around): OneOfField {
      const all = given.map(([key, field]) => alternativeOf(key, field, options, around));
      const precedence = precedenceOf(all, otherwise);
      return { kind: "oneOf", ...wording(options), alternatives: all, precedence, otherwise, stated: toJson(options) };
    },
  });
}
