import { crc32 } from "node:zlib";
import type { ZipInputFile } from "fflate";
import { lazyLibrary } from "../support/lazy.ts";
import { deflate } from "./deflate.ts";

const fflate = lazyLibrary<typeof import("fflate")>("fflate");

/** An iterable gives a large part piece by piece, so that it is never in memory whole. */
export type PartContent = string | Uint8Array | Iterable<string>;

export interface PackedPart {
  readonly name: string;
  readonly compression: number;
  readonly size: number;
  readonly crc: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const CHUNK_LENGTH = 1 << 18;
const [STORED, DEFLATED] = [0, 8];
const COMPRESSED_FORMAT = /\.(png|jpe?g|gif|[ew]mz|docx|xlsx|pptx|vsdx)$/i;

function* chunks(content: PartContent): Generator<Uint8Array> {
  if (content instanceof Uint8Array) return yield content;
  let pending: Buffer[] = [];
  let length = 0;
  for (const piece of typeof content === "string" ? [content] : content) {
    pending.push(Buffer.from(piece));
    length += piece.length;
    if (length < CHUNK_LENGTH) continue;
    yield Buffer.concat(pending);
    [pending, length] = [[], 0];
  }
  yield Buffer.concat(pending);
}

export function packPart(name: string, content: PartContent): PackedPart {
  const packed: Uint8Array[] = [];
  const stored = COMPRESSED_FORMAT.test(name);
  let [size, crc] = [0, 0];
  for (const chunk of chunks(content)) {
    if (chunk.length === 0) continue;
    size += chunk.length;
    crc = crc32(chunk, crc);
    packed.push(stored ? chunk : deflate(chunk, false));
  }
  if (!stored) packed.push(deflate(new Uint8Array(0), true));
  return { name, compression: stored ? STORED : DEFLATED, size, crc, bytes: Buffer.concat(packed) };
}

/** The same parts give the same bytes on any machine and day. */
export function writeZip(parts: Iterable<PackedPart>): Uint8Array {
  const output: Uint8Array[] = [];
  const zip = new (fflate().Zip)((error, chunk) => {
    if (error) throw error;
    output.push(chunk);
  });
  for (const { name, bytes, ...sizes } of parts) {
    // Zip times are local, so this one is the same in every time zone.
    const entry: ZipInputFile = { filename: name, ...sizes, mtime: new Date(2000, 0, 1, 12) };
    zip.add(entry);
    entry.ondata?.(null, bytes, true);
  }
  zip.end();
  return Buffer.concat(output);
}
