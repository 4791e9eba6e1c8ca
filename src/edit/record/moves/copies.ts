import { changeKey } from "../../../document/changes.ts";
import { type Finding, placeText, warningAt } from "../../../document/findings.ts";
import type { Cids } from "../../../document/nodes.ts";
import { quotedWords, standIn } from "../../../document/quotes.ts";
import type { Marker } from "../../../document/source-nodes.ts";
import { type FoundMarker, markersIn, sourceText } from "../../../document/walk-source.ts";
import type { Project } from "../../../project/model.ts";
import { uniqueBy } from "../../../support/collections.ts";

/** Shorter phrases recur in a standard without having moved. */
const FEWEST_WORDS = 6;

/** The words of each longer sentence or line that a marker holds. A column's marker stands for its whole table. */
function sentencesOf({ node }: FoundMarker): string[] {
  const sentences = node.type === "table" ? [] : sourceText([node], standIn).split(/\n|(?<=[.!?]) /);
  return sentences.map(quotedWords).flatMap((words) => (words.length >= FEWEST_WORDS ? words.join(" ") : []));
}

/** What is replaced where it stands has not moved. A blank line may part the two. */
function isReplacedBy({ marker: { at }, node }: FoundMarker, { at: next }: Marker): boolean {
  const end = ("at" in node && node.at?.endLine) || at.line;
  return at.file === next.file && next.line >= at.line && next.line <= end + 2;
}

/** Warns where a change deletes text in some of these files and inserts the same elsewhere, as no move could take it. */
export function copyFindings({ clauses }: Project, files: readonly string[], cids: Cids): Finding[] {
  const own = clauses
    .flatMap(({ file, blocks }) => (files.includes(file) ? markersIn(blocks) : []))
    .filter(({ marker }) => marker.move === undefined && changeKey(marker.cids) === changeKey(cids));
  const [deletions, insertions] = [
    own.filter(({ marker }) => marker.kind === "del"),
    own.filter(({ marker }) => marker.kind === "ins"),
  ];
  const inserted = new Map(insertions.flatMap((found) => sentencesOf(found).map((words) => [words, found.marker])));
  const findings = deletions.flatMap((found) => {
    const copy = sentencesOf(found)
      .map((words) => inserted.get(words))
      .find((marker) => marker && !isReplacedBy(found, marker));
    if (!copy) return [];
    const message =
      `No move can take this text, so it is deleted here and inserted at ${placeText(copy.at)}. ` +
      "Another change's edit of it must be made in both places.";
    return warningAt("copied-text", message, found.marker.at, cids);
  });
  return uniqueBy(findings, placeText);
}
