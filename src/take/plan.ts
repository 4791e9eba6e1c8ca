// From a Word file to the changes of a project's files. Nothing is written here.
import { posix } from "node:path";
import { REMARK_KINDS } from "../adopt/remarks.ts";
import { bareCid } from "../define/cid-form.ts";
import { signature } from "../diff/signature.ts";
import { type Finding, findingKey, isError, warningAt } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { type FileChange, newFile, plannedFiles } from "../edit/plan.ts";
import { rewriteText } from "../edit/text.ts";
import { loadProject } from "../project/load.ts";
import type { Project } from "../project/model.ts";
import { overlayFiles } from "../project/source-files.ts";
import { uniqueBy } from "../support/collections.ts";
import { once } from "../support/memoize.ts";
import type { Progress } from "../support/progress.ts";
import { Namer } from "./cids.ts";
import { type CompareOptions, compareFile, type FileComparison } from "./comparison.ts";
import { Paperwork } from "./contribution/paperwork.ts";
import { disagreements } from "./definitions/proof.ts";
import { workingWith } from "./editions.ts";
import type { Edit } from "./edits.ts";
import type { Matching } from "./match/matching.ts";
import type { Converter } from "./place/converter.ts";
import { placeEdits } from "./place/index.ts";
import { isRefusal, ONLY_LINES, type Refusal, type Unplaced } from "./place/placement.ts";
import { withListTables } from "./place/table-form.ts";
import { type Placed, placedOf } from "./placed.ts";
import { type Proved, prove } from "./prove/index.ts";
import { leftovers } from "./prove/leftovers.ts";
import type { Proposal } from "./prove/pending.ts";
import { hasEdit, readerFor } from "./prove/reader.ts";
import { type Returned, readReturned } from "./returned.ts";
import { sortEdits } from "./sorting.ts";

export interface PlanOptions extends CompareOptions {
  /** One change for all edits. Without it, the file says which. */
  readonly cids: Cids;
  readonly progress?: Progress;
}

export interface TakePlan {
  readonly changes: readonly FileChange[];
  readonly placed: readonly Placed[];
  /** The edits that the project has already, or that it computes as the file has them. */
  readonly present: readonly { readonly text: string }[];
  readonly unplaced: readonly Unplaced[];
  /** The ledger entries that its margin comments became. */
  readonly comments: Cids;
  /** The CIDs that its comment table gave a resolution, or added to the ledger. */
  readonly resolved: Cids;
  /** Warnings about what was placed. */
  readonly findings: readonly Finding[];
}

/** The file's edits as plain edits of one project, before any is marked. */
interface Attempt {
  readonly project: Project;
  readonly comparison: FileComparison;
  readonly paperwork: Paperwork;
  readonly namer: Namer;
  readonly converter: Converter;
  /** The edits that an earlier proposal holds. */
  readonly present: readonly Edit[];
  readonly proposals: readonly Proposal[];
  readonly refusals: readonly Refusal[];
}

function inFileOrder<Group extends { readonly edits: readonly Edit[] }>(
  groups: readonly Group[],
  edits: readonly Edit[],
): Group[] {
  const order = new Map<Edit | undefined, number | undefined>(edits.map((edit, index) => [edit, index]));
  return groups.toSorted((a, b) => Number(order.get(a.edits[0])) - Number(order.get(b.edits[0])));
}

function placeAll(project: Project, returned: Returned, options: PlanOptions): Attempt {
  const comparison = compareFile(returned, project, options);
  const { contribution, edits, survey, flow } = comparison;
  const paperwork = new Paperwork(contribution, returned, flow, survey.matching);
  const naming = { project, returned, contribution, file: options.name, given: options.cids, added: paperwork.added };
  const namer = new Namer(naming, edits);
  const sorted = sortEdits(comparison, returned, namer);
  const { changes, converter } = placeEdits(sorted.changes, survey, returned);
  const proposals = changes.flatMap(({ cids, content }) =>
    content.flatMap((outcome): Proposal[] => (isRefusal(outcome) ? [] : [{ ...outcome, cids }])),
  );
  const refusals = [...sorted.refusals, ...changes.flatMap(({ content }) => content.filter(isRefusal))];
  return {
    project,
    comparison,
    paperwork,
    namer,
    converter,
    present: sorted.present,
    proposals: inFileOrder(proposals, edits),
    refusals,
  };
}

/** Tries again with the pipe tables retyped whose cells are to get blocks. */
function withRoomInCells(first: Attempt, returned: Returned, options: PlanOptions): Attempt {
  const { survey } = first.comparison;
  const cramped = first.refusals.flatMap(({ edits, reason }) => (reason === ONLY_LINES ? edits : []));
  const texts = [...withListTables(cramped, survey)].map(([file, text]) => [file, Buffer.from(text)] as const);
  if (texts.length === 0) return first;
  const retyped = loadProject(overlayFiles(first.project.files, new Map(texts)), { ranges: true });
  const everyChange = [...retyped.sitesByCid.keys()];
  const printsAlike = [[], everyChange].every((cids) => {
    const [before, after] = [first.project, retyped].map((project) =>
      signature(workingWith(project, cids).document.children),
    );
    return before === after;
  });
  return printsAlike && !retyped.findings.some(isError) ? placeAll(retyped, returned, options) : first;
}

/** The ledger entries, submission and pictures that these proposals need. */
function filesBeside({ project, namer, paperwork, converter }: Attempt, proposals: readonly Proposal[]): FileChange[] {
  const typed = proposals.filter(({ splices }) => splices.length > 0);
  const cids = [...new Set(typed.flatMap((proposal) => proposal.cids))];
  const entries = cids.flatMap((cid) => namer.entries.get(bareCid(cid)) ?? []);
  const texts = typed.flatMap(({ splices }) => splices.map(({ text }) => text)).join("\n");
  const pictures = [...converter.assets.files].filter(
    ([file]) => texts.includes(posix.basename(file)) && !project.files.read(file),
  );
  return [...paperwork.changes({ cids, entries }), ...pictures.map(([file, content]) => newFile(file, content))];
}

/** `changed` is the file's new side in the draft with the proved edits on. */
function proveAll(attempt: Attempt, { shown }: Returned): Proved & { changed: Matching | undefined } {
  const { comparison, proposals, converter } = attempt;
  const project = { ...attempt.project, files: plannedFiles(attempt.project.files, filesBeside(attempt, proposals)) };
  const cids = [...new Set([...shown, ...proposals.flatMap((proposal) => proposal.cids)])];
  let changed: Matching | undefined;
  const proved = prove(proposals, {
    project,
    read(marked) {
      const reader = readerFor(comparison, marked === project ? attempt.project : marked, cids, converter);
      changed = reader.after;
      return reader.faultOf;
    },
  });
  return { ...proved, changed };
}

/** What the converter has noticed, and the faults that the draft would have with the edits on. */
function warningsOf({ converter, comparison }: Attempt, { marking }: Proved, changed: Matching | undefined): Finding[] {
  const known = new Set(comparison.survey.matching.draft.findings.map(({ rule, file }) => `${rule} ${file}`));
  const faults =
    changed?.draft.findings.filter((found) => isError(found) && !known.has(`${found.rule} ${found.file}`)) ?? [];
  const notes = converter.notes.filter(({ kind, file }) => REMARK_KINDS[kind].warn && marking.marked.has(file));
  return [
    ...marking.findings,
    ...notes.map(({ kind, message, file }) => warningAt(kind, message, file)),
    ...faults.map((found): Finding => ({ ...found, severity: "warning" })),
  ];
}

/** `project` must be loaded with `ranges`. */
export function planTake(project: Project, bytes: Uint8Array, options: PlanOptions): TakePlan {
  const { progress, path, name } = options;
  const returned = readReturned(bytes, path, project, progress);
  progress?.("Placing the edits", 0, 2);
  const attempt = withRoomInCells(placeAll(project, returned, options), returned, options);
  const { comparison, paperwork } = attempt;
  const { edits, survey } = comparison;
  progress?.("Proving the changes", 1, 2);
  const { changed, ...proved } = proveAll(attempt, returned);

  const working = once(() => readerFor(comparison, attempt.project, returned.shown, attempt.converter));
  const refused = inFileOrder(
    [...attempt.refusals, ...proved.refusals].flatMap(({ edits: own, reason }) =>
      own.map((edit) => ({ edits: [edit] as const, reason })),
    ),
    edits,
  );
  const inDraft = new Set<Edit>(
    refused.flatMap(({ edits: [edit] }) => (edit.kind !== "look" && hasEdit(working, edit, survey) ? edit : [])),
  );
  const listed = refused.filter(({ edits: [edit] }) => !inDraft.has(edit));
  const computed = proved.proposals.flatMap((proposal) => (proposal.splices.length === 0 ? proposal.edits : []));
  const computedOtherwise = changed
    ? disagreements(edits, new Set(listed.flatMap((one) => one.edits)), survey.matching, changed)
    : [];
  const rewritten = [...proved.marking.marked].map(([file, text]) => rewriteText(project.files, file, () => text));
  const warnings = computedOtherwise.flatMap(({ isTyped, text, reason }) =>
    isTyped ? [] : warningAt("computed-text", `${text}\n${reason}`, name),
  );
  const left = changed
    ? leftovers(comparison, [...new Set(proved.proposals.flatMap(({ cids }) => cids))], changed, name)
    : [];
  return {
    changes: [...rewritten, ...filesBeside(attempt, proved.proposals)],
    placed: placedOf(proved),
    present: [...attempt.present, ...computed, ...inDraft].map(({ text }) => ({ text })),
    unplaced: [
      ...listed.map(({ edits: [{ text }], reason }) => ({ text, reason })),
      ...computedOtherwise.flatMap(({ isTyped, ...typed }) => (isTyped ? typed : [])),
      ...comparison.differences,
      ...paperwork.unplaced,
    ],
    comments: paperwork.comments,
    resolved: paperwork.resolved,
    findings: uniqueBy(
      [...paperwork.findings, ...warnings, ...left, ...warningsOf(attempt, proved, changed)],
      findingKey,
    ),
  };
}
