import { changedLines } from "../../diff/as-text.ts";
import { changeKey } from "../../document/changes.ts";
import type { Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { markedChanges } from "../../project/modules/scan.ts";
import { analysisOf } from "../analysis.ts";
import { type Comparison, compareCids } from "../comparison.ts";
import { labelOf } from "../labels.ts";
import { subjectOf } from "../passages/cut.ts";
import { type Passage, passagesOf } from "../passages/passages.ts";
import { type ExampleChange, exampleChanges } from "./examples.ts";
import { type FieldChange, fieldChanges } from "./fields.ts";
import { type Verdict, wireVerdict } from "./wire.ts";

export interface BitImpact extends Verdict {
  readonly fields: FieldChange[];
  readonly examples: ExampleChange[];
}

interface TextChange {
  /** The id of the clause, and how a reader knows it, or the table or figure in it that changes. */
  readonly clause: string | null;
  readonly label: string;
  /** With `[-deleted-]` and `{+inserted+}` words. */
  readonly lines: string[];
}

export interface Impact extends BitImpact {
  readonly cids: Cids;
  readonly text: TextChange[];
  readonly findings: readonly Finding[];
}

/** The fields of these layouts that differ in the comparison. */
export function changedFields(
  { before, after, changes }: Comparison,
  ids: Iterable<string>,
  everyDepth = false,
): FieldChange[] {
  const keys = new Set(changes.map(changeKey));
  const isMarked = (text: string): boolean => markedChanges(text).some((change) => keys.has(changeKey(change)));
  return [...ids].flatMap((id) => fieldChanges(id, before, after, isMarked, everyDepth));
}

/** What the changes do to fields and example bits. It runs only the files that hold them, and their importers. */
export function bitImpact(comparison: Comparison): BitImpact {
  const { base, before, after, changes } = comparison;
  const rerun = after.definitions.changedFrom(before.definitions);
  const ids = new Set([...rerun, ...changes.flatMap((change) => analysisOf(base).markedDefinitions().by(change))]);
  return {
    ...wireVerdict(comparison),
    fields: changedFields(comparison, ids),
    examples: exampleChanges(rerun, before, after),
  };
}

function textChange({ clause, blocks, movesTo }: Passage, edition: Edition): TextChange {
  if (clause !== undefined && movesTo?.id !== undefined) {
    const lines = [`(moved ${movesTo.relation} ${labelOf(edition, movesTo.id)})`];
    return { clause, label: labelOf(edition, clause), lines };
  }
  const [first] = blocks;
  const subject = subjectOf(blocks);
  // What this edition lacks has no number to go by.
  const numbered = subject !== undefined && analysisOf(edition).numbers().targets.has(subject) ? subject : undefined;
  const id = first?.type === "heading" ? first.id : (numbered ?? clause);
  return { clause: clause ?? null, label: id === undefined ? "" : labelOf(edition, id), lines: changedLines(blocks) };
}

export function impactOf(edition: Edition, cids: Cids): Impact {
  const comparison = compareCids(edition, cids);
  const { passages, findings } = passagesOf(comparison);
  return { cids, ...bitImpact(comparison), text: passages.map((passage) => textChange(passage, edition)), findings };
}
