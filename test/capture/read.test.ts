import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OctetStream } from "../../src/capture/octet-stream.ts";
import { DamagedCapture } from "../../src/capture/packet.ts";
import { readCapture } from "../../src/capture/read.ts";
import { writeCapture } from "../../src/capture/write.ts";
import { captureParts, hex, packetsOf } from "./files.ts";

const [little, big] = [captureParts("LE"), captureParts("BE")];
const join = (...parts) => Buffer.concat(parts);

const pcap = join(little.header(105), little.record(hex("010203")), little.record(hex("04"), 9));
const pcapng = join(
  little.section(),
  little.link(127),
  little.link(105, 0, little.option(2, Buffer.from("wlan0")), little.option(13, hex("04"))),
  little.packet(1, hex("0102030405")),
  little.block(0xbad, Buffer.alloc(40)),
  little.packet(0, hex("06"), little.option(1, Buffer.from("A comment")), little.option(2, little.u32(4 << 5))),
  big.section(),
  big.link(1, 2),
  big.block(3, big.u32(3), hex("0708")),
  big.block(2, big.u16(0), big.u16(7), big.u32(0), big.u32(0), big.u32(1), big.u32(1), hex("09")),
);

describe.each([
  ["little-endian", little],
  ["big-endian", big],
])("a %s pcap file", (_, { header, record }) => {
  test.each([0xa1b2c3d4, 0xa1b23c4d])("with the magic %i gives its packets", async (magic) => {
    expect(await packetsOf(join(header(105, magic), record(hex("0102"), 7), record(hex(""))))).toEqual([
      { linkType: 105, octets: "0102", originalLength: 7 },
      { linkType: 105, octets: "", originalLength: 0 },
    ]);
  });

  test.each([
    [0x24000069, true],
    [0x04000069, false],
  ])("can say whether packets have an FCS", async (link, hasFcs) => {
    expect(await packetsOf(join(header(link), record(hex("01"))))).toMatchObject([{ linkType: 105, hasFcs }]);
  });
});

test.each([1, 7, 1000])("pcapng sections have their own byte order and interfaces, in chunks of %i", async (size) => {
  expect(await packetsOf(pcapng, size)).toEqual([
    { linkType: 105, hasFcs: true, octets: "0102030405", originalLength: 5 },
    { linkType: 127, hasFcs: true, octets: "06", originalLength: 1 },
    { linkType: 1, octets: "0708", originalLength: 3 },
    { linkType: 1, octets: "09", originalLength: 1 },
  ]);
});

test("a gzipped capture is read as it is", async () => {
  expect(await packetsOf(gzipSync(pcapng), 5)).toEqual(await packetsOf(pcapng));
});

const start = join(little.section(), little.link(105));

test.each([
  [pcap.subarray(0, 41), "At octet 41 of the file: It ends inside a packet."],
  [pcap.subarray(0, 10), "ends inside its header"],
  [join(little.header(1), Buffer.alloc(16, 0xff)), "At octet 32 of the file: A packet announces 4294967295 octets"],
  [join(start, little.u32(6), little.u32(0)), "At octet 52 of the file: A block of type 6 cannot have 0 octets."],
  [join(start, little.u32(6), little.u32(0xfffffffc)), "cannot have 4294967292 octets"],
  [join(start, little.u32(9), little.u32(0xfffffffc)), "ends inside a block"],
  [join(start, little.u32(9), little.u32(12), little.u32(16)), "12 at its start and 16 at its end"],
  [join(start, little.section(), little.packet(0, hex("01"))), "names the interface 0, which its section lacks"],
  [join(start, little.block(3, little.u32(99))), "99 octets, which is more than its block holds"],
  [gzipSync(pcap).subarray(0, 30), "gzip compression is damaged or cut short"],
  [gzipSync("{}"), "neither pcap nor pcapng"],
])("damage is named with its place (%#)", async (file, message) => {
  await expect(packetsOf(file)).rejects.toThrow(message);
});

test("a packet is given before the next one is asked for, and a reader that stops releases the input", async () => {
  const input = { records: 0, closed: false };
  async function* endless() {
    try {
      yield little.header(105);
      while (++input.records) yield little.record(hex("01"));
    } finally {
      input.closed = true;
    }
  }
  let packets = 0;
  for await (const _ of readCapture(new OctetStream(endless()))) if (++packets === 100) break;
  expect(input).toEqual({ records: 100, closed: true });
});

test("no change of a file gives anything but packets that it can hold, or a named fault", async () => {
  const word = fc.oneof(fc.constantFrom(0, 1, 4, 12, 0x7fffffff, 0xfffffffc, 0xffffffff), fc.nat());
  const files = fc.constantFrom(pcap, pcapng, gzipSync(pcapng));
  const edits = fc.array(fc.tuple(fc.nat(), word), { maxLength: 3 });
  const property = fc.asyncProperty(files, edits, fc.nat(40), async (original, changes, cut) => {
    const file = Buffer.from(original);
    for (const [at, value] of changes) file.writeUInt32LE(value, at % (file.length - 3));
    const result = await packetsOf(file.subarray(0, file.length - cut), 64).catch((error) => error);
    if (Array.isArray(result))
      expect(result.map(({ octets }) => octets).join("").length).toBeLessThan(pcapng.length * 2);
    else expect(result).toBeInstanceOf(DamagedCapture);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each(["pcap", "pcapng"])("what is written as %s is read back", async (format) => {
  const packet = fc.record({ octets: fc.uint8Array(), comment: fc.string({ unit: "grapheme" }) });
  const property = fc.asyncProperty(fc.array(packet), fc.constantFrom(undefined, 4), async (packets, fcsOctets) => {
    expect(await packetsOf(writeCapture(format, { linkType: 147, fcsOctets, packets }))).toEqual(
      packets.map(({ octets }) => ({
        linkType: 147,
        hasFcs: fcsOctets && true,
        octets: Buffer.from(octets).toString("hex"),
        originalLength: octets.length,
      })),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
