// A page opened from a file may not fetch, so data comes as scripts, each of which fills one entry of a global.
import { scriptData } from "../../write/html/escape.ts";

/** No id can have this name, so no element hides it. */
export const STORE = "draftwright:data";

export function storingScript(key: string, expression: string): string {
  return `(globalThis[${scriptData(STORE)}] ??= {})[${scriptData(key)}] = ${expression};\n`;
}

export const dataScript = (key: string, value: unknown): string => storingScript(key, scriptData(value));

/** The file name of the page of each id. */
export type AnchorData = readonly (readonly [id: string, page: string])[];

/** Markup by the id of a target, or by `cidPreview`. */
export type PreviewData = readonly (readonly [key: string, markup: string])[];

export const cidPreview = (cid: string): string => `cid:${cid}`;

/** A clause up to its first subclause, or a table, figure or equation. */
export interface SearchEntry {
  readonly id: string;
  readonly page: string;
  readonly label: string;
  readonly text: string;
}

export interface SearchData {
  readonly entries: readonly SearchEntry[];
  readonly isLast: boolean;
}
