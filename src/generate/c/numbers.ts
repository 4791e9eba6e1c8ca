// How C holds a number, a flag, a choice or a filler, and tests of what it holds.
import { isWholeLine, MAX_NUMBER_BITS } from "../../define/descriptor/number-line.ts";
import { fillCode, specialSteps, stepBounds } from "../../define/descriptor/scalars.ts";
import type { CountField, LengthField, ScalarField, VarintField } from "../../define/descriptor/types.ts";
import { and, memberOf, not, octetsLiteral, or, wholeLiteral } from "./syntax.ts";

export type Range = readonly [least: bigint, most: bigint];

export type Numeric = ScalarField | VarintField | CountField | LengthField;

export interface Held {
  readonly type: string;
  /** Of the type. */
  readonly range: Range;
  /** Of what the field's bits can give. */
  readonly codes: Range;
  /** C holds the steps plus this. It is the field's offset where that makes the value itself, and otherwise 0. */
  readonly offset: bigint;
  /** The size of a number of more than 64 bits, which is a struct around its octets. */
  readonly octets?: number;
}

const rangeOf = (isSigned: boolean, width: number): Range => stepBounds({ kind: isSigned ? "int" : "uint", width });

/** Whether C holds the value that the draft speaks of, and not a number of steps. */
export const holdsValue = (field: ScalarField): boolean =>
  !("offset" in field) || (isWholeLine(field) && (field.width <= MAX_NUMBER_BITS || field.offset === 0));

export function heldOf(field: Numeric): Held {
  if (field.kind === "varint")
    return { type: "uint64_t", range: rangeOf(false, 64), codes: rangeOf(false, 64), offset: 0n };
  if ("number" in field) {
    // Its variable is never the user's, so it has no other values than these.
    const { codes, offset } =
      field.number.kind === "varint" ? { codes: rangeOf(false, 41), offset: 0n } : heldOf(field.number);
    return { type: "int64_t", range: [codes[0] < 0n ? codes[0] : 0n, codes[1] > 0n ? codes[1] : 0n], codes, offset };
  }
  if (field.kind === "flag") return { type: "bool", range: [0n, 1n], codes: [0n, 1n], offset: 0n };
  const offset = "offset" in field && holdsValue(field) ? BigInt(field.offset) : 0n;
  const [least, most] = rangeOf(field.kind === "int", field.width);
  const codes: Range = [least + offset, most + offset];
  const isSigned = codes[0] < 0n;
  const width = [8, 16, 32, 64].find(
    (bits) => rangeOf(isSigned, bits)[0] <= codes[0] && codes[1] <= rangeOf(isSigned, bits)[1],
  );
  if (width) return { type: `${isSigned ? "" : "u"}int${width}_t`, range: rangeOf(isSigned, width), codes, offset };
  const octets = Math.ceil(field.width / 8);
  return { type: `dw_wide${8 * octets}`, range: rangeOf(isSigned, 8 * octets), codes, offset, octets };
}

function wideLiteral(number: bigint, size: number): string {
  return octetsLiteral(
    Uint8Array.from({ length: size }, (_, at) => Number(BigInt.asUintN(8, number >> BigInt(8 * at)))),
  );
}

export function assigned(target: string, { octets, type }: Held, number: bigint): string {
  if (octets) return `memcpy(${memberOf(target, "octets")}, ${wideLiteral(number, octets)}, ${octets});`;
  return `${target} = ${type === "bool" ? number === 1n : wholeLiteral(number)};`;
}

function compared(value: string, held: Held, operator: string, number: bigint): string {
  const { octets, range, type } = held;
  if (type === "bool") return number === 1n ? value : not(value);
  if (!octets) return `${value} ${operator} ${wholeLiteral(number)}`;
  return `dw_wide_compare(${memberOf(value, "octets")}, ${wideLiteral(number, octets)}, ${octets}, ${range[0] < 0n}) ${operator} 0`;
}

/** Tests only the ends that `possible` leaves open. */
export function within(value: string, held: Held, [least, most]: Range, possible = held.range): string {
  if (least > most || least > possible[1] || most < possible[0]) return "false";
  if (least === most && possible[0] !== possible[1]) return compared(value, held, "==", least);
  return and(
    least > possible[0] ? compared(value, held, ">=", least) : "true",
    most < possible[1] ? compared(value, held, "<=", most) : "true",
  );
}

/** `numbers` rise. Three or more in a row are tested as a range. */
export function among(value: string, held: Held, numbers: readonly bigint[], possible = held.range): string {
  const runs: [bigint, bigint][] = [];
  for (const number of numbers) {
    const last = runs.at(-1);
    if (last && last[1] + 1n === number) last[1] = number;
    else runs.push([number, number]);
  }
  const ranges = runs.flatMap(([first, last]): Range[] =>
    last - first === 1n
      ? [
          [first, first],
          [last, last],
        ]
      : [[first, last]],
  );
  const isAll = runs.some(([first, last]) => first <= possible[0] && last >= possible[1]);
  return isAll ? "true" : or(...ranges.map((range) => within(value, held, range, possible)));
}

/** Whether the value is neither reserved nor too large for its bits. `arbitrary` is the test of `arbitraryWhen`. */
export function isLegal(value: string, field: ScalarField, arbitrary: string, possible: Range): string {
  const held = heldOf(field);
  const fits = within(value, held, held.codes, possible);
  if (field.keep || field.kind === "flag") return fits;
  if (field.kind === "choice")
    return among(
      value,
      held,
      field.choices.map(({ code }) => BigInt(code)),
      possible,
    );
  if ("fill" in field) return or(among(value, held, [fillCode(field)], possible), and(arbitrary, fits));
  const special = specialSteps(field).map((steps) => steps + held.offset);
  return or(
    within(value, held, [BigInt(field.low) + held.offset, BigInt(field.high) + held.offset], possible),
    among(value, held, special, possible),
    and(arbitrary, fits),
  );
}
