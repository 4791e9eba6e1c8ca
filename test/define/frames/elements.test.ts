import { crc32 } from "node:zlib";
import {
  alternative,
  choice,
  count,
  extension,
  flag,
  identifier,
  internetChecksum,
  ipv4Address,
  ipv6Address,
  layout,
  length,
  list,
  macAddress,
  nested,
  octets,
  oneOf,
  optional,
  padding,
  repeat,
  sized,
  text,
  trailing,
  uint,
  varint,
} from "draftwright";
import { describe, expect, test } from "vitest";
import { anyElement, frame, plainControl } from "./elements.ts";
import { bothWays, bytes } from "./round-trip.ts";

const made = (fields, more = {}) => layout({ id: "x", title: "X", fields, ...more });
const elements = made({ all: list(anyElement) });

function withFcs(hex) {
  const fcs = Buffer.alloc(4);
  fcs.writeUInt32LE(crc32(bytes(hex)));
  return `${hex} ${fcs.toString("hex").match(/../g).join(" ")}`;
}

describe("a frame", () => {
  test("its body ends before the FCS", () => {
    const values = { control: plainControl, elements: [{ ssid: { ssid: "Café" } }, { color: { color: 7 } }] };
    bothWays(frame, withFcs("00 00 05 43 61 66 c3 a9 ff 02 2a 07"), values);
    bothWays(frame, withFcs("00"), { control: plainControl, elements: [] });
  });

  test("what a later amendment adds survives", () => {
    const control = { type: { reserved: 3 }, toDs: true, fromDs: true, spare: 9 };
    const body = [{ color: { color: 7, later: "aa bb" } }, { unknown: { id: 255, information: "2b 01" } }];
    const hex = withFcs("9f 02 00 5e 10 00 01 ff 04 2a 07 aa bb ff 02 2b 01");
    bothWays(frame, hex, { control, address4: "02:00:5e:10:00:01", elements: body });
  });

  test("a bad FCS is told first, although a length has gone wrong with it", () => {
    expect(() => frame.decode(bytes(withFcs("00 00 01 61").replace("01 61", "63 61")))).toThrow(
      /^At octet 4: Bad CRC: fcs is 0x\w+, but .* At octet 2: elements.0.ssid.length announces 99 octets, but the input has 1 octet left.$/,
    );
  });

  test("Address 4 needs both bits", () => {
    expect(() =>
      frame.encode({ control: { ...plainControl, toDs: true }, address4: "020000000001", elements: [] }),
    ).toThrow("address4 (Address 4) is sent only if control.toDs is true and control.fromDs is true.");
  });
});

describe("elements", () => {
  const suite = { oui: 0x000fac, type: 4 };

  test.each([
    ["00 00", { ssid: { ssid: "" } }],
    ["00 02 ff 00", { ssid: { ssid: { hex: "ff 00" } } }],
    ["00 04 ef bb bf 00", { ssid: { ssid: "\ufeff\0" } }],
    ["30 02 01 00", { rsn: {} }],
    ["30 08 01 00 00 0f ac 04 00 00", { rsn: { group: suite, pairwise: [] } }],
    ["30 0e 01 00 00 0f ac 04 01 00 00 0f ac 04 0c 00", { rsn: { group: suite, pairwise: [suite], capabilities: 12 } }],
  ])("%s", (hex, one) => bothWays(elements, hex, { all: [one] }));

  test("an Element ID Extension is not looked for in the next element", () => {
    const all = [{ unknown: { id: 255, information: "" } }, { unknown: { id: 42, information: "" } }];
    bothWays(elements, "ff 00 2a 00", { all });
  });

  test.each([
    ["30 02 02 00", "At octet 2: all.0.rsn.version must be 1, not 2."],
    ["30 04 01 00 00 0f", "At octet 4: all.0.rsn.group.oui needs 3 octets, but all.0.rsn.length leaves 2 octets."],
    [
      "30 08 01 00 00 0f ac 04 ff ff",
      "all.0.rsn.pairwise (Pairwise List) cannot have 65535 entries: all.0.rsn.length leaves 0 octets.",
    ],
    [
      "30 0b 01 00 00 0f ac 04 00 00 00 00 01",
      "At octet 1: all.0.rsn.length announces 11 octets, but the fields that it covers take 10 octets.",
    ],
    [`00 21 ${"61".repeat(33)}`, "At octet 2: all.0.ssid.ssid must have 0 to 32 octets, not 33."],
    ["00 00 07", "At octet 3: all.1.unknown.length needs 1 octet, but the input has 0 octets left."],
  ])("the known element in %s is an error, and never the fallback", (hex, message) => {
    expect(() => elements.decode(bytes(hex))).toThrow(message);
  });

  test.each([
    [{ ssid: { ssid: "a", length: 99 } }, "all.0.ssid.length is set by the encoder: leave it out."],
    [{ ssid: { ssid: "\ud800" } }, "must be text"],
    [
      { unknown: { id: 0, information: "61" } },
      'all.0.unknown (Element) would be read as "ssid": give it under that key.',
    ],
    [
      { unknown: { id: 9, information: "00".repeat(256) } },
      "can announce 0 octets to 255 octets, but what it covers has 256 octets.",
    ],
    [{ unknown: { id: 9, information: "xyz" } }, 'must be octets in hex, such as "a1 05", not "xyz".'],
    [
      { rsn: { capabilities: 1 } },
      "all.0.rsn.group (Group Suite) is missing, and capabilities cannot be sent without it.",
    ],
    [{ rsn: { group: suite, pairwise: 1 } }, "all.0.rsn.pairwise (Pairwise List) must be a list, not 1."],
    [{ tim: {} }, "all.0 must be an object with one of the keys ssid, color, rsn, unknown"],
    [{ ssid: { ssid: "" }, rsn: {} }, "must be an object with one of the keys"],
  ])("%j is refused", (one, message) => expect(() => elements.encode({ all: [one] })).toThrow(message));

  test("an alternative with more identifiers goes first", () => {
    const vendor = (more) => made({ id: identifier(8, 221), length: length(8), ...more, data: octets() });
    const either = made({
      v: oneOf({ any: vendor({}), ours: vendor({ oui: identifier(24, 0x0050f2, { byteOrder: "big-endian" }) }) }),
    });
    bothWays(either, "dd 04 00 50 f2 02", { v: { ours: { data: "02" } } });
    bothWays(either, "dd 03 00 50 f3", { v: { any: { data: "00 50 f3" } } });
    expect(() => either.decode({ hex: "07 00" })).toThrow("At octet 0: v has no alternative for id 7.");
  });

  test("an earlier field chooses, and the encoder holds the two together", () => {
    const body = oneOf({ a: uint(8), b: made({ n: uint(16) }), rest: octets() }, { by: "type", otherwise: "rest" });
    const typed = made({ type: choice(8, { a: 0, b: 1, c: 2 }), body });
    bothWays(typed, "01 02 01", { type: "b", body: { b: { n: 258 } } });
    bothWays(typed, "02 09", { type: "c", body: { rest: "09" } });
    expect(() => typed.encode({ type: "a", body: { b: { n: 1 } } })).toThrow('is sent only if type is "b".');
    expect(() => typed.encode({ type: "a", body: { rest: "01" } })).toThrow('would be read as "a"');
  });

  test("entries of a given size read the header around them", () => {
    const header = made({ last: uint(4, { offset: 1 }), size: uint(4) });
    const fields = {
      offset: uint(8),
      bssid: optional(uint(16), { when: { "header.size": { min: 3 } } }),
      later: extension(),
    };
    const entry = made(fields, { context: { header } });
    const report = made({ header, entries: repeat(sized(entry, { octets: "header.size" }), { count: "header.last" }) });
    const entries = [
      { offset: 1, bssid: 2, later: "03" },
      { offset: 4, bssid: 5, later: "06" },
    ];
    bothWays(report, "41 01 02 00 03 04 05 00 06", { header: { last: 2, size: 4 }, entries });
    bothWays(entry, "07", { offset: 7 }, { header: { last: 1, size: 1 } });
    expect(() => report.encode({ header: { last: 1, size: 2 }, entries: [{ offset: 1 }] })).toThrow(
      "entries.0 must have 2 octets, as header.size says, not 1.",
    );
  });

  test("a bitmap counts entries that are no whole octets, and padding follows", () => {
    const count = { times: ["streams", { bitsSet: "units" }] };
    const thresholds = made({
      streams: uint(3, { offset: 1 }),
      units: uint(4),
      all: repeat(uint(6), { count }),
      pad: padding(8, { keep: true }),
    });
    bothWays(thresholds, "a8 40 00", { streams: 1, units: 5, all: [1, 2] });
    bothWays(thresholds, "a8 40 80", { streams: 1, units: 5, all: [1, 2], pad: "00001" });
  });

  test("what is shorter than an entry is left to the field after the list", () => {
    const country = made({ length: length(8), triplets: list(octets(3)), pad: trailing(uint(8)) });
    bothWays(country, "04 01 0b 14 00", { triplets: ["01 0b 14"], pad: 0 });
    bothWays(country, "03 01 0b 14", { triplets: ["01 0b 14"] });
  });

  test("a length has an offset", () => {
    bothWays(made({ length: length(8, { of: "map", offset: -3 }), map: octets() }), "05 aa bb", { map: "aa bb" });
  });
});

describe("addresses", () => {
  // RFC 5952, section 4.
  test.each([
    ["2001:0DB8:0:0:0:0:2:1", "2001:db8::2:1"],
    ["2001:db8:0:1:1:1:1:1", "2001:db8:0:1:1:1:1:1"],
    ["2001:0:0:1:0:0:0:1", "2001:0:0:1::1"],
    ["2001:db8:0:0:1:0:0:1", "2001:db8::1:0:0:1"],
    ["0:0:0:0:0:0:0:0", "::"],
    ["10:0:0:0:0:0:0:0", "10::"],
    ["::ffff:192.0.2.1", "::ffff:c000:201"],
  ])("%s is %s", (v, shortest) => {
    const address = made({ v: ipv6Address() });
    expect(address.decode(address.encode({ v }).octets)).toEqual({ v: shortest });
  });

  test.each([
    [ipv6Address, "1::2::3"],
    [ipv6Address, "1:2:3:4:5:6:7"],
    [ipv6Address, "::1.2.3.256"],
    [ipv6Address, "1.2.3.4::"],
    [ipv4Address, "192.0.2.256"],
    [ipv4Address, "192.0.02.1"],
    [macAddress, "02:00:5e:10:00"],
  ])("%o refuses %s", (field, v) => expect(() => made({ v: field() }).encode({ v })).toThrow(/^v must/));
});

test("a value with a label is legal outside min and max", () => {
  const rcpi = made({ v: uint(8, { max: 220, labels: { 255: "not available" } }) });
  bothWays(rcpi, "ff", { v: 255 });
  expect(() => rcpi.encode({ v: 221 })).toThrow("v must be from 0 to 220 or 255, not 221.");
  expect(() => rcpi.decode(bytes("fe"))).toThrow("v has the reserved value 254.");
});

test("a huge length or count costs nothing, and a long input little", () => {
  const sizes = made({
    a: length(varint("leb128"), { of: "b" }),
    b: octets(),
    n: count(48),
    c: repeat(uint(8), { count: "n" }),
  });
  expect(() => sizes.decode({ hex: "ff ff ff ff ff ff ff ff ff 01" })).toThrow("but the input has 0 octets left");
  expect(() => sizes.decode({ hex: "00 ff ff ff ff ff ff" })).toThrow("cannot have 281474976710655 entries");
  const strict = made({ all: list(uint(8, { max: 1 })) });
  expect(() => strict.decode(new Uint8Array(100_000).fill(9))).toThrow("There are 982 more.");
});

test.each([
  [() => uint(8, { scale: 0.03, offset: -3, max: 4 }), "max 4 lies between two steps of 0.03: write 3.99 or 4.02."],
  [() => uint(12, { byteOrder: "big-endian" }), "only a field of whole octets has a byte order"],
  [() => made({ a: length(8) }), "covers no field"],
  [() => made({ a: length(8, { of: "c" }), b: flag() }), 'covers "c", which is no field of it'],
  [
    () => made({ a: length(8, { to: "c" }), b: length(8, { from: "c" }), c: flag(), d: flag() }),
    "overlap, and neither holds the other",
  ],
  [() => made({ a: length(8), b: optional(flag(), { when: { a: 1 } }) }), "no earlier number, flag or choice"],
  [() => made({ a: count(8), b: flag() }), "counts nothing"],
  [() => made({ a: trailing(count(8)), b: repeat(flag(), { count: "a" }) }), "must be optional or trailing alike"],
  [() => made({ a: list(octets()) }), "repeats something that can have no bits"],
  [() => made({ a: oneOf({ b: made({ c: flag() }) }) }), "cannot be told from the others"],
  [() => made({ a: oneOf({ b: made({ c: text(), d: identifier(8, 1) }) }) }), "follows a field of varying width"],
  [() => oneOf({ a: flag() }, { otherwise: "b" }), "none of its alternatives"],
  [() => made({ a: alternative(flag(), {}) }), "stands only in a oneOf()"],
  [() => made({ a: made({}, { context: { on: flag() } }) }), 'which needs "on"'],
  [() => made({ on: uint(1), a: made({}, { context: { on: flag() } }) }), "Use one field for both"],
  [() => made({ a: internetChecksum({ pseudoHeader: "p" }) }), "needs its pseudo-header in the layout's context"],
  [() => made({ a: uint(4), b: optional(flag(), { when: { a: { bit: 4 } } }) }), 'cannot test "a"'],
  [() => made({ a: octets() }, { numbering: "descending" }), "only with one fixed length"],
  [() => trailing(padding(8)), "takes a field that has a value"],
  [() => nested(flag()), "takes a layout first"],
])("an author's mistake is named: %#", (make, message) => expect(make).toThrow(message));
