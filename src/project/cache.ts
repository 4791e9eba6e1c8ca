import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { once } from "../support/memoize.ts";
import { makeStateFolder, STATE_FOLDER } from "./state-folder.ts";

/** Keeps what was computed from one file, as JSON, for as long as the file and the tool stay the same. */
export type Cache = <T>(name: string, content: Uint8Array | string, compute: () => T) => T;

const DIGEST_LENGTH = 40;

export function digest(...parts: (Uint8Array | string)[]): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(part);
  return hash.digest("hex");
}

/** A digest of the tool's own code, since two commits can share a version number. Compiling stores it in `build-id`. */
const toolDigest = once((): string => {
  const root = fileURLToPath(new URL("..", import.meta.url));
  if (existsSync(join(root, "build-id"))) return readFileSync(join(root, "build-id"), "utf8");
  const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  return digest(Buffer.concat([...names, "../package.json"].map((name) => readFileSync(join(root, name)))));
});

// An entry is a digest of its key and its JSON, then the JSON: a stale, torn or damaged one simply does not match.
function readEntry(path: string, key: string): string | undefined {
  try {
    const entry = readFileSync(path);
    const json = entry.subarray(DIGEST_LENGTH);
    return entry.toString("latin1", 0, DIGEST_LENGTH) === digest(key, json) ? json.toString() : undefined;
  } catch {
    return undefined;
  }
}

export function openCache(root: string, { writes }: { writes: boolean }): Cache {
  const makeFolder = once(() => makeStateFolder(root, "cache"));
  return (name, content, compute) => {
    const path = join(root, STATE_FOLDER, "cache", digest(name));
    const key = digest(toolDigest(), name, content);
    const stored = readEntry(path, key);
    if (stored !== undefined) return JSON.parse(stored);
    const value = compute();
    if (!writes) return value;
    try {
      const json = Buffer.from(JSON.stringify(value));
      makeFolder();
      writeFileSync(path, Buffer.concat([Buffer.from(digest(key, json)), json]));
    } catch {
      // A cache that cannot be written only costs time.
    }
    return value;
  };
}
