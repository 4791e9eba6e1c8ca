import { assert, checkId, firstRepeated, isDefinition, register } from "./definition.ts";
import { present, quoted } from "./json.ts";
import type { RuleDefinition } from "./model.ts";
import { plainSentence } from "./plain-sentence.ts";
import { ledBy, Refusal } from "./refusal.ts";

export interface Rule<Value> extends RuleDefinition {
  readonly holds: (value: Value) => boolean;
  /** Refuses with the rule's sentence unless it holds. `detail` says where it broke. */
  readonly enforce: (value: Value, detail?: string) => void;
}

/** The `rules` option of a layout or a codec. */
export type Rules<Value> = (
  rule: (id: string, text: string, holds: (value: Value) => boolean) => Rule<Value>,
) => readonly (Rule<Value> | undefined)[];

function breach({ id, text }: RuleDefinition, detail?: string): string {
  return ledBy([detail?.replace(/[.:]$/, "")], `${plainSentence(text)} (rule ${id})`);
}

/** A sentence that prints and a predicate that runs. */
export function rule<Value>(id: string, text: string, predicate: (value: Value) => boolean): Rule<Value> {
  checkId("rule", id);
  assert(
    typeof text === "string" && typeof predicate === "function",
    () => `The rule "${id}" needs a sentence and a predicate.`,
  );
  const holds = (value: Value): boolean => {
    const result: unknown = predicate(value);
    assert(typeof result === "boolean", () => `The rule "${id}" must return true or false, not ${quoted(result)}.`);
    return result;
  };
  const made: Rule<Value> = register({
    kind: "rule",
    id,
    title: text,
    text,
    content: () => ({ text }),
    predicate,
    holds,
    enforce(value: Value, detail?: string): void {
      if (!holds(value)) throw new Refusal(breach(made, detail));
    },
  });
  return made;
}

export function rulesOf<Value>(owner: string, rules: Rules<Value> | undefined): Rule<Value>[] {
  const listed = rules ? rules(rule) : [];
  const mistake = (): string => `${owner}: rules must return a list of rules, as in (rule) => [rule(…)].`;
  assert(Array.isArray(listed), mistake);
  const made = present<Rule<Value>>(listed);
  assert(
    made.every((one) => isDefinition(one) && one.kind === "rule"),
    mistake,
  );
  const twice = firstRepeated(made.map(({ id }) => id));
  assert(twice === undefined, () => `${owner} has two rules with the id "${twice}".`);
  return made;
}

/** The sentences of the rules that this value breaks. */
export function breaches<Value>(rules: readonly Rule<Value>[], value: Value, detail?: string): string[] {
  return rules.filter((one) => !one.holds(value)).map((one) => breach(one, detail));
}
