// A template says with these lines where the draft goes. What stands before them is its cover.
import { readRelationships, targetsOfType } from "../../ooxml/relationships.ts";
import { openArchive } from "../../ooxml/zip.ts";

export const TEXT_PLACE = "{text}";
/** `{contents:3}` lists three levels of headings; `{tables}` and `{figures}` list captions. */
export const CONTENTS_PLACE = /^\{(?:contents(?::([1-9]))?|(table|figure)s)\}$/;

/** How many of the lines stand before the contents list or the text; none if the text has no place. */
export function frontLength(lines: readonly string[]): number {
  return lines.includes(TEXT_PLACE) ? lines.findIndex((line) => line === TEXT_PLACE || CONTENTS_PLACE.test(line)) : 0;
}

/** Quicker than reading the file, which may be a whole draft. */
export function hasTextPlace(bytes: Uint8Array, file: string): boolean {
  const archive = openArchive(bytes, file);
  const [main = ""] = targetsOfType(readRelationships(archive, ""), "officeDocument");
  return /\{(<[^>]*>)*t(<[^>]*>)*e(<[^>]*>)*x(<[^>]*>)*t(<[^>]*>)*\}/.test(
    Buffer.from(archive.read(main) ?? []).toString(),
  );
}
