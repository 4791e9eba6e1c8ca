import { bitsToOctets } from "../../bits/octets.ts";
import { OCTET_FORMS } from "../descriptor/octet-forms.ts";
import type { ExtensionField, OctetsField } from "../descriptor/types.ts";
import { bitsBetween, isAligned } from "./codes.ts";
import { checkedAmount } from "./expressions.ts";
import type { Source } from "./source.ts";

/** An expression for the value of so many octets from the position on. */
function shown(form: OctetsField["form"], count: string, source: Source): string {
  const { program, layout, position } = source;
  const { show } = OCTET_FORMS[form];
  if (isAligned(source)) return `${program.constant(show)}(b, ${position} >> 3, (${position} >> 3) + ${count})`;
  const shifted = (octets: Uint8Array, start: number, length: number): unknown =>
    show(
      bitsToOctets(bitsBetween(octets, start, start + 8 * length, program.order), layout.descriptor.order),
      0,
      length,
    );
  return `${program.constant(shifted)}(b, ${position}, ${count})`;
}

const octetsLeft = (end: string, source: Source): string =>
  source.variable(`Math.max(0, ${end} - ${source.position}) >> 3`);

export function compileOctets({ form, length, min, max }: OctetsField, end: string, source: Source): string {
  if (length?.op === "constant") {
    source.requireRoom(8 * length.value, end);
    const value = source.variable(shown(form, String(length.value), source));
    source.skip(8 * length.value);
    return value;
  }
  const count = length ? checkedAmount(length, 8, end, source) : octetsLeft(end, source);
  if (min > 0 || max !== undefined) source.require(`${count} >= ${min} && ${count} <= ${max ?? Infinity}`);
  const value = source.variable(shown(form, count, source));
  source.moveTo(`${source.position} + 8 * ${count}`, source.phase);
  return value;
}

export function compileExtension(_: ExtensionField, end: string, source: Source): string {
  const count = octetsLeft(end, source);
  const value = source.variable(`${count} === 0 ? undefined : ${shown("hex", count, source)}`);
  source.moveTo(`${source.position} + 8 * ${count}`, source.phase);
  return value;
}
