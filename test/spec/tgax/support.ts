import fc from "fast-check";
import { heSigB } from "../../../spec/tgax/definitions/he-sig-b/codec.ts";

export const user = (staId: number, more = {}) => ({ staId, nsts: 1, mcs: 0, coding: "bcc", ...more });

/** An RU whose users are given in full, or by their STA-IDs. */
export const ru = (size: number, index: number, users: (number | object)[], split?: number[]) => ({
  size,
  index,
  users: users.map((one) => (typeof one === "number" ? user(one) : one)),
  ...(split && { split }),
});

export const lsbFirst = (value: number, width: number) =>
  [...value.toString(2).padStart(width, "0")].reverse().join("");

/** Ends a block with its CRC and tail, by a shift register of its own. */
export function block(bits: string) {
  let register = 0xff;
  for (const bit of bits) register = ((register << 1) & 0xff) ^ (((register >> 7) ^ Number(bit)) * 0x07);
  return `${bits}${(register ^ 0xff).toString(2).padStart(8, "0").slice(0, 4)}000000`;
}

export const decodeOutput = (input, contentChannels) =>
  heSigB.decode({
    bandwidth: input.bandwidth,
    compressed: input.compressed,
    ...(input.compressed && { users: input.rus[0].users.length }),
    contentChannels,
  });

// Legal allocations, built from the published shapes and not from the tables under test.
const STREAMS = [
  "11 21 31 41 22 32 42 33 43 44",
  "111 211 311 411 221 321 421 331 431 222 322 422 332",
  "1111 2111 3111 4111 2211 3211 4211 3311 2221 3221 2222",
  "11111 21111 31111 41111 22111 32111 22211",
  "111111 211111 311111 221111",
  "1111111 2111111",
  "11111111",
].map((line) => line.split(" ").map((row) => [...row].map(Number)));

export const spatialRows = (users: number) => STREAMS[users - 2];

const upTo = (max: number, min = 0) => fc.integer({ min, max });
const coding = fc.constantFrom("bcc", "ldpc");
const beamformed = fc.boolean();
const single = fc.oneof(
  fc.record({ nsts: upTo(8, 1), mcs: upTo(11), coding, beamformed, dcm: fc.constant(false) }),
  fc.record({ nsts: upTo(2, 1), mcs: fc.constantFrom(0, 1, 3, 4), coding, beamformed, dcm: fc.constant(true) }),
  fc.record({ staId: fc.constant(2046), nsts: upTo(8, 1), mcs: upTo(15), coding, beamformed, dcm: fc.boolean() }),
);
const muUser = (nsts: number) =>
  fc.record({ mcs: upTo(11), coding }).map((values) => ({ ...values, nsts, beamformed: false, dcm: false }));
const users = (most: number) =>
  upTo(most, 1).chain((count) =>
    count === 1
      ? fc.tuple(single)
      : fc.constantFrom(...spatialRows(count)).chain((row) => fc.tuple(...row.map(muUser))),
  );
const anyRu = (size: number, index: number, most = size < 106 ? 1 : 8) =>
  users(most).chain((list) =>
    upTo(list.length).map((first) => [
      { size, index, users: list, ...(size > 242 && { split: [first, list.length - first] }) },
    ]),
  );
const all = (...parts) => fc.tuple(...parts).map((lists) => lists.flat());

/** Segment `s` from 0, whose 26-tone RUs follow `before` others. */
function segment(s: number, before: number) {
  const small = (n: number) => anyRu(26, before + n);
  const pair = (q: number) => anyRu(52, 4 * s + q + 1);
  const quarter = (q: number) => fc.oneof(pair(q), all(small([1, 3, 6, 8][q]), small([2, 4, 7, 9][q])));
  const wide = (h: number, most = 8) => anyRu(106, 2 * s + h + 1, most);
  const half = (h: number) => fc.oneof(wide(h), all(quarter(2 * h), quarter(2 * h + 1)));
  return fc.oneof(
    fc.constant([]),
    anyRu(242, s + 1),
    { arbitrary: all(half(0), small(5), half(1)), weight: 3 },
    all(pair(0), pair(1), fc.oneof(wide(1), all(pair(2), pair(3)))),
    all(wide(0), pair(2), pair(3)),
    all(wide(0, 4), wide(1, 4)),
  );
}

const forty = (n: number, before: number) =>
  fc.oneof(anyRu(484, n + 1), all(segment(2 * n, before), segment(2 * n + 1, before + 9)));
const eighty = (n: number) =>
  fc.oneof(anyRu(996, n + 1), {
    arbitrary: all(
      forty(2 * n, 37 * n),
      fc.oneof(fc.constant([]), anyRu(26, 37 * n + 19)),
      forty(2 * n + 1, 37 * n + 19),
    ),
    weight: 3,
  });

const ofdma = [
  [20, segment(0, 0)],
  [40, forty(0, 0)],
  [80, eighty(0)],
  [160, all(eighty(0), eighty(1))],
].map(([bandwidth, rus]) => rus.map((list) => ({ bandwidth, compressed: false, rus: list })));
const compressed = fc
  .tuple(fc.constantFrom([20, 242], [40, 484], [80, 996], [160, 1992]), users(8))
  .map(([[bandwidth, size], list]) => {
    const split = [Math.ceil(list.length / 2), Math.floor(list.length / 2)];
    return { bandwidth, compressed: true, rus: [{ size, index: 1, users: list, ...(size > 242 && { split }) }] };
  });

/** With its RUs from low to high, and every key that the decoder prints. */
export const legalPpdu = fc.tuple(fc.oneof(...ofdma, compressed), upTo(1900)).map(([ppdu, first]) => {
  let staId = first;
  return {
    ...ppdu,
    rus: ppdu.rus.map((one) => ({ ...one, users: one.users.map((values) => ({ staId: staId++, ...values })) })),
  };
});
