import { inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { deflate } from "../../src/ooxml/deflate.ts";

test("zlib inflates what we deflate, also chunk by chunk", () => {
  const repeated = fc.tuple(fc.uint8Array({ maxLength: 300, size: "max" }), fc.nat(300), fc.nat(40_000));
  fc.assert(
    fc.property(fc.array(repeated, { minLength: 1, maxLength: 4 }), (recipes) => {
      const chunks = recipes.map(([bytes, times, gap]) =>
        Buffer.concat([...Array(times).fill(bytes), Buffer.alloc(gap), bytes]),
      );
      const packed = chunks.map((chunk, index) => deflate(chunk, index === chunks.length - 1));
      expect(Buffer.compare(inflateRawSync(Buffer.concat(packed)), Buffer.concat(chunks))).toBe(0);
    }),
  );
});
