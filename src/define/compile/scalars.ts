import { bitsToCode } from "../../bits/bit-string.ts";
import { memoize } from "../../support/memoize.ts";
import { isWholeLine, lineOf, MAX_NUMBER_BITS } from "../descriptor/number-line.ts";
import { fillCode, fromCode, specialSteps, stepBounds } from "../descriptor/scalars.ts";
import type {
  ChoiceField,
  FillerField,
  FlagField,
  NumberField,
  PaddingField,
  ScalarField,
  VarintField,
} from "../descriptor/types.ts";
import { varintContinues, varintValue } from "../descriptor/varint.ts";
import { bitsBetween, takeCode } from "./codes.ts";
import { literal, testCode } from "./expressions.ts";
import type { Source } from "./source.ts";

/** An expression for whether reserved codes pass. */
function lifted({ keep, arbitraryWhen }: ScalarField, source: Source): string {
  return keep ? "true" : arbitraryWhen ? testCode(arbitraryWhen, source) : "false";
}

function interpreted(field: ScalarField, code: string, source: Source): string {
  const decode = (sent: number | bigint, arbitrary: boolean): unknown => {
    const { value, problem } = fromCode(field, BigInt(sent), arbitrary);
    return problem ? undefined : value;
  };
  const value = source.variable(`${source.program.constant(decode)}(${code}, ${lifted(field, source)})`);
  source.require(`${value} !== undefined`);
  return value;
}

const MOST_MEMOIZED_BITS = 12;

/** Finding the shortest decimal is slow, so a narrow field keeps the values that it has found. */
function scaled(field: NumberField): (steps: number) => unknown {
  const { toValue } = lineOf(field);
  if (field.width > MOST_MEMOIZED_BITS) return (steps) => toValue(BigInt(steps));
  const known = new Map<number, unknown>();
  return (steps) => known.get(steps) ?? memoize(known, steps, () => toValue(BigInt(steps)));
}

export function compileNumber(field: NumberField, end: string, source: Source): string {
  const { kind, width, low, high, offset } = field;
  const code = takeCode(field, end, source);
  const [least, most] = stepBounds(field);
  const isFree = BigInt(low) === least && BigInt(high) === most;
  if (isFree && kind === "uint" && offset === 0 && isWholeLine(field)) return code;
  if (width > MAX_NUMBER_BITS) return interpreted(field, code, source);
  const steps = kind === "int" ? source.variable(`${code} > ${most} ? ${code} - ${2 ** width} : ${code}`) : code;
  const legal = [
    `${steps} >= ${low} && ${steps} <= ${high}`,
    ...specialSteps(field).map((one) => `${steps} === ${one}`),
  ];
  if (!isFree) source.require([...legal, lifted(field, source)].join(" || "));
  if (!isWholeLine(field)) return `${source.program.constant(scaled(field))}(${steps})`;
  return offset === 0 ? steps : `${steps} + ${offset}`;
}

export const compileFlag = (field: FlagField, end: string, source: Source): string =>
  `${takeCode(field, end, source)} === 1`;

export function compileChoice(field: ChoiceField, end: string, source: Source): string {
  const code = takeCode(field, end, source);
  if (field.width > MAX_NUMBER_BITS) return interpreted(field, code, source);
  const value = source.variable();
  const cases = field.choices.map((choice) => `case ${choice.code}: ${value} = ${literal(choice.value)}; break;`);
  source.add(
    `switch (${code}) { ${cases.join(" ")} default: ${field.keep ? `${value} = { reserved: ${code} };` : "return;"} }`,
  );
  return value;
}

/** The code of the fill, as JavaScript. */
export const fillLiteral = (field: FillerField): string =>
  `${fillCode(field)}${field.width > MAX_NUMBER_BITS ? "n" : ""}`;

export function compileFiller(field: FillerField, end: string, source: Source): string {
  const code = takeCode(field, end, source);
  if (!field.keep) source.require(`${code} === ${fillLiteral(field)} || ${lifted(field, source)}`);
  return code;
}

export function compileVarint({ form }: VarintField, end: string, source: Source): string {
  const [inputOrder, { order }] = [source.program.order, source.layout.descriptor];
  const take = (input: Uint8Array, start: number, limit: number): [unknown, number] | undefined => {
    const octets: number[] = [];
    let at = start;
    for (; varintContinues(form, octets); at += 8) {
      if (at + 8 > limit) return undefined;
      const isAligned = at % 8 === 0 && order === inputOrder;
      octets.push(
        isAligned ? (input[at >> 3] as number) : Number(bitsToCode(bitsBetween(input, at, at + 8, inputOrder), order)),
      );
    }
    const value = varintValue(form, octets);
    return value === undefined ? undefined : [value, at];
  };
  const taken = source.variable(`${source.program.constant(take)}(b, ${source.position}, ${end})`);
  source.require(taken);
  source.moveTo(`${taken}[1]`, source.phase);
  return `${taken}[0]`;
}

export function compilePadding({ boundary, fill, keep }: PaddingField, end: string, source: Source): string {
  const { program, position, startPhase } = source;
  const stop = source.variable(`${position} + (${boundary} - (${position} - begin) % ${boundary}) % ${boundary}`);
  source.require(`${stop} === ${position} || ${stop} <= ${end}`);
  const unfilled = (octets: Uint8Array, from: number, to: number): string | undefined => {
    const bits = bitsBetween(octets, from, to, program.order);
    return bits.includes(String(1 - fill)) ? bits : undefined;
  };
  const value = source.variable(
    `${stop} === ${position} ? undefined : ${program.constant(unfilled)}(b, ${position}, ${stop})`,
  );
  if (!keep) source.require(`${value} === undefined`);
  source.moveTo(stop, boundary % 8 === 0 ? startPhase : undefined);
  return value;
}
