import type { RecordFormat } from "../../project/releases.ts";
import { changeContent } from "./change-content.ts";
import { partsOf } from "./content.ts";
import { definitionEntry, vectorEntry } from "./definitions.ts";
import { format1 } from "./format1/index.ts";
import type { DigestFormat } from "./model.ts";

/** New seals, page maps and votes have this format. A stored one is checked in its own, and never upgraded. */
export const NEWEST_FORMAT = 2;

export const FORMATS: Readonly<Record<RecordFormat, DigestFormat>> = {
  1: format1,
  2: { partsOf, definitionEntry, vectorEntry, changeContent },
};
