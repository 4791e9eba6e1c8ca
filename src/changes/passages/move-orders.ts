// The instructions for passages that hold a tracked move.

import { cidsText } from "../../document/changes.ts";
import { extractText } from "../../document/extract-text.ts";
import { taggedCids } from "../../document/labels.ts";
import type { Revision } from "../../document/nodes.ts";
import { eachBranch, revisionOf, type TreeNode, walk } from "../../document/walk.ts";
import type { Draft } from "../../edition/model.ts";
import { type NewPlace, type Passage, subjectOf } from "./cut.ts";
import { clauseName, NOUNS, numberedName, placeOfText } from "./places.ts";

interface Change {
  readonly node: TreeNode;
  readonly revision: Revision;
}

function changesIn({ blocks }: Passage): Change[] {
  const changes: Change[] = [];
  walk(blocks, (node) => {
    const revision = revisionOf(node);
    if (revision) changes.push({ node, revision });
  });
  return changes;
}

function nounOf([first, second]: readonly TreeNode[]): string {
  if (first?.type === "tableRow" || first?.type === "listItem")
    return (first.type === "tableRow" ? "row" : "item") + (second ? "s" : "");
  return (!second && Object.entries(NOUNS).find(([type]) => type === first?.type)?.[1]) || "text";
}

function placeText({ relation, id }: NewPlace, numbers: Draft): string {
  return id === undefined ? "to the start of the draft" : `${relation} ${clauseName(id, numbers)}`;
}

/** Gives the sentence for a passage, or undefined if nothing in it moves. Both places of a move are among `passages`. */
export function moveOrders(passages: readonly Passage[], numbers: Draft): (passage: Passage) => string | undefined {
  const changes = new Map(passages.map((passage) => [passage, changesIn(passage)]));
  const ends = new Map<string, Passage>();
  for (const [passage, found] of changes)
    for (const { revision } of found) if (revision.move) ends.set(`${revision.kind} ${revision.move}`, passage);
  const nameOf = ({ blocks, clause }: Passage): string =>
    numberedName(subjectOf(blocks), numbers) ?? clauseName(clause, numbers);

  return (passage) => {
    const { blocks, clause, movesTo } = passage;
    const under = `under ${cidsText(taggedCids(passage.cids))}`;
    if (movesTo)
      return `Move ${clauseName(clause, numbers)} ${placeText(movesTo, numbers)} ${under}, and renumber as needed`;
    const own = changes.get(passage) ?? [];
    const first = own.find(({ revision }) => revision.move)?.revision;
    if (!first) return undefined;
    const moved = own.filter(({ revision }) => revision.move === first.move && revision.kind === first.kind);
    const [from = passage, to = passage] = [ends.get(`del ${first.move}`), ends.get(`ins ${first.move}`)];
    const isEdited = own.some(({ node, revision }) => !revision.move && !isTrivial(node));
    const edits = isEdited ? ", and change the text as follows" : "";
    const noun = nounOf(moved.map(({ node }) => node));
    if (moved.every(({ node }) => blocks.some((block) => block === node)) && from !== to) {
      const numbered = numberedName(subjectOf(blocks), numbers);
      const [what, renumber] = numbered ? [numbered, ", and renumber as needed"] : [`the following ${noun}`, ""];
      return first.kind === "del"
        ? `Move ${what} from ${clauseName(clause, numbers)} to its new place ${placeOfText(to, numbers)}, ${under}${renumber}${edits}`
        : `Place the moved ${noun} ${placeOfText(passage, numbers)}, ${under}${edits}`;
    }
    const way = nameOf(from) === nameOf(to) ? `within ${nameOf(from)}` : `from ${nameOf(from)} to ${nameOf(to)}`;
    return `Move the marked ${noun} ${way} ${under}${edits}`;
  };
}

/** The space that goes with a moved sentence, or the paragraph or list that holds nothing else. */
function isTrivial(node: TreeNode): boolean {
  return extractText([node], eachBranch, (inner) => (revisionOf(inner)?.move ? "" : undefined)).trim() === "";
}
