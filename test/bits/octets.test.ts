import fc from "fast-check";
import { expect, test } from "vitest";
import { bitsToCode, codeToBits } from "../../src/bits/bit-string.ts";
import { hexOf, parseBits, parseHex, parseOctets, toHex } from "../../src/bits/octets.ts";

const order = fc.constantFrom("lsb-first", "msb-first");

test("the first bit is an octet's least or most significant, and the last octet is filled with zeros", () => {
  expect(toHex("10010011" + "101", "lsb-first")).toBe("c9 05");
  expect(toHex("10010011" + "101", "msb-first")).toBe("93 a0");
  expect(toHex("", "lsb-first")).toBe("");
});

test.each(["d0 73", "D073", "0xd073", "0xD0, 0x73", "d0:73", "d0-73", " d0\u00a073\r\n", "d0_73"])(
  "reads %j",
  (hex) => {
    expect(parseHex(hex, "msb-first")).toBe("1101000001110011");
  },
);

test.each([
  ["d0 7", 'two hexadecimal digits, and "7" has 1'],
  ["d 073", '"d" has 1'],
  ["d0 7g", '"g" is not a hexadecimal digit'],
  ["0x", '"x" is not a hexadecimal digit'],
])("refuses the hex %j", (hex, message) => {
  expect(() => parseHex(hex, "lsb-first")).toThrow(message);
});

test("bits may be parted, but hold nothing else", () => {
  expect(parseBits("10 01_1\n")).toBe("10011");
  expect(() => parseBits("102")).toThrow('"2" is not a bit');
});

test("hex agrees with Node's own, and reads back", () => {
  fc.assert(
    fc.property(fc.uint8Array(), order, (bytes, how) => {
      const bits = [...bytes].map((byte) => codeToBits(BigInt(byte), 8, how)).join("");
      expect(toHex(bits, how).replaceAll(" ", "")).toBe(Buffer.from(bytes).toString("hex"));
      expect(parseHex(toHex(bits, how), how)).toBe(bits);
    }),
  );
});

test("a code of any size survives", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 200n - 1n), order, (code, how) => {
      expect(bitsToCode(codeToBits(code, 200, how), how)).toBe(code);
    }),
  );
});

test.each([
  "{ 0x4a, 0x7, /* crc */ 0xC1, }",
  "uint8_t a[3] = {\n0x4a, 0x07, // two\n0xc1 };",
  String.raw`"\x4a\x07\xc1"`,
])("hex may be pasted from C: %s", (pasted) => expect([...parseOctets(pasted)]).toEqual([0x4a, 0x07, 0xc1]));

test.each([0, 1, 5, 6, 7, 11, 256, 257, 1000])(
  "%i octets from the middle of a buffer are hex as Node writes it",
  (length) => {
    const octets = Uint8Array.from({ length: length + 5 }, (_, index) => index * 37);
    const pairs =
      Buffer.from(octets.subarray(3, 3 + length))
        .toString("hex")
        .match(/../g) ?? [];
    expect([hexOf(octets, 3, 3 + length), hexOf(octets, 3, 3 + length, ":")]).toEqual([
      pairs.join(" "),
      pairs.join(":"),
    ]);
  },
);
