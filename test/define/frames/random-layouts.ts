// Seeded layouts of every kind of field, and inputs for them.

import * as dw from "draftwright";
import { amountOf, holds } from "../../../src/define/descriptor/expression.ts";
import { OCTET_FORMS } from "../../../src/define/descriptor/octet-forms.ts";
import { dice } from "../../../src/support/dice.ts";

export { dice };

const HEAD = () => ({ on: dw.flag(), n: dw.uint(2), mode: dw.choice(2, { a: 0, b: 1, c: 3 }), map: dw.uint(3) });

const condition = ({ pick }, at) =>
  pick([
    `${at}on`,
    { [`${at}mode`]: ["a", "c"], [`${at}n`]: { not: 1 } },
    { [`${at}n`]: { min: 1, max: 2 } },
    [{ [`${at}map`]: { bit: 1 } }, { [`${at}on`]: false }],
  ]);

const quantity = ({ pick }, at) =>
  pick([2, `${at}n`, { bitsSet: `${at}map` }, { times: [2, { plus: [`${at}n`, 1] }] }]);

function leaf({ pick, below }, ragged) {
  const byteOrder = pick([undefined, "big-endian", "little-endian"]);
  const odd = ragged ? [() => dw.uint(1 + below(60)), () => dw.int(2 + below(9)), () => dw.flag()] : [];
  return pick([
    ...odd,
    () => dw.uint(pick([8, 16, 24, 32, 48, 64, 72]), { byteOrder }),
    () => dw.int(pick([8, 16, 32, 64]), { byteOrder }),
    () => dw.uint(8, { offset: -3, max: 200, labels: { 252: "none" } }),
    () => dw.uint(8, { scale: 0.5, offset: -20, max: 100 }),
    () => dw.choice(16, { x: 1, y: 256, 7: 2 }, { byteOrder, keep: true }),
    () => dw.varint(pick(["quic", "leb128"])),
    () => dw.octets(1 + below(3)),
    () => dw.text(2),
    () => pick([dw.macAddress, dw.ipv4Address, dw.ipv6Address])(),
  ])();
}

/** `ragged` layouts have fields that are no whole octets, and nested layouts of the other bit order. */
export function randomLayout(seed, { ragged = seed % 3 === 0 } = {}) {
  const roll = dice(seed);
  const { pick, below, chance } = roll;
  const orders = ["lsb-first", "msb-first"];
  const outerOrder = pick(orders);
  let ids = 0;
  const made = (fields, more) =>
    dw.layout({ id: `l${ids++}`, title: "L", order: ragged && chance(4) ? pick(orders) : outerOrder, fields, ...more });
  const head = made(HEAD());
  const item = (depth) => (depth > 0 && chance(2) ? closed(depth - 1) : leaf(roll, ragged));
  const element = (depth, ...codes) =>
    made({
      id: dw.identifier(8, codes[0]),
      size: dw.length(8),
      more: codes[1] === undefined ? undefined : dw.identifier(8, codes[1]),
      value: item(depth),
      ...ending(depth),
    });
  const elements = (depth) => {
    const other = made({ id: dw.uint(8), size: dw.length(8), data: dw.octets() });
    return dw.oneOf({ one: element(depth, 1), wide: element(depth, 255, 2), other }, { otherwise: "other" });
  };
  const ending = (depth) =>
    pick([
      () => ({ rest: pick([dw.octets, dw.text])({ max: 40 }) }),
      () => ({ rest: dw.extension() }),
      () => ({ rest: dw.list(dw.uint(24)), odd: dw.trailing(dw.uint(8)) }),
      () => ({ rest: dw.list(depth > 0 && chance(2) ? elements(depth - 1) : item(depth)) }),
      () => ({
        first: dw.trailing(item(depth)),
        many: dw.trailing(dw.count(8)),
        all: dw.trailing(dw.repeat(dw.uint(8), { count: "many" })),
        rest: dw.extension(),
      }),
    ])();
  const group = (key, at, depth) =>
    pick([
      () => ({ [key]: item(depth) }),
      () => ({ [key]: dw.reserved(8, { fill: pick([0, 1]), keep: chance(2) }), [`${key}f`]: dw.uint(8, { fixed: 7 }) }),
      () => ({ [key]: dw.uint(8, { max: 9, arbitraryWhen: condition(roll, at) }) }),
      () => ({ [key]: dw.optional(item(depth), { when: condition(roll, at) }) }),
      () => ({ [key]: dw.repeat(item(depth), { count: quantity(roll, at) }) }),
      () => ({ [key]: dw.octets({ length: quantity(roll, at) }) }),
      () => ({ [key]: dw.sized(made({ rest: dw.extension() }), { octets: `${at}n` }) }),
      () => ({
        [`${key}c`]: dw.count(pick([8, dw.varint("quic")])),
        [key]: dw.repeat(item(depth), { count: `${key}c` }),
      }),
      () => ({ [`${key}l`]: dw.length(pick([16, dw.varint("leb128")]), { of: key }), [key]: made(ending(depth)) }),
      () => ({ [key]: dw.oneOf({ a: item(depth), b: item(depth), c: made({}) }, { by: `${at}mode` }) }),
      () => ({ [key]: dw.padding(pick(ragged ? [4, 8, 32] : [16, 32]), { fill: pick([0, 1]), keep: chance(2) }) }),
      () => ({
        [key]: at
          ? made({ v: dw.optional(item(0), { when: condition(roll, at) }) }, { context: { head } })
          : item(depth),
      }),
    ])();
  const start = (depth) => {
    const at = pick(["", "head."]);
    const groups = Array.from({ length: 1 + below(4) }, (_, index) => group(`f${index}`, at, depth));
    return Object.assign(at ? { head } : HEAD(), ...groups);
  };
  const check = () =>
    pick([
      () => undefined,
      () => dw.internetChecksum(),
      () => dw.crc(32, { poly: 0x04c11db7, init: 0xffffffff, xorOut: 0xffffffff, reflected: !ragged }),
      () => dw.crc(16, { poly: 0x1021, init: 0x1d0f, xorOut: 0x00f1 }),
      () => dw.crc(8, { width: 12, poly: 0x80f }),
    ])();
  const closed = (depth) => made({ ...start(depth), check: chance(4) ? check() : undefined });
  return made({ ...start(2), fill: dw.padding(8), ...ending(2), check: check() }, { order: outerOrder });
}

const someOctets = ({ below, chance }, length) => {
  const limit = chance(2) ? 128 : 256;
  return Uint8Array.from({ length }, () => below(limit));
};

function valueFor(field, roll, known) {
  const { below, pick, chance } = roll;
  const entries = (length) => Array.from({ length }, () => valueFor(field.item, roll, known));
  switch (field.kind) {
    case "uint":
    case "int": {
      if (field.fixed) return undefined;
      const [low, high] = [BigInt(field.low), BigInt(field.high)];
      const steps = pick([low, high, low + ((high - low) * BigInt(below(1001))) / 1000n]);
      return field.width > 53 ? steps : Number(steps) * (field.scale ?? 1) + field.offset;
    }
    case "flag":
      return chance(2);
    case "choice":
      return field.keep && chance(3) ? { reserved: 77 } : pick(field.choices).value;
    case "reserved":
      return field.keep && chance(2) ? 1 + below(200) : undefined;
    case "varint":
      return pick([below(60), below(2 ** 30), 2n ** 61n, { value: below(60), octets: 4 }]);
    case "octets": {
      const octets = someOctets(roll, field.length ? amountOf(field.length, known) : below(5));
      return OCTET_FORMS[field.form].show(octets, 0, octets.length);
    }
    case "extension":
      return chance(4) ? "01 fe" : undefined;
    case "layout":
      return randomValues(field.layout.variants[field.variant], roll, known);
    case "repeat":
      return entries(field.count.field?.[0].match(/c$|many/) ? below(3) : amountOf(field.count, known));
    case "list":
      return entries(below(4));
    case "optional":
      return holds(field.when, known) ? valueFor(field.item, roll, known) : undefined;
    case "trailing":
      return valueFor(field.item, roll, known);
    case "sized":
      return known.n > 0 || known.head?.n > 0 ? { rest: someOctets(roll, amountOf(field.octets, known)) } : {};
    case "oneOf": {
      const { key, field: inner } = pick(field.alternatives.filter(({ when }) => !when || holds(when, known)));
      return { [key]: valueFor(inner, roll, known) };
    }
    default:
      return undefined;
  }
}

/** Most are legal. The others overflow a length, or leave a ragged region short of an octet. */
export function randomValues({ members }, roll, outer = {}) {
  const [values, known] = [{}, members.some(({ key }) => key === "n" || key === "head") ? {} : { ...outer }];
  for (const { key, field } of members) {
    if (field.kind === "trailing" && roll.chance(4)) break;
    const value = valueFor(field, roll, known);
    known[key] = key === "many" ? 0 : value;
    if (value !== undefined) values[key] = value;
  }
  return values;
}
