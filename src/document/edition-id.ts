import { sha256 } from "../support/sha256.ts";
import type { Block } from "./nodes.ts";
import { plainText } from "./walk.ts";

export const EDITION_PREFIX = "draftwright:";

/** Names a draft by its words, with or without tags and accepted changes. A Word file carries it, to be known when it returns. */
export function editionId(blocks: readonly Block[]): string {
  return EDITION_PREFIX + sha256(plainText(blocks).replace(/\s+/g, "")).slice(0, 24);
}
