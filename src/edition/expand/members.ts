import { changeKey } from "../../document/changes.ts";
import type { Block, Cids, ListItem, Paragraph, TableRow } from "../../document/nodes.ts";
import type { SourceCodeLine, SourceItem, SourceRow } from "../../document/source-nodes.ts";
import { noteMove } from "./moves.ts";
import { inside, type Scope, sourced, stands, tagsOf, traced } from "./scope.ts";
import { tagEnd, tagParagraph } from "./tag-block.ts";

/**
 * The items, rows or lines of code that stand. One that is deleted leaves its tag on the one that replaces it, or else
 * on the one before it; `orphaned` are the tags that found neither.
 */
export function switchMembers<
  Source extends SourceItem | SourceRow | SourceCodeLine,
  Member extends ListItem | TableRow | Paragraph,
>(
  sources: readonly Source[],
  scope: Scope,
  expand: (source: Source, scope: Scope) => Member,
): { members: Member[]; orphaned: Cids } {
  const members: Member[] = [];
  let orphaned: Cids = [];
  for (const [index, source] of sources.entries()) {
    const { markers = [] } = source;
    const tags = tagsOf(markers, scope);
    if (markers.every((marker) => stands(marker, scope))) {
      const within = inside(scope, markers);
      const member = traced(sourced(expand(source, within), within, source.at), source, within);
      for (const marker of markers.toReversed()) noteMove([member], marker, scope);
      members.push(member);
    } else if (sources[index + 1]?.markers?.some(({ cids }) => changeKey(cids) === changeKey(tags))) continue;
    const last = members.at(-1);
    const isHeader = last?.type === "tableRow" && last.header && !("header" in source && source.header);
    if (isHeader || !tagEnd(last, tags)) orphaned = [...orphaned, ...tags];
  }
  return { members, orphaned };
}

export const withOrphans = (blocks: Block[], orphaned: Cids): Block[] =>
  tagEnd(blocks[0], orphaned) ? blocks : [...blocks, tagParagraph(orphaned)];
