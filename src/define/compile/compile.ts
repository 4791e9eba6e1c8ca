// The decoder that is quick: a descriptor compiled to JavaScript that reads a `Uint8Array`. It only accepts or declines.
// What it declines goes to `decode/`, which has the last word and says what is wrong.
import { memoize } from "../../support/memoize.ts";
import type { Values } from "../descriptor/expression.ts";
import { byKind } from "../descriptor/kinds.ts";
import type { LinkedLayout } from "../descriptor/linked.ts";
import type { Variant } from "../descriptor/types.ts";
import { bitsBetween, takeCode } from "./codes.ts";
import {
  compileList,
  compileNested,
  compileOneOf,
  compileOptional,
  compileRepeat,
  compileSized,
  compileTrailing,
} from "./compound.ts";
import { compileMembers } from "./members.ts";
import { compileExtension, compileOctets } from "./octets.ts";
import { compileChoice, compileFiller, compileFlag, compileNumber, compilePadding, compileVarint } from "./scalars.ts";
import { type Callee, type Phase, type Program, Source } from "./source.ts";

const read: Program["read"] = byKind<[end: string, source: Source], string>({
  uint: compileNumber,
  int: compileNumber,
  flag: compileFlag,
  choice: compileChoice,
  reserved: compileFiller,
  tail: compileFiller,
  varint: compileVarint,
  padding: compilePadding,
  octets: compileOctets,
  extension: compileExtension,
  count: ({ number }, end, source) => read(number, end, source),
  length: ({ number }, end, source) => read(number, end, source),
  crc: takeCode,
  checksum: (_, end, source) => takeCode({ width: 16 }, end, source),
  layout: compileNested,
  repeat: compileRepeat,
  list: compileList,
  optional: compileOptional,
  trailing: compileTrailing,
  sized: compileSized,
  oneOf: compileOneOf,
});

/** `context` has the values of the layout's context, in its order. */
export type CompiledDecoder = (octets: Uint8Array, context?: readonly unknown[]) => Values | undefined;

/** Positions stay small integers, and the other decoder refuses what is longer. */
const MOST_OCTETS = 2 ** 24;

export function compileDecoder(layout: LinkedLayout, variant: Variant): CompiledDecoder {
  const { order, context } = layout.descriptor;
  const constants = new Map<unknown, string>();
  const callees = new Map<Variant, Map<Phase, Callee>>();
  const functions: string[] = [];
  const compile = (inner: LinkedLayout, chosen: Variant, phase: Phase): Callee => {
    const source = new Source(program, inner, chosen, phase);
    for (const [index, { key }] of inner.descriptor.context.entries()) source.variables.set(key, `c${index}`);
    const parameters = ["b", "p", "e", ...source.variables.values()];
    compileMembers(chosen, source);
    const name = `f${functions.length}`;
    functions.push(`const ${name} = (${parameters}) => {\nvar begin = p, o = p >> 3;\n${source.lines.join("\n")}\n};`);
    return { name, endPhase: source.phase };
  };
  const program: Program = {
    order,
    constant: (value) => memoize(constants, value, () => `k${constants.size}`),
    callee: (inner, chosen, phase) =>
      memoize(
        memoize(callees, chosen, () => new Map()),
        phase,
        () => compile(inner, chosen, phase),
      ),
    read,
  };
  const { name } = program.callee(layout, variant, 0);
  const onlyZerosFrom = (octets: Uint8Array, start: number): boolean =>
    8 * octets.length - start < 8 && !bitsBetween(octets, start, 8 * octets.length, order).includes("1");
  const body = `"use strict";
    const [${[...constants.values(), "onlyZerosFrom"]}] = constants;
    var reached = 0;
    ${functions.join("\n")}
    return (b, context) => {
      if (b.length > ${MOST_OCTETS}) return;
      const values = ${name}(${["b", 0, "8 * b.length", ...context.map((_, index) => `context[${index}]`)]});
      if (values !== undefined && (reached === 8 * b.length || onlyZerosFrom(b, reached))) return values;
    };`;
  try {
    return new Function("constants", body)([...constants.keys(), onlyZerosFrom]);
  } catch (error) {
    // A page's content security policy may forbid compiling.
    if (error instanceof EvalError) return () => undefined;
    throw error;
  }
}
