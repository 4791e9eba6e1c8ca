// The comments in the margin, as ledger entries.
import { textKey } from "../../ballot/comments/same-text.ts";
import type { WordAnnotation, WordDocument } from "../../office/docx/model.ts";
import { blocksText, paragraphsOf } from "../../office/docx/text.ts";
import type { Entry, EntryChange } from "../../project/ledger/comment.ts";
import { addTo } from "../../support/collections.ts";
import type { Matching } from "../match/matching.ts";
import type { Flow } from "../word/model.ts";
import { withChangesAccepted } from "./blocks.ts";

const QUOTED = "Quoted text";
const PREFIX = "MC-";

export interface MarginComments {
  readonly added: readonly Entry[];
  /** For those that were taken before, and have new replies. */
  readonly changes: ReadonlyMap<string, EntryChange>;
}

/** By the id of a comment: the clause that its paragraph quotes, or else the last one quoted in its passage. */
function clausesOf(flow: Flow, { places, draft }: Matching): Map<string, string | undefined> {
  const clauses = new Map<string, string | undefined>();
  let last: { passage: unknown; clause: string | undefined } | undefined;
  for (const unit of flow) {
    const { passage } = unit;
    const place = unit.items.old.map((item) => places.get(item)).find(Boolean);
    const subject = draft.targets.get(passage.subject ?? "");
    const named = subject?.kind === "clause" ? subject.id : subject?.clause;
    last = { passage, clause: place ? place.clause : last?.passage === passage ? last.clause : named };
    const blocks = unit.type === "stretch" ? unit.paragraphs : unit.cells.flatMap(({ source }) => source.blocks);
    for (const { annotations = [] } of paragraphsOf(blocks)) for (const id of annotations) clauses.set(id, last.clause);
  }
  return clauses;
}

const textOf = ({ blocks }: WordAnnotation): string => blocksText(withChangesAccepted(blocks)).trim();

/** Each comment that answers none, with all that answer it, directly or not. */
function threadsOf(annotations: readonly WordAnnotation[]): WordAnnotation[][] {
  const roots = new Map<string, string>();
  const threads = new Map<string, WordAnnotation[]>();
  for (const annotation of annotations) {
    const { id, repliesTo = id } = annotation;
    const root = roots.get(repliesTo) ?? id;
    roots.set(id, root);
    addTo(threads, root, annotation);
  }
  return [...threads.values()];
}

const identity = ({ commenter, comment, extra }: Omit<Entry, "cid">): string =>
  [commenter, comment, extra?.[QUOTED]].map(textKey).join("\n");

/** A comment is known again by its author, its words and the words that it is made on. */
export function marginComments({ annotations }: WordDocument, flow: Flow, matching: Matching): MarginComments {
  const result = { added: [] as Entry[], changes: new Map<string, EntryChange>() };
  if (annotations.length === 0) return result;
  const { targets, edition } = matching.draft;
  const earlier = [...edition.project.comments.values()].filter(({ cid }) => cid.startsWith(PREFIX));
  const known = new Map<string, Entry[]>();
  for (const entry of earlier) addTo(known, identity(entry), entry);
  let count = earlier.reduce((most, { cid }) => Math.max(most, Number(cid.slice(PREFIX.length)) || 0), 0);
  const clauses = clausesOf(flow, matching);
  for (const [first, ...replies] of threadsOf(annotations)) {
    if (!first || [first, ...replies].every((one) => textOf(one) === "")) continue;
    const own = {
      ...(first.quoted && { [QUOTED]: first.quoted }),
      ...(first.isResolved && { "Resolved in Word": "yes" }),
    };
    const clause = targets.get(clauses.get(first.id) ?? "")?.number || undefined;
    const entry = {
      draft: edition.selection.draft,
      commenter: first.author || undefined,
      clause,
      comment: textOf(first),
      status: "open" as const,
      extra: own,
    };
    const same = known.get(identity(entry)) ?? [];
    const [ours] = same.splice(
      Math.max(
        0,
        same.findIndex((one) => one.clause === clause),
      ),
      1,
    );
    const extra: Record<string, string> = { ...ours?.extra, ...own };
    const kept = Object.entries(extra).flatMap(([heading, text]) => (heading.startsWith("Reply ") ? text : []));
    const fresh = replies.map((reply) => `${reply.author}: ${textOf(reply)}`).filter((text) => !kept.includes(text));
    for (const [index, text] of fresh.entries()) extra[`Reply ${kept.length + index + 1}`] = text;
    const cid = ours?.cid ?? `${PREFIX}${++count}`;
    const size = Object.keys(extra).length;
    if (!ours) result.added.push({ ...entry, cid, extra: size > 0 ? extra : undefined });
    else if (size > Object.keys(ours.extra ?? {}).length) result.changes.set(cid, { extra });
  }
  return result;
}
