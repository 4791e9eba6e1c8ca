// The computed lines of a number, a flag, a choice or a filler, and what decides its bits.
import { byKind } from "../descriptor/kinds.ts";
import { lineOf } from "../descriptor/number-line.ts";
import { measuredText } from "../descriptor/number-words.ts";
import { specialSteps, stepBounds } from "../descriptor/scalars.ts";
import type { ChoiceField, FillerField, FlagField, NumberField, ScalarField } from "../descriptor/types.ts";
import { toJson } from "../json.ts";
import type { Fact, FieldShape } from "../model.ts";
import { numberText, withUnit } from "../numbers.ts";
import { fact, phrase, reservedFacts } from "./facts.ts";

function stepText(scale: number): string {
  const power = Math.log2(scale);
  return Number.isInteger(power) && power < -3 ? `2:sup[${numberText(power)}]` : numberText(scale);
}

function measureFacts({ offset, scale, unit }: NumberField): Fact[] {
  const shift = fact(offset > 0 ? "minusOffset" : "plusOffset", {
    offset: withUnit(numberText(Math.abs(offset)), unit),
  });
  const step = scale === undefined ? unit : withUnit(stepText(scale), unit);
  return [...(offset === 0 ? [] : [shift]), ...(step ? [fact("step", { step })] : [])];
}

type ScalarShape = Pick<FieldShape, "facts" | "choices" | "range" | "fixed"> & { readonly coding: object };

function numberFacts(field: NumberField): Fact[] {
  const [low, high, special] = [BigInt(field.low), BigInt(field.high), specialSteps(field)];
  if (field.fixed) return [fact("setTo", { code: numberText(low) })];
  const named = field.labels.map(({ steps, text }) =>
    fact("setFor", { code: numberText(BigInt(steps)), text: phrase(text) }),
  );
  const allNamed = BigInt(named.length - special.length) > high - low;
  const coding = allNamed ? [] : [...(field.kind === "int" ? [fact("signed")] : []), ...measureFacts(field)];
  const used = [...special.map((steps) => [steps, steps] as const), [low, high] as const].sort(([a], [b]) =>
    Number(a - b),
  );
  const reserved = reservedFacts(...stepBounds(field), used);
  if (field.scale === undefined || reserved.length === 0) return [...coding, ...named, ...reserved];
  const text = (steps: bigint): string => measuredText(lineOf(field).toValue(steps), field);
  const beyond = fact(special.length > 0 ? "reservedOthers" : "reservedBeyond", { min: text(low), max: text(high) });
  return [...coding, ...named, beyond];
}

function numberShape(field: NumberField): ScalarShape {
  const { kind, low, high, offset, scale = 1, round = false, identifies } = field;
  const [line, special] = [lineOf(field), specialSteps(field)];
  return {
    range: [toJson(line.toValue(BigInt(low))), toJson(line.toValue(BigInt(high)))],
    ...(field.fixed && { fixed: toJson(line.toValue(BigInt(low))) }),
    coding: { kind, low, high, offset, scale, round, identifies, special: special.length > 0 ? special : undefined },
    facts: numberFacts(field),
  };
}

function flagShape({ ifSet, ifClear }: FlagField): ScalarShape {
  const line = (code: number, text?: string): Fact =>
    text ? fact("setIf", { code, text: phrase(text) }) : fact("setOtherwise", { code });
  const facts = ifSet ? [line(1, ifSet), line(0, ifClear)] : ifClear ? [line(0, ifClear), line(1)] : [];
  return { coding: { kind: "flag" }, facts };
}

function choiceShape({ choices: all, width }: ChoiceField): ScalarShape {
  const choices = Object.fromEntries(all.map(({ value, code }) => [value, code]));
  const used = all.map(({ code }) => [BigInt(code), BigInt(code)] as const);
  const facts = [
    ...all.map(({ code, label }) => fact("setFor", { code, text: phrase(label) })),
    ...reservedFacts(0n, (1n << BigInt(width)) - 1n, used),
  ];
  return { choices, coding: { kind: "choice", choices }, facts };
}

function fillerShape({ kind, fill, width, keep }: FillerField): ScalarShape {
  const code = fill === 1 && width > 1 ? "all 1s" : fill;
  return {
    coding: { kind, fill },
    facts: [fact(kind === "tail" ? "setTo" : keep ? "reservedIgnored" : "reserved", { code })],
  };
}

export const scalarShape: (field: ScalarField) => ScalarShape = byKind<[], ScalarShape, ScalarField>({
  uint: numberShape,
  int: numberShape,
  flag: flagShape,
  choice: choiceShape,
  reserved: fillerShape,
  tail: fillerShape,
});
