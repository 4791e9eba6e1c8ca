// A submission for a contributor to fill in: the comments, and the parts of the draft that they concern.

import { editorOf } from "../../changes/passages/instructions.ts";
import { clauseName, numberedName } from "../../changes/passages/places.ts";
import { cidsText } from "../../document/changes.ts";
import { editionId } from "../../document/edition-id.ts";
import { figureId } from "../../document/figure-ids.ts";
import { refuse } from "../../document/findings.ts";
import { numberLabel } from "../../document/labels.ts";
import type { Block, Document } from "../../document/nodes.ts";
import { heading, paragraph, table } from "../../document/plain-nodes.ts";
import { walk } from "../../document/walk.ts";
import { compose } from "../../edition/compose.ts";
import { createEdition } from "../../edition/edition.ts";
import type { Draft, Target } from "../../edition/model.ts";
import { readableDrafts } from "../../edition/selection.ts";
import { isWithin, targetNamed } from "../../edition/targets.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import { isDecided } from "../../project/rivals.ts";
import { memoize } from "../../support/memoize.ts";
import { didYouMean } from "../../support/suggest.ts";
import { commentTable, resolutionCell } from "./front.ts";

/** `take` knows these paragraphs, and keeps them out of the submission's discussion. */
export const EXCERPT_ADVICE = [
  "Begin each resolution with Accepted, Revised or Rejected, and edit the draft's text below it. Track Changes is on: leave it on.",
  "Where an instruction names several CIDs, type the CID of each edit after it, in brackets and with a number sign. Put questions in margin comments.",
];

/** A layout stands for its table and its figure. */
export function subjectsNamed(names: readonly string[], draft: Draft): Target[] {
  const { targets, document, edition } = draft;
  const named = names.flatMap((name) => {
    const found = [targets.get(name), targets.get(figureId(name))].filter((target) => target !== undefined);
    const numbered = targetNamed(name, draft);
    if (found.length > 0 || numbered) return found.length > 0 ? found : (numbered ?? []);
    const labels = [...targets.values()].map(({ kind, number }) => numberLabel(kind, number, document.style));
    const hint = didYouMean(name, [...targets.keys(), ...labels]);
    return refuse(
      "unknown-id",
      `${edition.selection.label} has no clause, table, figure or equation "${name}".${hint}`,
    );
  });
  const isOutermost = ({ id, clause }: Target): boolean =>
    named.some((one) => one.id === id) && !named.some((outer) => isWithin(clause, outer.id, targets));
  return [...targets.values()].filter(isOutermost);
}

/** Returns the id of the clause that a comment cites, by the numbers of the draft that it was made on. */
export function citedClauses(draft: Draft): (comment: Comment) => string | undefined {
  const { project, selection } = draft.edition;
  const drafts = new Map([[selection.draft, draft]]);
  return ({ clause, draft: name = selection.draft }) => {
    if (clause === undefined) return undefined;
    const known = readableDrafts(project).includes(name) ? name : selection.draft;
    const cited = memoize(drafts, known, () => compose(createEdition(project, { draft: known })));
    return targetNamed(clause, cited)?.id;
  };
}

/** Whether a comment on `cited` may concern the subject. */
export function concerns(cited: string | undefined, { id, kind, clause }: Target, { targets }: Draft): boolean {
  return isWithin(cited, id, targets) || (kind !== "clause" && cited !== undefined && cited === clause);
}

function blocksOf({ id }: Target, { document: { children } }: Draft): Block[] {
  const start = children.findIndex((block) => "id" in block && block.id === id);
  const first = children[start];
  if (first?.type === "heading") {
    const end = children.findIndex((next, at) => at > start && next.type === "heading" && next.depth <= first.depth);
    return children.slice(start, end < 0 ? undefined : end);
  }
  const found: Block[] = [];
  walk(children, (node) => {
    if ("id" in node && node.id === id) found.push(node);
  });
  return found;
}

/** `citedBy` tells which comments each instruction names. A comment that fits no subject is named by all. */
export function excerptDocument(
  draft: Draft,
  subjects: readonly Target[],
  comments: readonly Comment[],
  citedBy: (comment: Comment) => string | undefined,
): Document {
  const { project, selection } = draft.edition;
  const nameOf = ({ id, kind }: Target): string =>
    (kind !== "clause" && numberedName(id, draft)) || clauseName(id, draft);
  const fitting = (comment: Comment): Target[] =>
    subjects.filter((subject) => concerns(citedBy(comment), subject, draft));
  const quoted = (subject: Target): Block[] => {
    const own = comments.filter((comment) => fitting(comment).length === 0 || fitting(comment).includes(subject));
    const cids = (own.length > 0 ? own : comments).map(({ cid }) => cid);
    const order = `${cids.length > 0 ? `Under ${cidsText(cids)}, change` : "Change"} ${nameOf(subject)} as follows:`;
    return [paragraph(`${editorOf(draft)}: ${order}`, "instruction"), ...blocksOf(subject, draft)];
  };
  const title = `Proposed changes to ${subjects.map(nameOf).join(", ")}`;
  const resolution = (comment: Comment): Block[] =>
    isDecided(comment) ? resolutionCell(comment, project.submissions) : [];
  const { group, title: standard } = project.config;
  return {
    ...draft.document,
    kind: "submission",
    edition: editionId(draft.document.children),
    title,
    header: { left: group ?? "", right: `Excerpt of ${selection.label}` },
    footer: { left: "Submission", right: "" },
    cover: [
      paragraph(title, "title"),
      paragraph([group, standard].filter(Boolean).join(": "), "subtitle"),
      table({ Author: { width: 1 }, Affiliation: { width: 1 } }, [[[], []]]),
    ],
    children: [
      ...EXCERPT_ADVICE.map((advice) => paragraph(advice)),
      ...(comments.length > 0 ? commentTable(comments, resolution) : []),
      heading("discussion", "Discussion"),
      paragraph(" "),
      heading("changes", `Changes to ${selection.label}`),
      ...subjects.flatMap(quoted),
    ],
  };
}
