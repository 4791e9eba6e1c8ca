import { type Finding, findingKey, isError } from "../document/findings.ts";
import { uniqueBy } from "../support/collections.ts";
import { naturalOrder } from "../support/natural-order.ts";
import type { Progress } from "../support/progress.ts";
import type { Rule, Subject } from "./rule.ts";
import { ambiguousFormat } from "./rules/ambiguous-format.ts";
import { brokenProposal } from "./rules/broken-proposal.ts";
import { collision } from "./rules/collision.ts";
import { coverage } from "./rules/coverage.ts";
import { deadLink } from "./rules/dead-link.ts";
import { dependsOn } from "./rules/depends-on.ts";
import { editWithoutCid } from "./rules/edit-without-cid.ts";
import { editedAfterMotion } from "./rules/edited-after-motion.ts";
import { emptyChange } from "./rules/empty-change.ts";
import { lostChange } from "./rules/lost-change.ts";
import { misDecoded } from "./rules/mis-decoded.ts";
import { neverPrinted } from "./rules/never-printed.ts";
import { noChange } from "./rules/no-change.ts";
import { olderDraft } from "./rules/older-draft.ts";
import { placeholder } from "./rules/placeholder.ts";
import { publishedValue } from "./rules/published-value.ts";
import { rejectedChange } from "./rules/rejected-change.ts";
import { rivalProposal } from "./rules/rival-proposal.ts";
import { scriptValue } from "./rules/script-value.ts";
import { selfReference } from "./rules/self-reference.ts";
import { shallInNote } from "./rules/shall-in-note.ts";
import { staleOutput } from "./rules/stale-output.ts";
import { typedBitRange } from "./rules/typed-bit-range.ts";
import { typedNumber } from "./rules/typed-number.ts";
import { unknownPin } from "./rules/unknown-pin.ts";
import { unstableExample } from "./rules/unstable-example.ts";
import { applyWaivers } from "./waivers.ts";

export const rules: readonly Rule[] = [
  publishedValue,
  unstableExample,
  ambiguousFormat,
  staleOutput,
  olderDraft,
  editWithoutCid,
  editedAfterMotion,
  noChange,
  rejectedChange,
  rivalProposal,
  emptyChange,
  dependsOn,
  lostChange,
  brokenProposal,
  collision,
  typedNumber,
  typedBitRange,
  selfReference,
  deadLink,
  neverPrinted,
  unknownPin,
  placeholder,
  shallInNote,
  misDecoded,
  scriptValue,
  coverage,
];

const byPlace = (a: Finding, b: Finding): number =>
  a.file === b.file ? a.line - b.line : naturalOrder(a.file, b.file);

/** Runs every rule. `known` are the findings of reading, composing and writing; an error among them cannot be waived. */
export function runRules(
  subject: Subject,
  known: readonly Finding[],
  progress?: Progress,
): { findings: Finding[]; waived: number } {
  const found = rules.flatMap((rule, index) => {
    progress?.(`Checking: ${rule.id}`, index, rules.length);
    return rule.check(subject);
  });
  const fatal = known.filter(isError);
  // With a broken source or another edition, a rule may find less than it would.
  const judged = fatal.length === 0 && subject.edition.selection.working;
  const idle = (rule: string): boolean => !judged || (rule === coverage.id && !subject.coverage);
  const waivable = uniqueBy([...known.filter((finding) => !isError(finding)), ...found], findingKey);
  const { findings, waived } = applyWaivers(subject.project, waivable, idle);
  return { findings: uniqueBy([...fatal, ...findings], findingKey).sort(byPlace), waived };
}
