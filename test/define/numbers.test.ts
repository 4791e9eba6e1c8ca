import { choice, flag, int, layout, Refusal, uint } from "draftwright";
import fc from "fast-check";
import { expect, test } from "vitest";

const one = (field, order) => layout({ id: "x", title: "X", order, fields: { v: field } });
const codeOf = (field, v) => Number.parseInt(one(field, "msb-first").encode({ v }).bits, 2);

test("a number's bits follow the layout's order", () => {
  expect(one(uint(11)).encode({ v: 1441 }).bits).toBe("10000101101");
  expect(one(uint(11), "msb-first").encode({ v: 1441 }).bits).toBe("10110100001");
  expect(one(uint(33), "msb-first").encode({ v: 2 ** 32 }).bits).toBe(`1${"0".repeat(32)}`);
});

test("64 bits are exact, and a decimal string in JSON", () => {
  const wide = one(uint(64));
  expect(wide.run({ v: "9007199254740993" }).output.hex).toBe("01 00 00 00 00 00 20 00");
  expect(wide.decodeJson({ hex: "01 00 00 00 00 00 20 00" })).toEqual({ v: "9007199254740993" });
  expect(wide.decode({ hex: "01 00 00 00 00 00 20 00" })).toEqual({ v: 9007199254740993n });
  expect(() => wide.run(JSON.parse('{"v": 9007199254740993}'))).toThrow("v must be a decimal string");
  expect(one(int(64)).decodeJson({ hex: "ff".repeat(8) })).toEqual({ v: "-1" });
});

test("a signed field of odd width is sign-extended", () => {
  expect(one(int(5)).encode({ v: -3 }).bits).toBe("10111");
  expect(one(int(5)).decode({ bits: "10111" })).toEqual({ v: -3 });
  expect(() => one(int(5)).encode({ v: 16 })).toThrow("v must be from -16 to 15, not 16.");
});

test.each([
  [9, "must be from 1 to 8, not 9"],
  [0, "must be from 1 to 8, not 0"],
  [1.5, "must be a whole number from 1 to 8, not 1.5"],
  [Number.NaN, "must be a whole number from 1 to 8, not NaN"],
  [Number.POSITIVE_INFINITY, "must be a whole number from 1 to 8, not Infinity"],
  ["2", 'must be a whole number from 1 to 8, not "2"'],
  [true, "must be a whole number from 1 to 8, not true"],
  [null, "must be a whole number from 1 to 8, not null"],
  [undefined, "is missing"],
])("%s is refused with the field and its range", (v, problem) => {
  const encode = () => one(uint(3, { name: "NSTS", offset: 1 })).encode({ v });
  expect(encode).toThrow(Refusal);
  expect(encode).toThrow(`v (NSTS) ${problem}.`);
});

test("a scale does not truncate", () => {
  expect(codeOf(uint(16, { scale: 0.025 }), 52.8)).toBe(2112);
  expect(codeOf(uint(8, { scale: 0.1 }), 0.3)).toBe(3);
  expect(codeOf(uint(8, { scale: 0.5, offset: -40 }), 21.5)).toBe(123);
  expect(one(uint(8, { scale: 0.1 })).decode({ hex: "03" })).toEqual({ v: 0.3 });
});

test("a value off the grid is refused unless the field rounds", () => {
  expect(() => codeOf(uint(8, { scale: 0.1 }), 0.34)).toThrow("in steps of 0.1 from 0 to 25.5, not 0.34");
  expect(() => codeOf(uint(8, { scale: 0.1 }), 0.3000001)).toThrow("in steps of 0.1");
  expect(() => codeOf(uint(52, { scale: 0.5 }), 2 ** 50 + 0.25)).toThrow("in steps of 0.5");
  expect(codeOf(uint(8, { scale: 0.1, round: true }), 0.36)).toBe(4);
  expect(codeOf(int(8, { scale: 0.5, round: true }), -0.25)).toBe(255);
  expect(() => codeOf(uint(8, { scale: 0.1, round: true }), 25.56)).toThrow("from 0 to 25.5");
});

test("a decimal on the grid gives its code, and comes back as it was typed", () => {
  const grid = fc.record({
    code: fc.nat(2 ** 24 - 1),
    step: fc.integer({ min: 1, max: 999 }),
    shift: fc.integer({ min: -99999, max: 99999 }),
    places: fc.nat(6),
  });
  fc.assert(
    fc.property(grid, ({ code, step, shift, places }) => {
      const decimal = (whole) => Number(`${whole}e-${places}`);
      const field = uint(24, { scale: decimal(step), offset: decimal(shift) });
      const v = decimal(code * step + shift);
      expect(codeOf(field, v)).toBe(code);
      expect(one(field).decode(one(field).encode({ v }).toJSON())).toEqual({ v });
    }),
    { numRuns: 2000 },
  );
});

test("codes beyond min and max are reserved in both directions", () => {
  expect(() => one(uint(4, { max: 9 })).encode({ v: 10 })).toThrow("from 0 to 9");
  expect(() => one(uint(4, { max: 9 })).decode({ bits: "0101" })).toThrow("v has the reserved value 10.");
});

test("a fixed field takes no value and is checked", () => {
  expect(one(uint(2, { fixed: 1 })).encode({}).bits).toBe("10");
  expect(() => one(uint(2, { fixed: 1 })).encode({ v: 1 })).toThrow("v is set by the encoder");
  expect(() => one(uint(2, { fixed: 1 })).decode({ bits: "01" })).toThrow("v must be 1, not 2.");
});

test("a choice takes only its own names", () => {
  const coding = one(choice(2, { bcc: 0, ldpc: 2 }));
  expect(coding.encode({ v: "ldpc" }).bits).toBe("01");
  for (const v of ["LDPC", "constructor", 2, null]) expect(() => coding.encode({ v })).toThrow('one of "bcc", "ldpc"');
  expect(() => coding.decode({ bits: "10" })).toThrow("reserved value 1");
  expect(one(choice(2, { 2: 0, 4: 1 })).decode({ bits: "10" })).toEqual({ v: 4 });
});

test("a flag takes only true and false", () => {
  expect(() => one(flag()).encode({ v: 1 })).toThrow("must be true or false, not 1");
  expect(one(flag({ default: true })).encode({}).bits).toBe("1");
});

test.each([
  [() => choice(1, { a: 0, b: 0 }), '"a", "b" share the code 0'],
  [() => choice(1, { a: 2 }), 'the code of "a" must be from 0 to 1, not 2'],
  [() => choice(1, { a: 0 }, { labels: { b: "B" } }), 'label for "b"'],
  [() => choice(1, { a: 0 }, { default: "b" }), 'the default must be one of "a"'],
  [() => uint(0), "1 or more, not 0"],
  [() => uint(2.5), "not 2.5"],
  [() => uint(65_537), "may have 65536 bits; this one has 65537"],
  [() => uint(4, { max: 16 }), "max 16 is none of the values from 0 to 15"],
  [() => uint(4, { min: 5, max: 4 }), "min 5 is above max 4"],
  [() => uint(4, { maximum: 9 }), 'has no option "maximum"'],
  [() => uint(4, "MCS"), "takes its options in braces"],
  [() => uint(4, { name: 5 }), "name must be a string"],
  [() => uint(4, { scale: 0 }), "scale must be above 0"],
  [() => uint(64, { scale: 2 }), "a field with a scale may have 53 bits"],
  [() => flag(1), "takes its options in braces"],
])("an author's mistake is named: %#", (make, message) => {
  expect(make).toThrow(message);
});

test("the widest field works", () => {
  expect(one(uint(65_536)).encode({ v: 1 }).bits).toBe("1".padEnd(65_536, "0"));
});
