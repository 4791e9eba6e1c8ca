import { crc32 } from "node:zlib";
import type { Zip, ZipInputFile } from "fflate";
import { loadFflate } from "../libraries.ts";
import { deflate } from "./deflate.ts";

/** An iterable gives a large part piece by piece. */
export type PartContent = string | Uint8Array | Iterable<string>;

const chunkLength = 1 << 18;
const deflated = 8;

function* chunks(content: PartContent): Generator<Uint8Array> {
  if (content instanceof Uint8Array) return yield content;
  let pending: Buffer[] = [];
  let length = 0;
  for (const piece of typeof content === "string" ? [content] : content) {
    pending.push(Buffer.from(piece));
    length += piece.length;
    if (length < chunkLength) continue;
    yield Buffer.concat(pending);
    [pending, length] = [[], 0];
  }
  yield Buffer.concat(pending);
}

function addPart(zip: Zip, filename: string, content: PartContent): void {
  // Zip times are local, so this one is the same in every time zone.
  const entry: ZipInputFile = { filename, compression: deflated, size: 0, crc: 0, mtime: new Date(2000, 0, 1, 12) };
  zip.add(entry);
  for (const chunk of chunks(content)) {
    entry.size += chunk.length;
    if (chunk.length > 0) entry.crc = crc32(chunk, entry.crc);
    entry.ondata?.(null, deflate(chunk, false), false);
  }
  entry.ondata?.(null, deflate(new Uint8Array(0), true), true);
}

export function zipParts(parts: Iterable<readonly [string, PartContent]>): Uint8Array {
  const output: Uint8Array[] = [];
  const zip = new (loadFflate().Zip)((error, chunk) => {
    if (error) throw error;
    output.push(chunk);
  });
  for (const [path, content] of parts) addPart(zip, path, content);
  zip.end();
  return Buffer.concat(output);
}
