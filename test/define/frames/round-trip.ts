import { expect } from "vitest";

export const bytes = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));

/** The values and the octets give each other, through both decoders, and both directions agree on every field's place. */
export function bothWays(layout, hex, values, given = {}) {
  const encoded = layout.encode({ ...given, ...values });
  expect(encoded.hex).toBe(hex);
  expect(layout.decode(bytes(hex), given)).toStrictEqual({ ...given, ...values });
  expect(layout.decode({ bits: encoded.bits, ...given })).toStrictEqual({ ...given, ...values });
  expect(layout.inspect({ hex, ...given }).streams[0].spans).toEqual(encoded.spans);
  expect(encoded.spans.reduce((next, { start, width }) => (start === next ? next + width : -1), 0)).toBe(
    encoded.length,
  );
  expect(layout.run(JSON.parse(JSON.stringify(layout.decodeJson({ hex, ...given })))).output.hex).toBe(hex);
}
