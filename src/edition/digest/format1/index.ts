// Format 1, frozen: released seals, page maps and votes are checked against these very strings. Its blind spots stay
// too: the boxes of a typed bit figure, a rule's predicate, a table's columns and an example's stages.
import type { DigestFormat } from "../model.ts";
import { changeContent } from "./changes.ts";
import { definitionEntry, vectorEntry } from "./definitions.ts";
import { partsOf } from "./text.ts";

export const format1: DigestFormat = { partsOf, definitionEntry, vectorEntry, changeContent };
