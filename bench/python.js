// The generated Python beside Kaitai Struct's and construct, on Beacons: `node bench/python.js`.
// Needs Debian's python3-kaitaistruct and python3-construct.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { editionWithoutProse } from "../dist/tasks/open-edition.js";
import { beaconValues } from "./frames/beacons.js";
import { beaconKsy, installPeers } from "./frames/peers.js";
import { MAIN } from "./measure.js";

/** The release that suits Debian's runtime. */
const COMPILER = "kaitai-struct-compiler@0.10.0";

const project = fileURLToPath(new URL("../spec/mac", import.meta.url));
const race = fileURLToPath(new URL("frames/race.py", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "draftwright-bench-"));
const { all } = editionWithoutProse({ project }).definitions;
const layoutOf = (id) => all.get(id).definition;

try {
  const out = join(scratch, "generated");
  execFileSync(process.execPath, [MAIN, "-C", project, "build", "--format", "python", "--out", out]);
  const ksy = beaconKsy(layoutOf);
  const Compiler = installPeers(scratch, [COMPILER])("kaitai-struct-compiler");
  writeFileSync(join(scratch, "beacon.py"), (await new Compiler().compile("python", ksy, null, false))["beacon.py"]);
  const frames = Array.from({ length: 50 }, (_, seed) => layoutOf("frame").encode(beaconValues(layoutOf, seed)).hex);
  execFileSync("/usr/bin/python3", ["-B", race], {
    input: JSON.stringify({ ksy, frames }),
    env: { ...process.env, PYTHONPATH: `${scratch}:${join(out, "python")}` },
    stdio: ["pipe", "inherit", "inherit"],
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
