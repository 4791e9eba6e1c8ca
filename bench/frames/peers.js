// The other decoders. They are installed for one run, as Kaitai Struct's compiler is large and under the GPL.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { load } from "js-yaml";

const PACKAGES = ["binary-parser@2.3.0", "kaitai-struct@0.11.0", "kaitai-struct-compiler@0.11.0"];

/** Returns the `require` that finds them. */
export function installPeers(folder, packages = PACKAGES) {
  execFileSync("npm", ["install", "--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund", ...packages]);
  return createRequire(join(folder, "index.js"));
}

const snakeCase = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** A field of subfields, with the widths of our layout. Kaitai's JavaScript reads at most 32 bits at once. */
function bitsType({ descriptor }) {
  const seq = descriptor.variants[0].members.flatMap(({ key, field: { width } }) => [
    { id: snakeCase(key), type: `b${Math.min(width, 32)}` },
    ...(width > 32 ? [{ id: `${snakeCase(key)}_high`, type: `b${width - 32}` }] : []),
  ]);
  return { seq };
}

/** The types that beacon.ksy names but lacks are made from the layouts of the same id. */
export function beaconKsy(layoutOf) {
  const ksy = load(readFileSync(new URL("beacon.ksy", import.meta.url), "utf8"));
  const used = [ksy, ...Object.values(ksy.types)].flatMap(({ seq }) => seq.map(({ type }) => type));
  for (const type of used.filter((name) => typeof name === "string" && !/^(u\d|str)$/.test(name)))
    ksy.types[type] ??= bitsType(layoutOf(type.replaceAll("_", "-")));
  return ksy;
}

export async function kaitaiDecoder(require, folder, layoutOf) {
  const files = await require("kaitai-struct-compiler").compile("javascript", beaconKsy(layoutOf), null, false);
  writeFileSync(join(folder, "beacon.cjs"), files["Beacon.js"]);
  const [{ Beacon }, { KaitaiStream }] = [require("./beacon.cjs"), require("kaitai-struct")];
  return (octets) => new Beacon(new KaitaiStream(octets.buffer));
}
