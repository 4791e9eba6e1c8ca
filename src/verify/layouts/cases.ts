import { streamOf } from "../../define/bits.ts";
import type { LinkedLayout } from "../../define/descriptor/linked.ts";
import type { Variant } from "../../define/descriptor/types.ts";
import { encodeLayout } from "../../define/encode/encode.ts";
import { partAt, stepsOf, valuesOf } from "../../define/form/shape.ts";
import type { FieldSpan, Json, LayoutDefinition, Stream } from "../../define/model.ts";
import { Refusal } from "../../define/refusal.ts";
import type { Dice } from "../../support/dice.ts";
import { type Case, type Cases, caseFrom, expectedOf, isLegal } from "../case.ts";
import { flipped, receivedAs, WRONG_LENGTHS } from "../damage.ts";
import { type Goal, goalsIn } from "./goals.ts";
import { lenient } from "./lenient.ts";
import { sampleMembers } from "./sample.ts";
import { type Wishes, wishFor } from "./wishes.ts";

const TRIES = 40;
/** A rule may break for few values. */
const TRIES_FOR_A_RULE = 400;
const DAMAGED_SAMPLES = 3;

/** Outside a frame, a span has no path of its own, and each item of a list has the list's. */
const isAt = ({ path, field }: FieldSpan, at: string): boolean =>
  path === undefined ? field === at.replace(/\.\d+/g, "") : path === at;

class VariantCases {
  readonly #layout: LayoutDefinition;
  readonly #lenient: LinkedLayout;
  readonly #variant: Variant;
  readonly #roll: Dice;

  constructor(layout: LayoutDefinition, linked: LinkedLayout, variant: Variant, roll: Dice) {
    [this.#layout, this.#lenient, this.#variant, this.#roll] = [layout, linked, variant, roll];
  }

  /** Undefined if no try reached it. */
  reach(goal: Goal): Case[] | undefined {
    for (let tries = 0; tries < (goal.rule ? TRIES_FOR_A_RULE : TRIES); tries++) {
      const wishes: Wishes = new Map(goal.path ? [[goal.path, goal.wish]] : []);
      // What holds an absent field must be there all the same.
      if (goal.wish.isAbsent && goal.path.includes(".")) wishes.set(goal.path.replace(/\.[^.]*$/, ""), {});
      for (const { test, wanted, holder } of goal.conditions) wishFor(test, wanted, holder, wishes, this.#roll);
      const cases = this.#casesFor(goal, this.#sample(wishes, tries % 4 !== 3));
      if (cases) return cases;
    }
    return undefined;
  }

  /** Legal values at random, each in both directions, and the first few with the wrong length. */
  random(count: number): Case[] {
    const cases: Case[] = [];
    for (let [made, tries] = [0, 0]; made < count && tries < TRIES * count; tries++) {
      const values = this.#sample(new Map(), this.#roll.chance(4));
      const both = this.#bothWays("random values", undefined, values);
      if (!both.every(isLegal)) continue;
      const damages = made++ < DAMAGED_SAMPLES ? Object.entries(WRONG_LENGTHS) : [];
      cases.push(
        ...both,
        ...damages.flatMap(
          ([about, damage]) => this.#received(about, undefined, values, ({ bits }) => damage(bits)) ?? [],
        ),
      );
    }
    return cases;
  }

  example(input: Json): Case[] {
    return this.#bothWays("an example", undefined, input);
  }

  #sample(wishes: Wishes, isPlain: boolean): Json {
    const { members, setting } = this.#variant;
    const all = [...this.#layout.descriptor.context, ...members];
    return { ...setting, ...sampleMembers(all, { path: "", known: {} }, { roll: this.#roll, wishes, isPlain }) };
  }

  #casesFor({ path, about, kind, wish, rule }: Goal, values: Json): Case[] | undefined {
    const [words, field] = [`${path} ${about}`.trim(), path || undefined];
    const expected = expectedOf(this.#layout, "encode", values);
    if (kind === "legal") {
      const [own, sent] = [partAt(values, stepsOf(path)), this.#sent(values)];
      const isThere = own !== undefined || sent?.spans.some((span) => isAt(span, path)) === true;
      return "output" in expected && isThere !== (wish.isAbsent === true)
        ? this.#bothWays(words, field, values)
        : undefined;
    }
    if (kind === "flipped") {
      const flip = ({ bits, spans }: Stream): string | undefined => {
        const span = spans.find((one) => isAt(one, path));
        return span && flipped(bits, span.start);
      };
      const damaged = "output" in expected ? this.#received(words, field, values, flip) : undefined;
      return damaged && [damaged];
    }
    // The refusal must be for this alone, or an implementation would pass by another fault.
    const reason = "error" in expected ? expected.error : "";
    const isAlone = rule
      ? reason.split("(rule ").length === 2 && reason.includes(`(rule ${rule})`)
      : reason.includes(path) && !reason.includes("(rule ");
    if (!isAlone || (rule && !this.#sent(values))) return undefined;
    const both = this.#bothWays(words, field, values).filter(
      ({ direction }) => kind !== "unsent" || direction === "decode",
    );
    return both.length > 0 ? both : undefined;
  }

  #bothWays(about: string, field: string | undefined, values: Json): Case[] {
    const encoding = caseFrom(this.#layout, { direction: "encode", about, field }, values);
    return [encoding ?? [], this.#received(about, field, values, ({ bits }) => bits) ?? []].flat();
  }

  #received(
    about: string,
    field: string | undefined,
    values: Json,
    onTheWay: (sent: Stream) => string | undefined,
  ): Case | undefined {
    const { parameters, context } = this.#layout.descriptor;
    const beside = new Set([...Object.keys(parameters), ...context.map(({ key }) => key)]);
    return caseFrom(this.#layout, { direction: "decode", about, field }, values, (given) => {
      const sent = this.#sent(given);
      const bits = sent && onTheWay(sent);
      if (!sent || bits === undefined) return undefined;
      return {
        ...Object.fromEntries(Object.entries(valuesOf(given)).filter(([key]) => beside.has(key))),
        ...receivedAs(sent, bits),
      };
    });
  }

  /** Undefined where the values do not even fit their bits. */
  #sent(values: Json): Stream | undefined {
    try {
      return streamOf(encodeLayout(this.#lenient, values, "", undefined), "");
    } catch (thrown) {
      if (thrown instanceof Refusal) return undefined;
      throw thrown;
    }
  }
}

/** `examples` are inputs. `random` is the number of samples beyond those that the goals need. */
export function layoutCases(layout: LayoutDefinition, examples: readonly Json[], roll: Dice, random: number): Cases {
  const { descriptor } = layout;
  const linked = lenient(descriptor);
  const found: Cases = { cases: [], unreached: [] };
  for (const variant of descriptor.variants) {
    const maker = new VariantCases(layout, linked, variant, roll);
    const setting = Object.entries(variant.setting)
      .map(([key, value]) => `, with ${key} ${value}`)
      .join("");
    for (const goal of goalsIn(descriptor, variant)) {
      const cases = maker.reach(goal);
      if (cases) found.cases.push(...cases);
      else found.unreached.push(`${goal.path} ${goal.about}${setting}`.trim());
    }
    for (const one of maker.random(Math.ceil(random / descriptor.variants.length))) found.cases.push(one);
    if (variant === descriptor.variants[0]) found.cases.push(...examples.flatMap((input) => maker.example(input)));
  }
  return found;
}
