import { inTrialOrder } from "../descriptor/alternatives.ts";
import { extentOf } from "../descriptor/extent.ts";
import { variantOf } from "../descriptor/kinds.ts";
import { linkedIn } from "../descriptor/linked.ts";
import type {
  FieldDescriptor,
  ListField,
  NestedField,
  OneOfField,
  OptionalField,
  Probe,
  RepeatField,
  SizedField,
  TrailingField,
} from "../descriptor/types.ts";
import { codeAt } from "./codes.ts";
import { checkedAmount, literal, testCode } from "./expressions.ts";
import { commonPhase, type Phase, type Source } from "./source.ts";

export function compileNested(field: NestedField, end: string, source: Source): string {
  const { name, endPhase } = source.program.callee(linkedIn(source.layout, field), variantOf(field), source.phase);
  const context = field.layout.context.map(({ key }) => source.variables.get(key));
  const value = source.variable(`${name}(${["b", source.position, end, ...context]})`);
  source.require(`${value} !== undefined`);
  source.moveTo("reached", endPhase);
  return value;
}

/** An entry that ends in another phase than it began in is compiled again, for any phase. */
function entriesWhile(
  condition: (entries: string) => string,
  item: FieldDescriptor,
  end: string,
  source: Source,
): string {
  source.settle();
  const entries = source.variable("[]");
  const [phase, written] = [source.phase, source.lines.length];
  const loop = (from: Phase): Phase =>
    source.block(`while (${condition(entries)})`, from, () =>
      source.add(`${entries}.push(${source.program.read(item, end, source)});`),
    );
  if (loop(phase) === phase) return entries;
  source.lines.length = written;
  loop(undefined);
  source.moveTo("p", undefined);
  return entries;
}

export function compileRepeat({ item, count }: RepeatField, end: string, source: Source): string {
  const length = checkedAmount(count, extentOf(item).least, end, source);
  return entriesWhile((entries) => `${entries}.length < ${length}`, item, end, source);
}

export function compileList({ item, min, max, needs }: ListField, end: string, source: Source): string {
  const entries = entriesWhile(() => `p + ${needs} <= ${end}`, item, end, source);
  if (min > 0 || max !== undefined)
    source.require(`${entries}.length >= ${min} && ${entries}.length <= ${max ?? Infinity}`);
  return entries;
}

function presentIf(condition: string, item: FieldDescriptor, end: string, source: Source): string {
  source.settle();
  const [value, { phase }] = [source.variable(), source];
  const after = source.block(`if (${condition})`, phase, () =>
    source.add(`${value} = ${source.program.read(item, end, source)};`),
  );
  source.moveTo("p", commonPhase([phase, after]));
  return value;
}

export const compileOptional = ({ item, when }: OptionalField, end: string, source: Source): string =>
  presentIf(testCode(when, source), item, end, source);

export const compileTrailing = ({ item }: TrailingField, end: string, source: Source): string =>
  presentIf(`p < ${end}`, item, end, source);

export function compileSized({ item, octets }: SizedField, end: string, source: Source): string {
  source.settle();
  const { phase } = source;
  const stop = source.variable(`p + 8 * ${checkedAmount(octets, 8, end, source)}`);
  const value = source.variable(source.program.read(item, stop, source));
  source.require(`${source.position} === ${stop}`);
  source.moveTo(stop, phase);
  return value;
}

function probeCode(probe: Probe, end: string, source: Source): string {
  const [code, { start, width, low, high }] = [codeAt(probe.start, probe, source), probe];
  return `p + ${start + width} <= ${end} && ${low === high ? `${code} === ${low}` : `${code} >= ${low} && ${code} <= ${high}`}`;
}

export function compileOneOf(field: OneOfField, end: string, source: Source): string {
  source.settle();
  const [value, { phase, program }] = [source.variable(), source];
  const phases = inTrialOrder(field).map(({ key, field: inner, when, probes }, index) => {
    source.moveTo("p", phase);
    const tests = [when ? testCode(when, source) : "true", ...probes.map((probe) => probeCode(probe, end, source))];
    const head = `${index === 0 ? "" : "else "}if (${tests.join(" && ")})`;
    return source.block(head, phase, () =>
      source.add(`${value} = { ${literal(key)}: ${program.read(inner, end, source)} };`),
    );
  });
  source.add("else return;");
  source.moveTo("p", commonPhase(phases));
  return value;
}
