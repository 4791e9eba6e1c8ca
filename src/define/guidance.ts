// What to write instead, for an author who guessed the spelling.
import { own } from "./json.ts";

/** The shortest use of each function. */
export const USAGE = {
  layout:
    'layout({ id: "x", title: "X", fields: { a: uint(4) }, rules: (rule) => [rule("id", "Sentence.", (v) => …)] })',
  table: 'table({ id: "x", title: "X", columns: [{ heading: "Code", cell: "code" }], rows: [{ code: 1 }] })',
  constant: 'constant({ id: "x", value: 52, unit: "µs" })',
  codec: 'codec({ id: "x", input: z.object({ … }), encode: (input) => someLayout.encode(…) })',
  example: 'example({ id: "x", title: "X", of: someLayout, input: { … }, expect: { hex: "a1 05" } })',
  figure: 'figure({ id: "x", title: "X", draw: () => ({ type: "flow", steps: ["A", "B"] }) })',
  repeat: 'repeat(uint(8), { count: 4 }), or { count: "earlierField" }',
  optional: 'optional(uint(8), { when: "earlierFlag" })',
} as const;

/** What other tools call our options, in lower case. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  text: ["description", "desc", "doc", "meaning"],
  name: ["label", "title"],
  title: ["caption", "name"],
  heading: ["header", "title", "label", "name"],
  cell: ["key", "field", "value", "accessor", "format", "render"],
  fixed: ["value", "const", "constant"],
  fill: ["value", "default"],
  labels: ["values", "names", "meanings"],
  min: ["minimum"],
  max: ["maximum"],
  scale: ["step", "resolution", "factor"],
  unit: ["units"],
  order: ["bitorder", "endian", "endianness"],
  byteOrder: ["endian", "endianness"],
  length: ["size"],
  otherwise: ["default", "fallback", "else"],
  by: ["on", "switch", "selector"],
  poly: ["polynomial", "generator"],
  init: ["initial", "seed"],
  xorOut: ["xor", "finalxor", "invert"],
  reflected: ["reflect", "refin", "refout", "reflectin", "reflectout"],
  over: ["covers", "fields"],
  count: ["length", "times"],
  when: ["if", "condition"],
  input: ["schema", "values"],
  of: ["layout", "codec"],
  expect: ["expected", "output"],
  parameters: ["params"],
  was: ["old", "before", "from"],
  now: ["new", "after", "to"],
};

/** The known option that an unknown one most likely stands for. */
export function meantOption(typed: string, known: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  return known.find((name) => name.toLowerCase() === word || own(OTHER_NAMES, name)?.includes(word));
}
