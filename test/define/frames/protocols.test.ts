// The octets come from the RFCs, or were packed and summed with Python's struct.
import { layout, length, octets, uint, varint } from "draftwright";
import { describe, expect, test } from "vitest";
import { ipv4, tcp } from "./protocols.ts";
import { bothWays, bytes } from "./round-trip.ts";

describe("IPv4", () => {
  const hex = "47 00 00 1f 00 01 40 00 01 02 40 c0 c0 00 02 01 e0 00 00 16 94 04 00 00 01 00 00 00 61 62 63";
  const fixed = { service: 0, identification: 1, df: true, mf: false, fragmentOffset: 0, ttl: 1, protocol: 2 };
  const values = { ...fixed, source: "192.0.2.1", destination: "224.0.0.22", data: "61 62 63" };
  const options = [{ routerAlert: { value: 0 } }, { nop: {} }];

  test("both lengths, the padding and the checksum are computed", () => {
    expect(ipv4.encode({ ...values, options }).hex).toBe(hex);
  });

  test("padding reads as the end of the options", () => {
    bothWays(ipv4, hex, { ...values, options: [...options, { end: {} }, { end: {} }, { end: {} }] });
  });

  test.each([
    [
      "47 00 00 1f",
      "47 00 00 20",
      "At octet 2: totalLength (Total Length) announces 32 octets, but the input has 31 octets left.",
    ],
    [
      "47 00 00 1f",
      "47 00 00 18",
      "At octet 0, bit 4: ihl announces 28 octets, but totalLength (Total Length) leaves 24 octets.",
    ],
    ["47 00", "44 00", "At octet 0, bit 4: ihl has the reserved value 4."],
    ["94 04", "94 01", "At octet 21: options.0.routerAlert.length announces 1 octet, but 2 octets come before value."],
    [
      "40 c0",
      "40 c1",
      "At octet 10: Bad checksum: checksum (Header Checksum) is 0x40c1, but the bits that it covers give 0x40c0.",
    ],
  ])("%s as %s is refused", (right, wrong, message) => {
    expect(() => ipv4.decode(bytes(hex.replace(right, wrong)))).toThrow(message);
  });

  test("options that the header length cannot announce are refused", () => {
    expect(() => ipv4.encode({ ...values, options: new Array(41).fill({ nop: {} }) })).toThrow(
      "ihl can announce 20 octets to 60 octets, but what it covers has 64 octets.",
    );
  });
});

describe("TCP", () => {
  const pseudoHeader = "c0 00 02 01 c0 00 02 02 00 06 00 21";
  const hex = "c0 00 00 50 00 00 00 01 00 00 00 00 80 02 fa f0 b8 ca 00 00 02 04 05 b4 01 03 03 07 04 02 00 00 78";
  const ports = { sourcePort: 49152, destinationPort: 80, sequence: 1, acknowledgment: 0 };
  const options = [{ mss: { size: 1460 } }, { nop: {} }, { scale: { shift: 7 } }, { other: { kind: 4, data: "" } }];
  const values = {
    ...ports,
    control: 2,
    window: 64240,
    urgent: 0,
    options: [...options, { end: {} }, { end: {} }],
    data: "78",
  };

  test("the checksum covers the pseudo-header", () => {
    bothWays(tcp, hex, values, { pseudoHeader });
    expect(() => tcp.decode(bytes(hex), { pseudoHeader: "00" })).toThrow("Bad checksum");
    expect(() => tcp.decode({ hex })).toThrow("pseudoHeader is missing.");
  });
});

describe("variable-length integers", () => {
  const one = (field, order = "msb-first") => layout({ id: "x", title: "X", order, fields: { v: field } });

  // RFC 9000, appendix A.1.
  test.each([
    ["c2 19 7c 5e ff 14 e8 8c", 151288809941952652n],
    ["9d 7f 3e 7d", 494878333],
    ["7b bd", 15293],
    ["25", 37],
    ["40 25", { value: 37, octets: 2 }],
  ])("QUIC's %s", (hex, v) => {
    bothWays(one(varint("quic")), hex, { v });
    bothWays(one(varint("quic"), "lsb-first"), hex, { v });
  });

  // DWARF 5, table 7.7, then the greatest value and a padded one.
  test.each([
    ["7f", 127],
    ["80 01", 128],
    ["b9 64", 12857],
    ["ff ff ff ff ff ff ff ff ff 01", 2n ** 64n - 1n],
    ["82 80 00", { value: 2, octets: 3 }],
  ])("LEB128's %s", (hex, v) => bothWays(one(varint("leb128")), hex, { v }));

  test("too many bits or octets are refused", () => {
    expect(() => one(varint("leb128")).decode({ hex: `${"ff".repeat(9)}02` })).toThrow("v holds more than 64 bits.");
    expect(() => one(varint("leb128")).decode({ hex: "80".repeat(11) })).toThrow("v holds more than 64 bits.");
    expect(() => one(varint("quic")).encode({ v: 2n ** 62n })).toThrow("from 0 to 4611686018427387903");
    expect(() => one(varint("quic")).encode({ v: { value: 64, octets: 1 } })).toThrow("can have 2, 4, 8 octets");
  });

  test("as a length, one grows with what it covers, and keeps needless octets", () => {
    const fields = { total: length(8), size: length(varint("quic"), { of: "token" }), token: octets(), last: uint(8) };
    const packet = layout({ id: "x", title: "X", order: "msb-first", fields });
    const token = new Array(64).fill("aa").join(" ");
    bothWays(packet, `43 40 40 ${token} 09`, { token, last: 9 });
    bothWays(packet, "04 40 01 aa 09", { size: { octets: 2 }, token: "aa", last: 9 });
    bothWays(packet, "03 01 aa 09", { token: "aa", last: 9 });
  });
});
