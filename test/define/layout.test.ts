import { bits, choice, crc, flag, int, layout, optional, repeat, reserved, tail, uint } from "draftwright";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const made = (fields, more = {}) => layout({ id: "x", title: "X", fields, ...more });

const header = made(
  { node: uint(4, { name: "Node" }), rate: uint(2, { max: 2 }), spare: reserved(2, { fill: 1 }), end: tail(3) },
  { rules: (rule) => [rule("slow-zero", "Node 0 shall use rate 0.", (v) => v.node > 0 || v.rate === 0)] },
);

describe("encoding", () => {
  test("bits remember their fields", () => {
    const { bits, hex, spans } = header.encode({ node: 1, rate: 2 });
    expect([bits, hex]).toEqual(["10000111000", "e1 00"]);
    expect(spans.map(({ layout, field, start, width, value }) => [layout, field, start, width, value])).toEqual([
      ["x", "node", 0, 4, 1],
      ["x", "rate", 4, 2, 2],
      ["x", "spare", 6, 2, 3],
      ["x", "end", 8, 3, 0],
    ]);
  });

  test("one refusal names every problem", () => {
    expect(() => header.run({ nodes: 1, rate: 3 })).toThrow(
      'There is no field "nodes". The fields are node, rate. node is missing. rate must be from 0 to 2, not 3.',
    );
  });

  test("a misspelt key does not fall back to a default", () => {
    expect(() => made({ boost: flag({ default: false }) }).run({ bost: true })).toThrow('no field "bost"');
    expect(() => made({ a: flag() }).run(JSON.parse('{"a": true, "__proto__": 1}'))).toThrow('no field "__proto__"');
    expect(() => made({ constructor: uint(1) }).run({})).toThrow("constructor is missing");
  });

  test.each([[null], [[1]], ["x"], [5]])("%j is no input", (input) => {
    expect(() => header.run(input)).toThrow("takes an object of field values");
  });

  test("a broken rule is refused with its sentence, in both directions", () => {
    expect(() => header.encode({ node: 0, rate: 1 })).toThrow("Node 0 shall use rate 0. (rule slow-zero)");
    expect(() => header.decode({ bits: "00001011000" })).toThrow("Node 0 shall use rate 0.");
  });

  test("a value may be arbitrary under a condition", () => {
    const arbitraryWhen = { node: 3 };
    const user = made({
      node: uint(2),
      rate: uint(2, { max: 1, arbitraryWhen }),
      spare: reserved(1, { arbitraryWhen }),
    });
    expect(user.encode({ node: 3, rate: 3 }).bits).toBe("11110");
    expect(user.decode({ bits: "11111" })).toEqual({ node: 3, rate: 3 });
    expect(() => user.encode({ node: 2, rate: 3 })).toThrow("from 0 to 1");
  });
});

describe("decoding", () => {
  test.each([
    [{ hex: "e1" }, "The bits end too soon: end (Tail) needs 3 from bit 8 on, and 0 are left."],
    [{ hex: "e1 00 00" }, "13 bits follow the 11 that were read"],
    [{ hex: "e1 08" }, "only zeros up to the end of the octet may"],
    [{ hex: "e1 01" }, "end (Tail) must be all 0s."],
    [{ hex: "61 00" }, "spare (Reserved) must be all 1s."],
    [{ hex: "e1 0" }, "hex: Each octet needs two"],
    [{ bits: 101 }, '"bits" must be a string in quotes'],
    [{ hexx: "e1 00" }, 'Unknown key "hexx"'],
    [{ hex: "e1 00", bits: "01000111000" }, '"bits" and "hex" disagree'],
    [{}, "Give the received bits as"],
    ["e1 00", "Give the received bits as"],
  ])("refuses %j", (received, message) => {
    expect(() => header.decodeJson(received)).toThrow(message);
  });

  test("takes what the encoder gives", () => {
    const value = { node: 1, rate: 2 };
    expect(header.decodeJson(header.run(value).output)).toEqual(value);
    expect(header.decode(header.encode(value))).toEqual(value);
  });

  test("inspection keeps what could be read and points at what is wrong", () => {
    const frame = made({ a: uint(4, { max: 9 }), check: crc(1, { poly: 1 }), b: uint(8) });
    const whole = frame.inspect({ bits: "1111" + "1" + "10000000" });
    expect(whole.value).toEqual({ a: 15, b: 1 });
    expect(whole.problems).toEqual([
      { message: "Bad CRC: check (CRC) is 1, but the bits that it covers give 0.", stream: "", start: 4 },
      { message: "a has the reserved value 15.", stream: "", start: 0 },
    ]);
    const short = frame.inspect({ bits: "1000110" });
    expect(short.streams[0].spans.map(({ field }) => field)).toEqual(["a", "check"]);
    expect(short.problems[0].message).toContain("b needs 8 from bit 5 on");
  });
});

describe("composite fields", () => {
  const point = layout({ id: "point", title: "Point", order: "msb-first", fields: { x: int(3), y: uint(2) } });
  const route = made({
    count: uint(2),
    named: flag(),
    mode: choice(1, { near: 0, far: 1 }),
    name: optional(uint(4), { when: "named" }),
    goal: optional(point, { when: { mode: "far" } }),
    points: repeat(point, { count: "count" }),
    check: crc(5, { poly: 0x05 }),
  });
  const plain = { count: 0, named: false, mode: "near", points: [] };

  test("a nested layout keeps its order, and octets follow the outermost", () => {
    const { bits, hex, spans } = made({ a: uint(3), point }).encode({ a: 1, point: { x: 1, y: 2 } });
    expect([bits, hex]).toEqual(["100" + "001" + "10", "61"]);
    expect(spans.map(({ field }) => field)).toEqual(["a", "point.x", "point.y"]);
  });

  test.each([
    [{ count: 2 }, "points must have 2 entries, as count says, not 0."],
    [{ name: 1 }, "name is sent only if named is true."],
    [{ named: true }, "name is missing."],
    [{ count: 1, points: [{ x: 4, y: 0 }] }, "points.0.x must be from -4 to 3, not 4."],
    [{ count: 1, points: [{ x: 0, y: 0, z: 1 }] }, 'no field "points.0.z"'],
    [{ count: 1, points: [null] }, "must be an object of field values, not null"],
  ])("refuses %j", (change, message) => {
    expect(() => route.run({ ...plain, ...change })).toThrow(message);
  });

  test("any value survives, and its spans tile its bits", () => {
    const anyPoint = fc.record({ x: fc.integer({ min: -4, max: 3 }), y: fc.nat(3) });
    const anyRoute = fc.record(
      { name: fc.nat(15), goal: anyPoint, points: fc.array(anyPoint, { maxLength: 3 }) },
      { requiredKeys: ["points"] },
    );
    fc.assert(
      fc.property(anyRoute, (some) => {
        const value = { ...some, count: some.points.length, named: "name" in some, mode: some.goal ? "far" : "near" };
        const { hex, spans, length } = route.encode(value);
        expect(route.decode({ hex })).toEqual(value);
        expect(route.inspect({ hex }).streams[0].spans).toEqual(spans);
        expect(spans.reduce((next, { start, width }) => (start === next ? next + width : -1), 0)).toBe(length);
      }),
    );
  });

  test("places are known up to the first field of varying width", () => {
    expect(route.variants[0].fields.map(({ key, start }) => [key, start]).slice(2, 6)).toEqual([
      ["mode", 3],
      ["name", 4],
      ["goal", undefined],
      ["goal.x", undefined],
    ]);
    expect(() => route.bits).toThrow("no fixed number of bits");
    expect(made({ points: repeat(point, { count: 3 }) }).bits).toBe(15);
  });

  test("a count from bad bits is checked against the bits that are left", () => {
    const list = made({ count: uint(48), items: repeat(uint(8), { count: "count" }) });
    expect(() => list.decode({ hex: "ff".repeat(7) })).toThrow(
      "items cannot have 281474976710655 entries: 8 bits are left.",
    );
  });

  test("an encoded value has a limit", () => {
    const huge = made({ items: repeat(uint(65_536), { count: 2049 }) });
    expect(() => huge.encode({ items: new Array(2049).fill(0) })).toThrow(
      "may have 134217728 bits; this one has 134283264",
    );
    expect(() => bits("0".repeat(2 ** 27 + 1))).toThrow("may have 134217728 bits");
  });
});

describe("parameters", () => {
  const parameters = { lanes: { values: [1, 2] } };
  const sized = made(({ lanes }) => ({ mask: uint(2 * lanes) }), { parameters });

  test("stand beside the fields and the bits", () => {
    expect(sized.run({ lanes: 2, mask: 8 }).output.bits).toBe("0001");
    expect(sized.decodeJson({ lanes: 1, bits: "01" })).toEqual({ lanes: 1, mask: 2 });
    expect(() => sized.run({ mask: 1 })).toThrow("lanes is missing: give one of 1, 2.");
    expect(() => sized.decodeJson({ lanes: 3, bits: "01" })).toThrow("lanes must be one of 1, 2, not 3.");
  });

  test("pass to a nested layout", () => {
    expect(made({ sized }, { parameters }).encode({ lanes: 1, sized: { mask: 1 } }).bits).toBe("10");
    expect(() => made({ sized })).toThrow("needs its parameters too");
  });
});

const nested = (depth) => (depth === 1 ? made({ a: flag() }) : made({ inner: nested(depth - 1) }));

test.each([
  [() => made({ a: flag(), 2: flag() }), 'the field "2" needs a key that is no number'],
  [() => made({ "a.b": flag() }), "no dot or space"],
  [() => made({ a: 4 }), "must be made by uint()"],
  [() => made({ a: flag }), "must be made by uint()"],
  [() => made([flag()]), "fields must be a record"],
  [() => made({}, { order: "msb" }), 'order is "lsb-first" or "msb-first"'],
  [() => made({}, { id: "a b" }), "The id of a layout"],
  [() => made({}, { title: undefined }), 'The layout "x" needs "title"'],
  [() => made({ a: repeat(flag(), { count: "n" }), n: uint(2) }), "no earlier uint field"],
  [() => made({ a: repeat(made({}), { count: 2 }) }), "repeats something that can have no bits"],
  [() => made({ a: uint(2), b: optional(flag(), { when: { a: 4 } }) }), '"a" being 4, which it cannot be'],
  [() => made({ b: optional(flag(), { when: "a" }) }), "no earlier number, flag or choice"],
  [() => made({ a: reserved(2, { fill: 3 }) }), "fill is the value of each bit"],
  [
    () => made({ a: flag() }, { rules: (rule) => [rule("r", "R.", (v) => v.b)] }).encode({ a: true }),
    "must return true or false, not undefined",
  ],
  [() => nested(33), "nested 32 deep; this is level 33"],
])("an author's mistake is named: %#", (make, message) => {
  expect(make).toThrow(message);
});

test("32 levels are allowed", () => {
  expect(nested(32).bits).toBe(1);
});

test("coding differs exactly when the wire does", () => {
  const coding = (field, more) => made({ a: field }, more).variants[0].fields[0].coding;
  expect(coding(uint(4, { name: "A", text: "Words.", max: 15 }))).toEqual(coding(uint(4)));
  for (const other of [uint(4, { max: 9 }), uint(4, { offset: 1 }), int(4), reserved(4)])
    expect(coding(other)).not.toEqual(coding(uint(4)));
  expect(coding(uint(4), { order: "msb-first" })).not.toEqual(coding(uint(4)));
});

test("content holds what was stated, in order", () => {
  expect(made({ a: flag(), b: flag() }).content()).not.toEqual(made({ b: flag(), a: flag() }).content());
  expect(made({ a: uint(4, { text: "A" }) }).content()).not.toEqual(made({ a: uint(4, { text: "B" }) }).content());
  expect(made({ a: uint(4, { text: undefined }), b: undefined }).content()).toEqual(made({ a: uint(4) }).content());
});
