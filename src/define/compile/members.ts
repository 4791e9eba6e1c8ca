// The body of the function that decodes one layout.
import { bareValue } from "../descriptor/expression.ts";
import { fixedWidth } from "../descriptor/extent.ts";
import { type Region, regionsOf } from "../descriptor/regions.ts";
import type { PlacedMember, Variant } from "../descriptor/types.ts";
import { compileChecks, type Start } from "./checks.ts";
import { literal } from "./expressions.ts";
import { compileRecord } from "./record.ts";
import type { Source } from "./source.ts";

/** The width of the fixed members from this one on that share its room. */
function fixedRun(members: readonly PlacedMember[], first: number): number {
  let sum = 0;
  for (let index = first; index < members.length; index++) {
    const { field, region, leaves } = members[index] as PlacedMember;
    const width = fixedWidth(field);
    if (width === undefined || region !== members[first]?.region || leaves > 0) break;
    sum += width;
  }
  return sum;
}

function sizeCode({ key, length }: Region, { variables, program }: Source): string {
  const read = variables.get(key);
  return `${length.number.kind === "varint" ? `Number(${program.constant(bareValue)}(${read}))` : read} * ${length.unit}`;
}

function compileRules(record: string, { setting }: Variant, source: Source): void {
  const { rules, descriptor } = source.layout;
  if (rules.length === 0) return;
  const context = descriptor.context.map(({ key }) => {
    const given = source.variables.get(key);
    return `...(${given} !== undefined && { ${literal(key)}: ${given} })`;
  });
  const values = source.variable(`{ ${[`...${literal(setting)}`, ...context, `...${record}`]} }`);
  for (const rule of rules) source.require(`${source.program.constant(rule.holds)}(${values})`);
}

export function compileMembers(variant: Variant, source: Source): void {
  const { members } = variant;
  const regions = regionsOf(members);
  const ends = new Map<string, string>();
  const starts: Start[] = [];
  const startOf = (index: number): string => (starts[index] as Start).position;
  const noteStart = (): void => void starts.push({ position: source.variable(source.position), phase: source.phase });
  noteStart();
  for (const [index, { key, field, leaves }] of members.entries()) {
    let end = "e";
    for (const region of regions.toReversed()) {
      if (index <= region.at || index < region.from || index > region.to) continue;
      const known = ends.get(region.key);
      const inner = known ?? source.variable(`${startOf(region.from)} + ${sizeCode(region, source)}`);
      if (!known || end !== "e") source.require(`${inner} <= ${end} && ${inner} >= ${source.position}`);
      ends.set(region.key, inner);
      end = inner;
    }
    source.ahead = fixedRun(members, index);
    const room = leaves === 0 ? end : source.variable(`${end} - ${leaves}`);
    source.variables.set(key, source.variable(source.program.read(field, room, source)));
    noteStart();
    for (const region of regions.filter(({ at, to }) => Math.max(at, to) === index)) {
      source.require(`${startOf(region.to + 1)} - ${startOf(region.from)} === ${sizeCode(region, source)}`);
      // Whatever its fields, a region of whole octets ends in the phase in which it began.
      if (source.phase === undefined && region.to === index && region.length.unit % 8 === 0)
        source.settle((starts[region.from] as Start).phase);
    }
  }
  compileChecks(variant, starts, source);
  const record = compileRecord(members, source);
  compileRules(record, variant, source);
  source.add(`reached = ${source.position}; return ${record};`);
}
