import { expect, test } from "vitest";
import { checked, definitions } from "../support/editions.ts";

// 1 in three bits and 3 in five, LSb first, are 100 11000: the octet 0x19.
async function messages(published: string) {
  const source = definitions(`export const f = layout({ id: "f", title: "F", fields: { a: uint(3), b: uint(5) } });
export const e = example({ id: "e", title: "E", of: f, input: { a: 1, b: 3 }, expect: ${published} });`);
  const { findings } = await checked({ "clauses/a.md": "::table[f]\n\n::example[e]", "definitions/f.ts": source });
  return findings.map(({ rule, line, message }) => `${rule} ${line} ${message}`);
}

test("a published value that holds is no finding", async () => {
  expect(await messages('{ hex: "19", bits: "100 11000" }')).toEqual([]);
});

test.each([
  ['{ hex: "09" }', /B4, in b \(f\.b\)\. Published: 09\. Now: 19\./],
  ['{ bits: "100110000" }', /B8, in what follows the last field\. It has 8 bits, not 9\./],
  ['{ hex: "1g" }', /"expect" cannot be read/],
])("%s names what differs", async (published, message) => {
  const [found, ...others] = await messages(published);
  expect(found).toMatch(/^published-value 3 /);
  expect(found).toMatch(message);
  expect(others).toEqual([]);
});
