// Decoding beside binary-parser and Kaitai Struct, and the memory of a long capture: `node bench/frames.js [FRAMES]`.
import assert from "node:assert/strict";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { crc32 } from "node:zlib";
import { layout, uint } from "../dist/index.js";
import { editionWithoutProse } from "../dist/tasks/open-edition.js";
import { captureWriter } from "../dist/tools.js";
import { beaconValues } from "./frames/beacons.js";
import { installPeers, kaitaiDecoder } from "./frames/peers.js";
import { MAIN, measure } from "./measure.js";

const project = fileURLToPath(new URL("../spec/mac", import.meta.url));
const shortCapture = Number(process.argv[2] ?? 50_000);
const scratch = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
const { all } = editionWithoutProse({ project }).definitions;
const layoutOf = (id) => all.get(id).definition;

/** The decoders take turns for seven rounds. Each keeps its results, so that none of its work is optimised away. */
function race(title, inputs, repeats, decoders) {
  const kept = [];
  const round = (decode) => {
    const start = process.cpuUsage();
    for (let count = 0; count < repeats; count++) kept[count % 64] = decode(inputs[count % inputs.length]);
    const { user, system } = process.cpuUsage(start);
    return (1000 * (user + system)) / repeats;
  };
  const rounds = Array.from({ length: 7 }, () => Object.values(decoders).map(round));
  const medians = rounds[0].map((_, index) => rounds.map((times) => times[index]).sort((a, b) => a - b)[3]);
  console.log(`\n| ${title} | CPU ns each | Times our time |\n|---|--:|--:|`);
  for (const [index, name] of Object.keys(decoders).entries())
    console.log(`| ${name} | ${medians[index].toFixed(0)} | ${(medians[index] / medians[0]).toFixed(2)} |`);
}

function fixedHeader({ Parser }) {
  const widths = { version: 4, ihl: 4, tos: 8, length: 16, id: 16, flags: 3, offset: 13, ttl: 8, protocol: 8 };
  const fields = Object.entries({ ...widths, checksum: 16, source: 32, destination: 32 });
  const ours = layout({
    id: "ipv4",
    title: "IPv4 header",
    order: "msb-first",
    fields: Object.fromEntries(fields.map(([key, width]) => [key, uint(width)])),
  });
  const theirs = new Parser().endianness("big");
  for (const [key, width] of fields) theirs[width % 8 === 0 ? `uint${width}` : `bit${width}`](key);
  const inputs = Array.from({ length: 64 }, (_, seed) =>
    Uint8Array.from({ length: 20 }, (_, at) => seed * 37 + at * 11),
  );
  for (const octets of inputs) assert.deepEqual(ours.decode(octets), theirs.parse(octets));
  race("IPv4 header", inputs, 1_000_000, {
    draftwright: (octets) => ours.decode(octets),
    "binary-parser": (octets) => theirs.parse(octets),
  });
}

function beacons(values, kaitai) {
  const frame = layoutOf("frame");
  const inputs = values.map((input) => Uint8Array.from(frame.encode(input).octets));
  for (const octets of inputs) {
    const [ours, theirs] = [frame.decode(octets).body.beacon.elements, kaitai(octets).body.elements];
    assert.equal(theirs.length, ours.length);
    assert.equal(theirs[8].content.information.centerSegment2, ours[8].htOperation.information.centerSegment2);
  }
  race(`Beacon of ${inputs[0].length} octets`, inputs, 20_000, {
    draftwright: (octets) => frame.decode(octets),
    "Kaitai Struct": kaitai,
    "Kaitai Struct, and zlib for the FCS": (octets) => crc32(octets) === 0x2144df1c && kaitai(octets),
  });
}

function longCaptures(values) {
  const out = join(scratch, "beacons.pcap");
  const writer = captureWriter({ project, id: "frame", out });
  for (const input of values) writer.add(input);
  writer.write();
  const file = readFileSync(out);
  console.log("\n| Frames | Seconds | CPU seconds | MB |\n|--:|--:|--:|--:|");
  for (const frames of [shortCapture, 10 * shortCapture]) {
    writeFileSync(out, file);
    for (let count = values.length; count < frames; count += values.length) appendFileSync(out, file.subarray(24));
    const pipe = 'set -o pipefail; "$@" | wc --lines';
    const command = ["-c", pipe, "-", process.execPath, MAIN, "-C", project, "decode", "frame", out];
    const { seconds, cpu, megabytes } = measure("bash", command);
    console.log(`| ${frames} | ${seconds} | ${cpu.toFixed(1)} | ${megabytes} |`);
  }
}

try {
  const require = installPeers(scratch);
  const values = Array.from({ length: 50 }, (_, seed) => beaconValues(layoutOf, seed));
  fixedHeader(require("binary-parser"));
  beacons(values, await kaitaiDecoder(require, scratch, layoutOf));
  longCaptures(values);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
