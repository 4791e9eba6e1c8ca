import { refuse } from "../document/findings.ts";
import type { SourceFiles } from "../project/source-files.ts";
import { diff } from "../support/libraries.ts";
import { decodeText, type TextEncoding } from "../support/text-file.ts";
import type { FileChange } from "./plan.ts";

export const MOST_LINE_EDITS = 4000;

/** By the file's path. The empty text stands for a missing file. */
export type Texts = ReadonlyMap<string, string>;

/** With `\n` line ends and no byte order mark. A missing file is empty. */
export const decoded = (bytes: Uint8Array | undefined): string => (bytes ? decodeText(bytes).text : "");

// Without `stream`, Node 20 reads Windows-1252 as Latin-1.
const decodeRaw = (bytes: Uint8Array, encoding: TextEncoding): string =>
  new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes, { stream: true });

function windows1252(text: string, path: string): Uint8Array {
  const characters = decodeRaw(Uint8Array.from(Array(256).keys()), "windows-1252");
  return Uint8Array.from(text, (character) => {
    const byte = characters.indexOf(character);
    if (byte >= 0) return byte;
    return refuse("encoding", `The file is in Windows-1252, which has no "${character}". Save it as UTF-8.`, path);
  });
}

const encoders: Record<TextEncoding, (text: string, path: string) => Uint8Array> = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": (text) => Buffer.from(text, "utf16le"),
  "utf-16be": (text) => Buffer.from(text, "utf16le").swap16(),
  "windows-1252": windows1252,
};

/** In a file that mixes line ends, a line keeps its own, also when its words change. */
function withLineEnds(text: string, oldText: string, oldEnds: readonly string[]): string {
  const usual = oldEnds[0] ?? "\n";
  const parts = oldEnds.every((end) => end === usual)
    ? undefined
    : diff().diffArrays(oldText.split("\n"), text.split("\n"), { maxEditLength: MOST_LINE_EDITS });
  if (!parts) return text.replaceAll("\n", usual);
  const ends: string[] = [];
  let line = 0;
  let replaced: readonly string[] = [];
  for (const { added, removed, count } of parts) {
    const own = added ? replaced : oldEnds.slice(line, line + count);
    if (!added) line += count;
    replaced = removed ? own : [];
    if (!removed) for (let index = 0; index < count; index++) ends.push(own[index] ?? usual);
  }
  let next = 0;
  return text.replaceAll("\n", () => ends[next++] ?? usual);
}

/** The bytes of `text`, which has `\n` line ends, with the encoding, byte order mark and line ends of `model`. */
export function encodeLike(model: Uint8Array | undefined, text: string, path: string): Uint8Array {
  if (!model) return Buffer.from(text);
  const old = decodeText(model);
  if (old.text === text) return model;
  const ends = decodeRaw(model, old.encoding).match(/\r\n?|\n/g) ?? [];
  return encoders[old.encoding]((old.bom ? "\uFEFF" : "") + withLineEnds(text, old.text, ends), path);
}

/** `edit` gets and returns the `decoded` text. A missing file is created. */
export function rewriteText(files: SourceFiles, path: string, edit: (text: string) => string): FileChange {
  const before = files.read(path);
  return { path, before, after: encodeLike(before, edit(decoded(before)), path) };
}
