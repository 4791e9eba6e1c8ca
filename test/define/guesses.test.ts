// What an author who has not read the manual writes: it works, or the message says what to write.
import { codec, constant, crc, layout, optional, repeat, rule, table, uint } from "draftwright";
import { expect, test } from "vitest";
import { z } from "zod";

const tableWith = (columns) => table({ id: "t", title: "T", columns, rows: [{ code: 1 }] });

test.each([
  [() => uint(4, { description: "x" }), 'Did you mean "text"?'],
  [() => uint(4, { value: 4 }), 'Did you mean "fixed"?'],
  [() => crc(8, { polynomial: 7 }), 'Did you mean "poly"?'],
  [() => crc(8, { poly: 7, xorout: 1 }), 'Did you mean "xorOut"?'],
  [() => tableWith([{ key: "code" }]), 'Did you mean "cell"?'],
  [() => tableWith({ code: "Code" }), 'columns: [{ heading: "Code", cell: "code" }]'],
  [() => tableWith(["Code"]), 'columns: [{ heading: "Code", cell: "code" }]'],
  [() => constant("mtu", 1500), 'constant({ id: "x", value: 52'],
  [() => repeat(4, uint(8)), "repeat(uint(8), { count: 4 })"],
  [() => optional(uint(8), () => true), 'not a function. For example: optional(uint(8), { when: "earlierFlag" })'],
  [() => layout({ id: "x", title: "X", fields: {}, rules: [] }), "rules: (rule) => [rule("],
])("guess %# is told what to write", (guess, advice) => expect(guess).toThrow(advice));

test("a codec needs no title", () => {
  const octet = layout({ id: "octet", title: "Octet", fields: { n: uint(8) } });
  expect(codec({ id: "c", input: z.int(), encode: (n) => octet.encode({ n }) }).encode(18).hex).toBe("12");
});

test.each([
  ["*N*:sub[SS] shall be **at most** 2:sup[n].", "N_SS shall be at most 2^n."],
  ["`mode` shall be as in :ref[modes]{short},\n  if $k > 0$.", "mode shall be as in modes, if k > 0."],
  ["2*N*M \\[sic\\] shall cost $5 to $6.", "2*N*M [sic] shall cost $5 to $6."],
])("a refusal quotes %j without its markup", (sentence, shown) => {
  expect(() => rule("r", sentence, () => false).enforce(0)).toThrow(`${shown} (rule r)`);
});
