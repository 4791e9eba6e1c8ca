// The code that gathers a layout's values. An object literal is by far the quickest way, so it is used wherever it can be.
import { takesValue, whenPresent } from "../descriptor/kinds.ts";
import type { FieldDescriptor, Member } from "../descriptor/types.ts";
import { literal } from "./expressions.ts";
import { fillLiteral } from "./scalars.ts";
import type { Source } from "./source.ts";

const SOMETIMES: readonly FieldDescriptor["kind"][] = [
  "optional",
  "trailing",
  "reserved",
  "padding",
  "extension",
  "length",
  "count",
];

/** The variable with what stands among the values, of what was read. */
function keptValue({ key, field }: Member, source: Source): string {
  const [read, sent] = [source.variables.get(key) as string, whenPresent(field)];
  if ("number" in sent) return source.variable(`typeof ${read} === "object" ? { octets: ${read}.octets } : undefined`);
  return sent.kind === "reserved" ? source.variable(`${read} === ${fillLiteral(sent)} ? undefined : ${read}`) : read;
}

export function compileRecord(members: readonly Member[], source: Source): string {
  const entries = members
    .filter(({ field }) => takesValue(field))
    .map((member) => ({
      key: literal(member.key),
      value: keptValue(member, source),
      isSure: !SOMETIMES.includes(member.field.kind),
    }));
  const recordOf = (some: typeof entries): string => `{ ${some.map(({ key, value }) => `${key}: ${value}`)} }`;
  const unsure = entries.filter(({ isSure }) => !isSure);
  if (unsure.length === 0) return source.variable(recordOf(entries));
  const record = source.variable();
  const all = (test: string): string => unsure.map(({ value }) => `${value} ${test} undefined`).join(" && ");
  const leading = entries.findIndex(({ isSure }) => !isSure);
  source.add(`if (${all("===")}) ${record} = ${recordOf(entries.filter(({ isSure }) => isSure))};`);
  source.add(`else if (${all("!==")}) ${record} = ${recordOf(entries)};`);
  source.add(`else { ${record} = ${recordOf(entries.slice(0, leading))};`);
  for (const { key, value } of entries.slice(leading))
    source.add(`if (${value} !== undefined) ${record}[${key}] = ${value};`);
  source.add("}");
  return record;
}
