import { readFileSync, statSync } from "node:fs";
import { crc32, inflateRawSync } from "node:zlib";
import { refuse } from "../document/findings.ts";
import { checkSize, MEGABYTE } from "../document/size-limit.ts";
import { sumOf } from "../support/collections.ts";

const FILE_LIMIT = 200 * MEGABYTE;
const UNPACKED_LIMIT = 1000 * MEGABYTE;
const PART_LIMIT = 400 * MEGABYTE;

const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const COMPOUND_FILE = Buffer.from("d0cf11e0a1b11ae1", "hex");
const IN_ZIP64_FIELD = 0xffffffff;

/** The parts of a DOCX or XLSX file. A part is unpacked when it is read, and never beyond its stated size. */
export interface Archive {
  /** As messages name it. */
  readonly file: string;
  /** In the order of the file. */
  readonly names: readonly string[];
  /** Letter case does not count, as in Office. Undefined if there is no such part. */
  read(name: string): Uint8Array | undefined;
}

interface Entry {
  name: string;
  encrypted: boolean;
  stored: boolean;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

export function refuseDamaged(file: string, cause: string): never {
  refuse("damaged-file", `The file is damaged: ${cause}. Open it in Office and save it again.`, file);
}

export function refuseEncrypted(file: string): never {
  refuse("encrypted-file", "The file is encrypted. Open it in Office and save a copy without a password.", file);
}

/** Reads a file that the user named, unless it is missing, a folder or too large. */
export function readInputFile(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) refuse("missing-file", "There is no such file.", path);
  if (stats.isDirectory()) refuse("missing-file", "This is a folder, not a file.", path);
  checkSize(path, stats.size, FILE_LIMIT);
  return readFileSync(path);
}

const view = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;

/** Office 97 formats and encrypted files share one container, whose stream names tell them apart. */
export function compoundKind(bytes: Uint8Array): "encrypted" | "doc" | "xls" | "other" | undefined {
  if (!COMPOUND_FILE.equals(bytes.subarray(0, COMPOUND_FILE.length))) return undefined;
  const has = (stream: string): boolean => view(bytes).includes(`${stream}\0`, 0, "utf16le");
  if (has("EncryptedPackage")) return "encrypted";
  if (has("WordDocument")) return "doc";
  return has("Workbook") || has("Book") ? "xls" : "other";
}

function refuseOtherFormat(bytes: Uint8Array, file: string): never {
  const kind = compoundKind(bytes);
  if (kind === "encrypted") refuseEncrypted(file);
  if (bytes.length === 0) refuse("damaged-file", "The file is empty.", file);
  const message = {
    doc: "This is a Word 97-2003 file (.doc). Open it in Word and save it as .docx.",
    xls: "This is an Excel 97-2003 file (.xls), not a .docx or .xlsx file.",
    other: "This is an Office 97-2003 file, such as a .doc. Open it in Office and save it as .docx or .xlsx.",
    none: "This is not a .docx or .xlsx file, whatever its name says. Open it in Office and save it as one.",
  }[kind ?? "none"];
  refuse("file-format", message, file);
}

/** Puts in the sizes and the offset that did not fit their 32 bits. */
function widen(entry: Entry, extra: Buffer): void {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const wide = (["size", "packedSize", "offset"] as const).filter((key) => entry[key] === IN_ZIP64_FIELD);
    for (const [index, key] of wide.entries()) entry[key] = Number(extra.readBigUInt64LE(at + 4 + 8 * index));
  }
}

function directoryOffset(zip: Buffer, end: number): number {
  const offset = zip.readUInt32LE(end + 16);
  if (offset !== IN_ZIP64_FIELD) return offset;
  return Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));
}

function readDirectory(zip: Buffer): Entry[] {
  const entries: Entry[] = [];
  const end = zip.lastIndexOf(END_RECORD);
  if (end < 0) throw new RangeError();
  for (let at = directoryOffset(zip, end); zip.readUInt32LE(at) === 0x02014b50; ) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const entry: Entry = {
      name: zip.toString("utf8", at + 46, nameEnd).replaceAll("\\", "/"),
      encrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      stored: zip.readUInt16LE(at + 10) === 0,
      crc: zip.readUInt32LE(at + 16),
      packedSize: zip.readUInt32LE(at + 20),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    };
    widen(entry, zip.subarray(nameEnd, extraEnd));
    entries.push(entry);
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  // The stated count wraps at 16 bits, or stops there.
  const stated = zip.readUInt16LE(end + 10);
  if (stated !== 0xffff && stated !== entries.length % 0x10000) throw new RangeError();
  return entries;
}

function checkEntries(entries: readonly Entry[], file: string): void {
  if (entries.some((entry) => entry.encrypted)) refuseEncrypted(file);
  const total = sumOf(entries, (entry) => entry.size);
  if (total > UNPACKED_LIMIT) refuse("limit", `The file unpacks to ${total} bytes; the limit is 1 GB.`, file);
  const large = entries.find((entry) => entry.size > PART_LIMIT);
  if (large) refuse("limit", `The part ${large.name} has ${large.size} bytes; the limit is 400 MB.`, file);
}

function unpack(zip: Buffer, entry: Entry, file: string): Uint8Array {
  let bytes: Uint8Array;
  try {
    const start = entry.offset + 30 + zip.readUInt16LE(entry.offset + 26) + zip.readUInt16LE(entry.offset + 28);
    const packed = zip.subarray(start, start + entry.packedSize);
    // One chunk of the stated size spares a copy, and the cap stops a part that understates its size.
    const room = { chunkSize: entry.size + 64, maxOutputLength: entry.size + 1 };
    bytes = entry.stored ? packed : inflateRawSync(packed, room);
  } catch {
    refuseDamaged(file, `its part ${entry.name} does not unpack to the stated ${entry.size} bytes`);
  }
  if (bytes.length === entry.size && crc32(bytes) === entry.crc) return bytes;
  refuseDamaged(file, `its part ${entry.name} fails its checksum`);
}

/** Refuses what is no zip file, and one that is damaged, encrypted or over a limit. */
export function openArchive(bytes: Uint8Array, file: string): Archive {
  checkSize(file, bytes.length, FILE_LIMIT);
  if (!isZip(bytes)) refuseOtherFormat(bytes, file);
  const zip = view(bytes);
  let entries: Entry[];
  try {
    entries = readDirectory(zip);
  } catch {
    refuseDamaged(file, "its list of parts is broken or cut off");
  }
  checkEntries(entries, file);
  const byName = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  return {
    file,
    names: entries.map((entry) => entry.name),
    read(name) {
      const entry = byName.get(name.toLowerCase());
      return entry && unpack(zip, entry, file);
    },
  };
}

export function refuseMissingPart({ file }: Archive, part: string): never {
  refuseDamaged(file, `its part ${part} is missing`);
}

/** A part that must be there. */
export function readPart(archive: Archive, part: string): Uint8Array {
  return archive.read(part) ?? refuseMissingPart(archive, part);
}
