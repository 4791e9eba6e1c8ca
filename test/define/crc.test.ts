import { crc, flag, layout, optional, repeat, uint } from "draftwright";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

function checked(text, bits, model, order) {
  const data = [...Buffer.from(text)];
  const fields = { data: repeat(uint(8), { count: data.length }), check: crc(bits, model) };
  return layout({ id: "x", title: "X", order, fields }).encode({ data }).hex.split(" ").slice(data.length);
}

const CRC_32 = { poly: 0x04c11db7, init: 0xffffffff, xorOut: 0xffffffff };
const CRC_8 = { width: 8, poly: 0x07, init: 0xff, xorOut: 0xff };
const ALL_64 = 2n ** 64n - 1n;

// The check values of Greg Cook's catalogue of CRC algorithms, and of the report d-bahr/CRCpp#23.
describe.each([
  ["CRC-16/RIELLO", "123456789", 16, { poly: 0x1021, init: 0xb2aa }, "63d0"],
  ["an asymmetric start", "1234567890abcdefgh", 32, { poly: 0x04c11db7, init: 0x00ffff11 }, "705c9e6f"],
  ["CRC-32", "123456789", 32, CRC_32, "cbf43926"],
  ["CRC-64/XZ", "123456789", 64, { poly: 0x42f0e1eba9ea3693n, init: ALL_64, xorOut: ALL_64 }, "995dc9bbdf1939fa"],
])("reflected: %s", (_, text, bits, model, value) => {
  test("is a number in the layout's order", () => {
    expect(checked(text, bits, { ...model, reflected: true }, "msb-first").join("")).toBe(value);
    expect(
      checked(text, bits, { ...model, reflected: true }, "lsb-first")
        .reverse()
        .join(""),
    ).toBe(value);
  });
});

test("a plain CRC is sent highest coefficient first in both orders", () => {
  expect(checked("123456789", 16, { poly: 0x1021, init: 0xffff }, "msb-first")).toEqual(["29", "b1"]);
  expect(checked("123456789", 32, CRC_32, "msb-first").join("")).toBe("fc891918");
  // Ethernet's frame check sequence.
  expect(checked("123456789", 32, CRC_32, "lsb-first").join("")).toBe("2639f4cb");
});

// The examples of 802.11 for HT-SIG and HE-SIG-A, as quoted in u-blox/ubx-v2x.
test.each([
  ["1111000100100110000000001110000000", "10101000"],
  ["110111000000001000000110000000000010011010", "0111"],
])("a CRC over %s, whole or truncated", (after, sent) => {
  for (const order of ["lsb-first", "msb-first"]) {
    const trailer = layout({ id: "x", title: "X", order, fields: { check: crc(sent.length, CRC_8) } });
    expect(trailer.encode({}, { after }).bits).toBe(sent);
  }
});

test("a CRC may cover only some fields, and later ones", () => {
  const fields = {
    head: uint(8),
    check: crc(16, { poly: 0x1021, init: 0xffff, over: ["data"] }),
    data: repeat(uint(8), { count: 9 }),
  };
  const frame = layout({ id: "x", title: "X", order: "msb-first", fields });
  const value = { head: 0xaa, data: [...Buffer.from("123456789")] };
  expect(frame.encode(value).hex).toBe("aa 29 b1 31 32 33 34 35 36 37 38 39");
  expect(frame.decode({ hex: "bb 29 b1 31 32 33 34 35 36 37 38 39" })).toEqual({ ...value, head: 0xbb });
});

test("a nested layout's CRC covers that layout alone", () => {
  const inner = layout({
    id: "i",
    title: "I",
    order: "msb-first",
    fields: { data: repeat(uint(8), { count: 9 }), check: crc(8, { poly: 0x07 }) },
  });
  const outer = layout({ id: "o", title: "O", order: "msb-first", fields: { head: uint(8), inner } });
  // CRC-8/SMBUS
  expect(outer.encode({ head: 1, inner: { data: [...Buffer.from("123456789")] } }).hex.slice(-2)).toBe("f4");
});

test("any one wrong bit is found", () => {
  const frame = layout({ id: "x", title: "X", fields: { data: uint(20), check: crc(8, CRC_8) } });
  fc.assert(
    fc.property(fc.nat(2 ** 20 - 1), fc.nat(27), (data, at) => {
      const bits = [...frame.encode({ data }).bits].map((bit, index) => (index === at ? 1 - bit : bit)).join("");
      expect(() => frame.decode({ bits })).toThrow("Bad CRC: check (CRC) is");
    }),
  );
});

test.each([
  [() => crc(8, { poly: 0x107 }), "poly 0x107 does not fit 8 bits. Leave the highest term out."],
  [() => crc(8, { width: 4, poly: 3 }), "width must be from 8"],
  [() => crc(64, { poly: 2 ** 60 }), "is not exact"],
  [() => crc(8), 'needs "poly"'],
  [() => optional(crc(8, CRC_8), { when: "on" }), "no CRC"],
  [
    () => layout({ id: "x", title: "X", fields: { c: crc(8, { ...CRC_8, over: ["b"] }) } }),
    'covers "b", which is no field',
  ],
  [() => layout({ id: "x", title: "X", fields: { c: crc(8, { ...CRC_8, over: ["c"] }) } }), "cannot cover itself"],
  [
    () =>
      layout({
        id: "x",
        title: "X",
        order: "msb-first",
        fields: { a: flag(), c: crc(8, { poly: 7, reflected: true }) },
      }).encode({ a: true }),
    "needs whole octets, but covers 1 bits",
  ],
])("an author's mistake is named: %#", (make, message) => {
  expect(make).toThrow(message);
});
