// Conditions and counts in the words of the draft.
import type { Amount, Reference, Test } from "../descriptor/expression.ts";
import { memberAt, whenPresent } from "../descriptor/kinds.ts";
import type { Member } from "../descriptor/types.ts";
import type { Fact } from "../model.ts";
import { numberText } from "../numbers.ts";
import { fact, phrase } from "./facts.ts";

/** A subfield is named with the field that holds it. */
function referenceName(field: Reference, members: readonly Member[], alone = false): Fact {
  const [name, outer] = [field, field.slice(0, -1)].map((path) => memberAt(path, members)?.name);
  return alone || outer === undefined
    ? fact("subfield", { name: String(name) })
    : fact("subfieldOf", { name: String(name), outer });
}

const joined = (wording: Fact["wording"], parts: readonly (Fact | string)[]): Fact | string =>
  parts.reduce((first, second) => fact(wording, { first, second }));

/** The code that is sent for a bound, as the other lines give codes too. */
function boundCode(
  bound: number,
  field: Reference,
  members: readonly Member[],
  round: (steps: number) => number,
): string {
  const member = memberAt(field, members);
  const asked = member && whenPresent(member.field);
  const number = asked && "number" in asked ? asked.number : asked;
  return numberText(
    number && "offset" in number ? round(Number(((bound - number.offset) / (number.scale ?? 1)).toFixed(9))) : bound,
  );
}

/** It can follow "if". */
export function testWords(test: Test, members: readonly Member[], last = { holder: "" }): Fact | string {
  // The field that holds several subfields in a row is named once.
  const named = (field: Reference): Fact => {
    const holder = field.slice(0, -1).join(".");
    const isRepeated = holder === last.holder;
    last.holder = holder;
    return referenceName(field, members, isRepeated);
  };
  switch (test.op) {
    case "is":
      return fact("is", { field: named(test.field), codes: listed(test, members) });
    case "between": {
      const min = test.min === undefined ? "" : boundCode(test.min, test.field, members, Math.ceil);
      const max = test.max === undefined ? "" : boundCode(test.max, test.field, members, Math.floor);
      const wording = min && max ? "isBetween" : min ? "isAtLeast" : "isAtMost";
      return fact(wording, { field: named(test.field), min, max });
    }
    case "bit":
      return fact("bitIsSet", { field: named(test.field), bit: test.bit });
    case "present":
      return fact("isPresent", { field: named(test.field) });
    case "not": {
      const inner = test.test as Test & { op: "is" };
      return fact("isNot", { field: named(inner.field), codes: listed(inner, members) });
    }
    case "all":
    case "any":
      return joined(
        test.op === "all" ? "bothHold" : "eitherHolds",
        test.tests.map((one) => testWords(one, members, last)),
      );
  }
}

/** The code of a choice is followed by its label. */
function listed({ field, codes }: Test & { op: "is" }, members: readonly Member[]): Fact | string {
  const asked = whenPresent((memberAt(field, members) as Member).field);
  const words = codes.map((code): Fact | string => {
    const label = asked.kind === "choice" ? asked.choices.find((choice) => choice.code === code)?.label : undefined;
    return label === undefined ? String(code) : fact("labelledCode", { code, label: phrase(label) });
  });
  const [last, others] = [words.at(-1) as Fact | string, words.slice(0, -1)];
  return others.length > 0 ? fact("eitherCode", { first: joined("listedCodes", others), second: last }) : last;
}

/** "Present only if…" or "May have any value if…". */
export function conditionFact(what: "present" | "arbitrary", test: Test, members: readonly Member[]): Fact {
  if (test.op !== "is" || test.field.length > 1) return fact(`${what}When`, { condition: testWords(test, members) });
  return fact(`${what}If`, { name: String(memberAt(test.field, members)?.name), codes: test.codes.join(", ") });
}

export function amountWords(amount: Amount, members: readonly Member[]): Fact | string {
  switch (amount.op) {
    case "constant":
      return numberText(amount.value);
    case "value": {
      const member = memberAt(amount.field, members);
      const asked = member && whenPresent(member.field);
      const isSent = !asked || !("offset" in asked) || asked.offset === 0;
      return fact(isSent ? "valueIn" : "indicatedBy", { field: referenceName(amount.field, members) });
    }
    case "bitsSet":
      return fact("bitsSetIn", { field: referenceName(amount.field, members) });
    case "sum":
      return joined(
        "sumOf",
        amount.amounts.map((one) => amountWords(one, members)),
      );
    case "product": {
      const factor = (one: Amount): Fact | string =>
        one.op === "sum" ? fact("bracketed", { amount: amountWords(one, members) }) : amountWords(one, members);
      return joined("productOf", amount.amounts.map(factor));
    }
  }
}
