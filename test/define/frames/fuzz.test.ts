// FRAME_SEEDS=5000 runs these for longer.
import { Refusal } from "draftwright";
import { expect, test } from "vitest";
import { compileDecoder } from "../../../src/define/compile/compile.ts";
import { fieldsIn } from "../../../src/define/descriptor/kinds.ts";
import { builderOf } from "../../../src/define/fields/field.ts";
import { dice, randomLayout, randomValues } from "./random-layouts.ts";

const seeds = Array.from({ length: Number(process.env.FRAME_SEEDS ?? 60) }, (_, seed) => seed);

function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function damaged(octets, { below, pick }) {
  const at = below(octets.length);
  return pick([
    () => octets.with(at, octets[at] ^ (1 << below(8))),
    () => octets.with(at, pick([0, 1, 0x7f, 0xff])),
    () => octets.subarray(0, at),
    () => Uint8Array.of(...octets, below(3)),
    () => Uint8Array.of(...octets.subarray(0, at), ...octets.subarray(at + 1)),
  ])();
}

const hexOf = (octets) => Buffer.from(octets).toString("hex");
const text = (value) => JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}n` : (part ?? null)));

test("both decoders agree on any octets, and what they accept encodes to the same octets", () => {
  const tally = { legal: 0, accepted: 0, refused: 0 };
  for (const seed of seeds) {
    const [layout, roll] = [randomLayout(seed), dice(-seed)];
    const [variant] = layout.descriptor.variants;
    const compiled = compileDecoder(builderOf(layout).layout, variant);
    for (let round = 0; round < 4; round++) {
      const encoded = unlessRefused(() => layout.encode(randomValues(variant, roll)));
      if (!encoded) continue;
      if (seed % 3 !== 0) {
        expect(layout.inspect(encoded.octets), `seed ${seed}`).toMatchObject({ problems: [] });
        tally.legal++;
      }
      for (const octets of [encoded.octets, ...Array.from({ length: 8 }, () => damaged(encoded.octets, roll))]) {
        const { problems } = layout.inspect(octets);
        const values = unlessRefused(() => layout.decode({ bits: layout.inspect(octets).streams[0].bits }));
        const where = `seed ${seed}, ${hexOf(octets)}`;
        expect(text(compiled(octets)), `${where}: ${problems[0]?.message}`).toBe(text(values));
        if (values) expect(hexOf(layout.encode(values).octets), where).toBe(hexOf(octets));
        else expect(problems[0].message, where).toMatch(/^At octet \d+/);
        tally[values ? "accepted" : "refused"]++;
      }
    }
  }
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(2 * seeds.length);
}, 3_600_000);

test("a descriptor survives JSON, and the layouts have every kind of field", () => {
  const kinds = new Set();
  const visit = ({ variants }) => {
    for (const field of variants[0].members.flatMap((member) => fieldsIn(member.field))) {
      kinds.add(field.kind);
      if (field.kind === "layout") visit(field.layout);
    }
  };
  for (const seed of seeds.slice(0, 30)) {
    const { descriptor } = randomLayout(seed);
    expect(JSON.parse(JSON.stringify(descriptor))).toEqual(descriptor);
    visit(descriptor);
  }
  // All but `tail`, which is `reserved` by another name.
  expect(kinds.size).toBe(20);
});
