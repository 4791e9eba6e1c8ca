// The generated C beside our own decoder, on Beacons: `node bench/c.js`. It needs gcc.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { editionWithoutProse } from "../dist/tasks/open-edition.js";
import { build } from "../dist/tools.js";
import { beaconValues } from "./frames/beacons.js";
import { median } from "./measure.js";

const REPEATS = 30_000;
const project = fileURLToPath(new URL("../spec/mac", import.meta.url));
const out = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
const { all } = editionWithoutProse({ project }).definitions;
const layoutOf = (id) => all.get(id).definition;
const frame = layoutOf("frame");
const inputs = Array.from({ length: 50 }, (_, seed) =>
  Uint8Array.from(frame.encode(beaconValues(layoutOf, seed)).octets),
);

function ownNanoseconds() {
  const [kept, start] = [[], process.cpuUsage()];
  for (let count = 0; count < REPEATS; count++) kept[count % 64] = frame.decode(inputs[count % inputs.length]);
  const { user, system } = process.cpuUsage(start);
  return (1000 * (user + system)) / REPEATS;
}

try {
  await build({ project, out, formats: ["c"] });
  const cwd = join(out, "c");
  const rows = inputs.map((octets) => `{${octets}}`).join(",\n");
  writeFileSync(join(cwd, "inputs.h"), `static const unsigned char inputs[][${inputs[0].length}] = {${rows}};\n`);
  copyFileSync(new URL("frames/beacons.c", import.meta.url), join(cwd, "beacons.c"));
  execFileSync("gcc", ["-std=c99", "-O2", "-o", "beacons", "beacons.c", "layouts.c", "runtime.c", "checks.c"], { cwd });
  const rounds = Array.from({ length: 7 }, () => {
    const [decoding, iterating, elements] = JSON.parse(execFileSync("./beacons", { cwd }));
    assert.equal(elements, frame.decode(inputs[0]).body.beacon.elements.length);
    return [ownNanoseconds(), decoding, iterating];
  });
  const times = rounds[0].map((_, index) => median(rounds.map((round) => round[index])));
  console.log(`| Beacon of ${inputs[0].length} octets | CPU ns each | Times as quick |\n|---|--:|--:|`);
  for (const [index, name] of ["draftwright", "C", "C, and each element through the iterator"].entries())
    console.log(`| ${name} | ${times[index].toFixed(0)} | ${(times[0] / times[index]).toFixed(1)} |`);
} finally {
  rmSync(out, { recursive: true, force: true });
}
