// What the decoder and the encoder ask alike: reserved values, bounds, CRCs, and which alternative some bits are.
import { inTrialOrder } from "../../define/descriptor/alternatives.ts";
import type { CheckField } from "../../define/descriptor/checks.ts";
import { referencesIn } from "../../define/descriptor/expression.ts";
import { specialSteps, stepBounds } from "../../define/descriptor/scalars.ts";
import type { NumberField, OneOfField, Probe } from "../../define/descriptor/types.ts";
import { coveredSpans } from "../boundaries.ts";
import { snakeCase } from "../identifiers.ts";
import type { Lines } from "../lines.ts";
import { condition, negated } from "./expressions.ts";
import { nameIn } from "./module.ts";
import { refusalIf, Scope } from "./scope.ts";
import { block, literal, plus } from "./syntax.ts";
import { isScaled, orNone, typeOf } from "./types.ts";

/** `number` is the value, or for a scaled field its steps. Undefined if every code is legal. */
function reservedIf(field: NumberField, number: string, scope: Scope): string | undefined {
  const [[least, most], low, high] = [stepBounds(field), BigInt(field.low), BigInt(field.high)];
  if (field.keep || (low === least && high === most)) return undefined;
  const shown = (steps: bigint): bigint => (isScaled(field) ? steps : steps + BigInt(field.offset));
  return [
    low === high ? `${number} != ${shown(low)}` : `not ${shown(low)} <= ${number} <= ${shown(high)}`,
    ...specialSteps(field).map((steps) => `${number} != ${shown(steps)}`),
    ...(field.arbitraryWhen ? [negated(field.arbitraryWhen, scope)] : []),
  ].join(" and ");
}

export function rangeCheck(field: NumberField, number: string, label: string, scope: Scope): Lines {
  const isReserved = reservedIf(field, number, scope);
  const problem = field.fixed
    ? `must be ${BigInt(field.low) + BigInt(isScaled(field) ? 0 : field.offset)}, not`
    : "has the reserved value";
  return isReserved && refusalIf(isReserved, label, `f"${problem} {${number}}"`);
}

/** The same octets or list, once their number is checked. */
export function bounded(value: string, { min, max }: { min: number; max?: number }, label: string): string {
  return min === 0 && max === undefined ? value : `rt.bounded(${value}, ${min}, ${max ?? "None"}, ${label})`;
}

/** The code that the member at `index` must have. */
export function expectedCheck(field: CheckField, index: number, scope: Scope): string {
  const spans = coveredSpans(field, index, scope.shape.variant.members).map((span) =>
    span.map((at) => scope.boundary(at)).join(", "),
  );
  if (field.kind === "crc")
    return `${scope.module.nameOf(field)}.over(bits, ${spans.map((span) => `(${span})`).join(", ")})`;
  const pseudoHeader = field.pseudoHeader === undefined ? "" : `, ${nameIn(scope.shape, field.pseudoHeader)}`;
  return `rt.internet_checksum(bits, ${spans[0]}, ${scope.boundary(index)}${pseudoHeader})`;
}

function peek({ start, width, order, byteOrder }: Probe, { shape }: Scope, at: string): string {
  const options = `${order === shape.order ? "" : ", mirror=True"}${byteOrder ? ", swap=True" : ""}`;
  return `bits.peek(${plus(at, start)}, ${width}, end${options})`;
}

function chooserBody(field: OneOfField, scope: Scope, start: string): Lines {
  const trials = inTrialOrder(field);
  const looks = (probe: Probe): string => peek(probe, scope, start);
  const first = trials.flatMap(({ probes }) => probes)[0];
  const code = first && scope.local(snakeCase(first.name ?? "code"));
  const passes = (probe: Probe): string => {
    const found = first && looks(probe) === looks(first) ? code : looks(probe);
    return probe.low === probe.high ? `${found} == ${probe.low}` : `${probe.low} <= ${found} <= ${probe.high}`;
  };
  const lines: Lines[] = [first && `${code} = ${looks(first)}`];
  for (const { key, when, probes } of trials) {
    const holds = when && condition(probes.length > 0 ? { op: "all", tests: [when] } : when, scope);
    const tests = [...(holds ? [holds] : []), ...probes.map(passes)];
    if (tests.length === 0) return [lines, `return ${literal(key)}`];
    lines.push(block(`if ${tests.join(" and ")}`, `return ${literal(key)}`));
  }
  return [lines, "return None"];
}

/** A call that gives the key of the alternative between two positions, or None. */
export function chosenKey(field: OneOfField, start: string, end: string, scope: Scope): string {
  const { module, shape } = scope;
  const keys = new Set(
    field.alternatives.flatMap(({ when }) => (when ? referencesIn(when) : []).map(([key]) => key as string)),
  );
  const members = [...keys].map((key) => scope.member(key));
  const parameters = members.map((member) => {
    const type = typeOf(member.field, module);
    return `, ${nameIn(shape, member.key)}: ${scope.isContext(member) ? orNone(type) : type}`;
  });
  const inner = new Scope(module, shape, false);
  const at = inner.local("start");
  const [head, body] = [
    `(bits: Stream, ${at}: int, end: int${parameters.join("")}) -> str | None`,
    chooserBody(field, inner, at),
  ];
  const name = module.declare([head, body], `_choose_${snakeCase(module.nameOf(field))}`, (one) =>
    block(`def ${one}${head}`, body),
  );
  return `${name}(${["bits", start, end, ...members.map((member) => scope.valueOf(member))].join(", ")})`;
}
