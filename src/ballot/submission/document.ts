import { analysisOf } from "../../changes/analysis.ts";
import { compareCids } from "../../changes/comparison.ts";
import { inEdition, sideFindings } from "../../changes/findings.ts";
import { type Verdict, wireVerdict } from "../../changes/impact/wire.ts";
import { baseNumbers } from "../../changes/passages/base-numbers.ts";
import { instructions } from "../../changes/passages/instructions.ts";
import { type Passage, passagesOf } from "../../changes/passages/passages.ts";
import { definitionTagger } from "../../changes/tags/tagger.ts";
import { editionId } from "../../document/edition-id.ts";
import { type Finding, findingKey, warningAt } from "../../document/findings.ts";
import type { Block, Document } from "../../document/nodes.ts";
import { heading, paragraph } from "../../document/plain-nodes.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import { compose, type Excerpt, excerpt } from "../../edition/compose.ts";
import { createEdition } from "../../edition/edition.ts";
import type { Draft } from "../../edition/model.ts";
import { ordersChange, readableDrafts } from "../../edition/selection.ts";
import type { Project, Submission } from "../../project/model.ts";
import { documentNumber } from "../../project/resolution.ts";
import { chosenCid, hasLost, proposedCids, proposedComments } from "../../project/rivals.ts";
import { uniqueBy } from "../../support/collections.ts";
import { abstract, commentTable, resolutionCell, revisionList, titleBlock } from "./front.ts";

const EFFECTS: Record<`${Verdict["wire"]}`, string> = {
  true: "The changes alter the transmitted bits or the legal values.",
  false:
    "No layout, encoder or example gives other bits with these changes. What the changed prose requires was not assessed.",
  unknown:
    "Whether the changes alter the transmitted bits is unknown: they touch an encoder or a typed bit figure, and no example shows other bits.",
};

const HOW_TO_READ =
  "Only the passages that change are shown, with deletions struck through and insertions underlined. " +
  "The lines in bold italic tell the editor what to do, and do not go into the draft.";

/** Without a `base`, the draft that took its changes in, so that later ballots do not alter what was voted on. */
function baseDraft(project: Project, submission: Submission): string {
  const editedIn = new Set(proposedComments(project, submission).map((comment) => comment.editedIn));
  return submission.base ?? project.config.drafts.find(({ name }) => editedIn.has(name))?.name ?? project.workingDraft;
}

/** Voters hold the draft that they commented on, and not the editor's next one. */
function baseText(project: Project, submission: Submission, base: string): string {
  const names = project.config.drafts.map(({ name }) => name);
  const previous = names[names.indexOf(base) - 1];
  const isKnown =
    submission.base !== undefined || proposedComments(project, submission).some(({ draft }) => draft === base);
  if (previous === undefined || isKnown) return base;
  return `${previous} with the other changes approved since, which the editor keeps as ${base}`;
}

/** False once `bake` has removed the markers that it shows, or the text of its base draft. */
export function isBuildable(project: Project, submission: Submission): boolean {
  const readable = readableDrafts(project).includes(baseDraft(project, submission));
  return readable && !submission.cids.some((cid) => project.releases.baked.has(cid));
}

function discussionOf({ discussion }: Submission, numbers: Draft): Excerpt {
  // A heading of the discussion must not take the number of a clause with the same title.
  const targets = new Map([...numbers.targets].filter(([id]) => !isImplicitId(id)));
  const text = excerpt(numbers.edition, discussion, { ...numbers, targets });
  if (text.blocks.length === 0 || text.blocks[0]?.type === "heading") return text;
  const below = text.blocks.map(
    (block): Block => (block.type === "heading" ? { ...block, depth: Math.min(9, block.depth + 1) } : block),
  );
  return { ...text, blocks: [heading("discussion", "Discussion"), ...below] };
}

function unshown(project: Project, submission: Submission, passages: readonly Passage[], base: string): Finding[] {
  const shown = new Set(passages.flatMap(({ cids }) => cids));
  return proposedComments(project, submission).flatMap((comment) => {
    const { cid, status, duplicateOf = cid } = comment;
    if (!ordersChange(comment) || shown.has(chosenCid(comment)) || duplicateOf !== cid) return [];
    // A proposal that lost may have been dropped since.
    if (hasLost(project, chosenCid(comment))) return [];
    const message = `CID ${cid} is ${status}, but changes no text of ${base}, so ${submission.file} has no instruction for it.`;
    return warningAt("no-instruction", message, comment.at, [chosenCid(comment)]);
  });
}

interface SubmissionDocument {
  readonly document: Document;
  /** A fault of the base draft that the document can show, such as a refused example, is only a warning. */
  readonly findings: readonly Finding[];
}

/** The comment-resolution document. Its instructions are the changes of all its CIDs that are not rejected. */
export function submissionDocument(project: Project, submission: Submission): SubmissionDocument {
  const comments = proposedComments(project, submission);
  const cids = proposedCids(project, submission);
  const base = baseDraft(project, submission);
  const { before, after, changes } = compareCids(createEdition(project, { draft: base }), cids);
  const comparison = { base: after, before, after, changes };
  const [old, now] = [compose(before), analysisOf(after).numbers()];
  const numbers = baseNumbers(old, now);
  const { tagger } = definitionTagger(after, undefined, new Set(cids));
  const { passages, assets, findings } = passagesOf(comparison, { numbers, tagger });
  const discussion = discussionOf(submission, numbers);
  const isExample = (id: string): boolean => after.vector(id) !== undefined;
  const effect = passages.length > 0 ? EFFECTS[`${wireVerdict(comparison).wire}`] : "It changes no text.";
  const edits = [
    heading("changes", `Changes to ${base}`),
    paragraph(HOW_TO_READ),
    ...instructions(passages, numbers, isExample),
  ];
  const [author] = submission.authors;
  const document: Document = {
    kind: "submission",
    edition: editionId(old.document.children),
    title: submission.title,
    header: { left: submission.date ?? project.config.group ?? "", right: `doc.: ${documentNumber(submission)}` },
    footer: { left: "Submission", right: [author?.name, author?.affiliation].filter(Boolean).join(", ") },
    cover: titleBlock(project, submission),
    children: [
      ...abstract(submission, comments, baseText(project, submission, base), effect),
      ...revisionList(submission),
      ...commentTable(comments, (comment) => resolutionCell(comment, [submission])),
      ...discussion.blocks,
      ...(passages.length > 0 ? edits : []),
    ],
    assets: new Map([...assets, ...discussion.assets]),
    style: project.style,
  };
  const all = [
    ...sideFindings(old, cids),
    ...now.findings.map((found) => inEdition(found, after.selection.label, cids)),
    ...findings,
    ...discussion.findings,
    ...unshown(project, submission, passages, base),
  ];
  return { document, findings: uniqueBy(all, findingKey) };
}
