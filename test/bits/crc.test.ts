import { crc32 } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bitsToCode } from "../../src/bits/bit-string.ts";
import { crcBits, octetCrc } from "../../src/bits/crc.ts";
import { internetChecksumOf, wordSum } from "../../src/bits/internet-checksum.ts";
import { octetsToBits } from "../../src/bits/octets.ts";

const order = fc.constantFrom("lsb-first", "msb-first");

test("tables give the same CRC as the shift register, for any model", () => {
  const model = fc.integer({ min: 1, max: 32 }).chain((width) => {
    const word = fc.bigInt(0n, 2n ** BigInt(width) - 1n);
    return fc.record({ width: fc.constant(width), poly: word, init: word, xorOut: word, reflected: fc.boolean() });
  });
  fc.assert(
    fc.property(model, order, fc.uint8Array({ maxLength: 40, size: "max" }), (crc, sent, octets) => {
      const bits = crcBits(octetsToBits(octets, sent), crc, sent);
      expect(octetCrc(crc, sent)(octets, 0, octets.length)).toBe(Number(bitsToCode(bits, sent)));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each(["lsb-first", "msb-first"])("a long frame that is sent %s has zlib's CRC-32", (sent) => {
  const octets = Uint8Array.from({ length: 1501 }, (_, index) => index * 7);
  const model = { width: 32, poly: 0x04c11db7n, init: 0xffffffffn, xorOut: 0xffffffffn, reflected: true };
  expect(Number(bitsToCode(crcBits(octetsToBits(octets, sent), model, sent), sent))).toBe(crc32(octets));
});

// The first is the example of RFC 1071, section 3, whose sum is 0xddf2.
test.each([
  [[0x00, 0x01, 0xf2, 0x03, 0xf4, 0xf5, 0xf6, 0xf7], 0x220d],
  [[0x00, 0x00], 0xffff],
  [[0xff, 0xff], 0x0000],
  [[0x01], 0xfeff],
])("the Internet checksum of %j", (octets, checksum) => {
  expect(internetChecksumOf(wordSum(Uint8Array.from(octets)))).toBe(checksum);
});
