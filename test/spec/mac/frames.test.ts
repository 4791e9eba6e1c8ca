import { crc32 } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../../src/define/refusal.ts";
import { decodeCapture } from "../../../src/tasks/captures.ts";
import { captureParts, chunked, hex } from "../../capture/files.ts";
import { balloted, layoutOf, proposed, root, working } from "./editions.ts";
import { sampleFrames } from "./sample-frames.ts";

const frame = layoutOf("frame");
const samples = sampleFrames(1).map((values) => Buffer.from(frame.encode(values).octets));
const { header, record, u32 } = captureParts("LE");
const withFcs = (octets) => Buffer.concat([octets, u32(crc32(octets))]);
const elementsOf = (octets, edition = working) => layoutOf("element-list", edition).decode(hex(octets)).elements;

test("every edition is free of findings", () => {
  expect([working, balloted, proposed].flatMap(({ definitions }) => definitions.findings)).toEqual([]);
});

test("a changed frame is refused, or else is encoded to the same octets", () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  let accepted = 0;
  const property = fc.property(fc.constantFrom(...samples, ...Array(9).fill(samples[0])), changes, (sample, edits) => {
    const body = Buffer.from(sample.subarray(0, -4));
    for (const [at, octet] of edits) body[at % body.length] = octet;
    let values: unknown;
    try {
      values = frame.decodeJson(withFcs(body));
    } catch (error) {
      return void expect(error).toBeInstanceOf(Refusal);
    }
    accepted++;
    expect(Buffer.from(frame.encode(values).octets)).toEqual(withFcs(body));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
  expect(accepted).toBeGreaterThan(30);
});

test("an encrypted or fragmented body stays octets", () => {
  for (const flags of [0x40, 0x04]) {
    const octets = withFcs(Buffer.concat([Buffer.of(0xc0, flags), Buffer.alloc(22), hex("010203")]));
    expect(frame.decode(octets).body).toEqual({ octets: "01 02 03" });
  }
});

test("a Country element may have its pad or lack it", () => {
  const triplets = [{ first: 1, rest: { subband: { channels: 13, maxPower: 20 } } }];
  const country = { code: "DE", environment: 32, triplets: [...triplets, ...triplets] };
  expect(elementsOf("07 0a 444520 010d14 010d14 00  07 09 444520 010d14 010d14")).toEqual([
    { country: { ...country, pad: 0 } },
    { country },
  ]);
});

test("an element is unknown until its CID is on", () => {
  const keysIn = (edition) => elementsOf("32 01 6c  0b 05 0200800000", edition).flatMap(Object.keys);
  expect(keysIn(balloted)).toEqual(["unknown", "unknown"]);
  expect(keysIn(working)).toEqual(["extendedSupportedRates", "unknown"]);
  expect(keysIn(proposed)).toEqual(["extendedSupportedRates", "bssLoad"]);
});

test("the balloted draft keeps the bits that CID 2 takes", () => {
  expect(layoutOf("six-ghz-control", balloted).decode(hex("0a"))).toMatchObject({ channelWidth: 80, reserved3: 1 });
  expect(layoutOf("six-ghz-control").decode(hex("0a"))).toMatchObject({ channelWidth: 80, regulatoryInfo: 1 });
});

test("radiotap says where a frame starts, and whether it has its FCS", async () => {
  const ack = hex("d400 0000 02005e100002");
  const packets = [
    [hex("0000 0800 00000000"), ack],
    [hex("0000 0900 02000000 10"), withFcs(ack)],
    // Two words of presence, so that the timer is aligned by four more octets.
    [hex("0000 1a00 03000080 00000000 ffffffff 1010101010101010 00 10"), ack],
    [hex("0000 ff00 00000000"), ack],
    [hex("0000 0900 02000000 20"), hex("8800"), Buffer.alloc(30)],
  ];
  const file = Buffer.concat([header(127), ...packets.map((parts) => record(Buffer.concat(parts)))]);
  const results = [];
  for await (const { output, error } of decodeCapture({ project: root, id: "frame", capture: chunked(file) }))
    results.push(error ?? output.address1);
  expect(results).toEqual([
    ...Array(3).fill("02:00:5e:10:00:02"),
    expect.stringMatching(/^radiotap: .*length announces 255 octets/),
    expect.stringContaining("no-data-pad"),
  ]);
});
