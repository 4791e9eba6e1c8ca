import { changeKey, namedCids } from "../../../document/changes.ts";
import { parseMarkdown } from "../../../document/dialect/parse.ts";
import { isError } from "../../../document/findings.ts";
import type { Cids } from "../../../document/nodes.ts";
import { blocksContent, type Reading } from "../../../edition/digest/content.ts";
import type { Change } from "../versions.ts";

/** Reads one change as on or off, and keeps all other markers. */
function withChange(cids: Cids, on: boolean): Reading {
  const key = changeKey(cids);
  return { state: (change) => (changeKey(change) === key ? on : undefined) };
}

/** Whether a marked block is the old one with the change off and the new one with it on. */
export function saysBoth(marked: string, old: string, now: string, { cids: cited, names }: Change): boolean {
  const { blocks, findings } = parseMarkdown(marked, "", { names });
  // A block alone lacks its footnotes.
  if (findings.some((found) => isError(found) && found.rule !== "footnote")) return false;
  const cids = cited.flatMap((cid) => namedCids(cid, names));
  const says = (text: string, reading: Reading): boolean =>
    blocksContent(blocks, reading) === blocksContent(parseMarkdown(text, "", { names }).blocks, reading);
  return says(old, withChange(cids, false)) && says(now, withChange(cids, true));
}
