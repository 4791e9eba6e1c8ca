// From a Word file to the changes of a project's files. Nothing is written here.
import { REMARK_KINDS } from "../adopt/remarks.ts";
import { bareCid } from "../define/cid-form.ts";
import { type Finding, findingKey, isError, warningAt } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { type FileChange, newFile, plannedFiles } from "../edit/plan.ts";
import { rewriteText } from "../edit/text.ts";
import { loadProject } from "../project/load.ts";
import type { Project } from "../project/model.ts";
import { positionsIn } from "../project/modules/syntax.ts";
import { overlayFiles } from "../project/source-files.ts";
import { addTo, uniqueBy } from "../support/collections.ts";
import { once } from "../support/memoize.ts";
import type { Progress } from "../support/progress.ts";
import { Namer } from "./cids.ts";
import { type CompareOptions, compareFile, type FileComparison } from "./comparison.ts";
import { Paperwork } from "./contribution/paperwork.ts";
import { disagreements } from "./definitions/proof.ts";
import { workingWith } from "./editions.ts";
import type { Edit } from "./edits.ts";
import { Matching } from "./match/matching.ts";
import { Converter } from "./place/converter.ts";
import { type Change, placeEdits } from "./place/index.ts";
import { isRefusal, type Refusal, type Unplaced } from "./place/placement.ts";
import { faultOf } from "./prove/holds.ts";
import { type Proved, prove } from "./prove/index.ts";
import type { Proposal } from "./prove/mark.ts";
import { type Returned, readReturned } from "./returned.ts";

export interface PlanOptions extends CompareOptions {
  /** One change for all edits. Without it, the file says which. */
  readonly cids: Cids;
  readonly progress?: Progress;
}

export interface Placed {
  readonly cids: Cids;
  readonly file: string;
  readonly line: number;
  readonly text: string;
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

/** Returns how an edition of a project differs from the file at an edit. */
function reader(
  { flow, survey }: FileComparison,
  project: Project,
  cids: Cids,
  converter: Converter,
): { faultOf(edit: Edit): string | undefined; after: Matching } {
  const before = survey.matching;
  const draft =
    project === before.draft.edition.project && cids.every((cid) => before.draft.edition.selection.isOn([cid]))
      ? before.draft
      : workingWith(project, cids);
  const reading = {
    before,
    after: new Matching(flow, "now", draft, { isWhole: before.isWhole }),
    converter,
    cids: new Set(cids),
  };
  return { faultOf: (edit) => faultOf(edit, reading), after: reading.after };
}

interface Sorted {
  readonly changes: Change<Edit>[];
  readonly present: Edit[];
  readonly refusals: Refusal[];
}

/** Sorts the edits into changes, but for those that an earlier proposal holds, and those with no CID to go under. */
function sortEdits(comparison: FileComparison, returned: Returned, namer: Namer): Sorted {
  const { edits, survey } = comparison;
  const named = new Map<Cids, Edit[]>();
  for (const edit of edits) addTo(named, namer.cidsOf(edit), edit);
  const earlier = new Map(
    [...named].map(([cids, own]) => [
      cids,
      [...new Set(own.map(({ author }) => author))].flatMap((author) => namer.earlier(cids, author)),
    ]),
  );
  const { project } = survey.matching.draft.edition;
  const known = once(() =>
    reader(
      comparison,
      project,
      [...returned.shown, ...[...earlier.values()].flat()],
      new Converter(survey.matching, returned, []),
    ),
  );
  const sorted: Sorted = { changes: [], present: [], refusals: [] };
  for (const [cids, own] of named) {
    const present = earlier.get(cids)?.length ? own.filter((edit) => known().faultOf(edit) === undefined) : [];
    const content = own.filter((edit) => !present.includes(edit));
    const reason = namer.faultOf(cids);
    sorted.present.push(...present);
    if (reason) sorted.refusals.push({ edits: content, reason });
    else sorted.changes.push({ cids: namer.markerCids(cids, present.length > 0), content });
  }
  return sorted;
}

const FARTHEST_MARKER = 8;

/** The nearest line that names the change: `record` may have put its marker on a fence, or at a move's destination. */
function markerLine(lines: readonly string[], near: number, [cid = ""]: Cids): number {
  const names = (line: number): boolean =>
    /cid[=(]/.test(lines[line - 1] ?? "") &&
    new RegExp(`[=("', @]${cid.replace(/\W/g, "\\$&")}(?![\\w@-])`).test(lines[line - 1] ?? "");
  for (let distance = 0; distance <= FARTHEST_MARKER; distance++) {
    const line = [near - distance, near + distance].find(names);
    if (line !== undefined) return line;
  }
  return Math.min(near, lines.length);
}

function placedOf({ proposals, marking }: Proved): Placed[] {
  const texts = new Map(
    [...marking.marked].map(([file, text]) => [file, { lines: text.split("\n"), positionOf: positionsIn(text) }]),
  );
  return proposals.flatMap((proposal) => {
    const { cids, edits, splices } = proposal;
    const [file = "", offset] = [splices[0]?.file, marking.offsets.get(proposal)];
    const marked = texts.get(file);
    if (!marked || offset === undefined) return [];
    const line = markerLine(marked.lines, marked.positionOf(offset).line, cids);
    return edits.map(({ text }) => ({ cids, file, line, text }));
  });
}

/** `project` must be loaded with `ranges`. */
export function planTake(project: Project, bytes: Uint8Array, options: PlanOptions): TakePlan {
  const { progress, path, name } = options;
  const returned = readReturned(bytes, path, project, progress);
  progress?.("Comparing the words", 0, 3);
  const comparison = compareFile(returned, project, options);
  const { contribution, edits, survey } = comparison;
  const paperwork = new Paperwork(contribution, returned, comparison.flow, survey.matching);
  const namer = new Namer(
    { project, returned, contribution, file: name, given: options.cids, added: paperwork.added },
    edits,
  );
  const sorted = sortEdits(comparison, returned, namer);
  progress?.("Placing the edits", 1, 3);
  const { changes, converter } = placeEdits(sorted.changes, survey, returned);
  const order = new Map(edits.map((edit, index) => [edit, index]));
  const rank = ({ edits: [first] }: { edits: readonly Edit[] }): number => (first && order.get(first)) ?? 0;
  const proposals = changes.flatMap(({ cids, content }) =>
    content.flatMap((outcome): Proposal[] => (isRefusal(outcome) ? [] : [{ ...outcome, cids }])),
  );

  const extrasFor = (some: readonly Proposal[]): FileChange[] => {
    const typed = some.filter(({ splices }) => splices.length > 0);
    const cids = [...new Set(typed.flatMap((proposal) => proposal.cids))];
    const entries = cids.flatMap((cid) => namer.entries.get(bareCid(cid)) ?? []);
    const texts = typed.flatMap(({ splices }) => splices.map(({ text }) => text)).join("\n");
    const pictures = [...converter.assets.files].filter(
      ([file]) => texts.includes(file.replace(/^.*\//, "")) && !project.files.read(file),
    );
    return [...paperwork.changes({ cids, entries }), ...pictures.map(([file, content]) => newFile(file, content))];
  };
  progress?.("Proving the changes", 2, 3);
  const files = plannedFiles(project.files, extrasFor(proposals));
  let changed: Matching | undefined;
  const proved = prove(
    proposals.toSorted((a, b) => rank(a) - rank(b)),
    {
      project: { ...project, files },
      read({ marked }) {
        const after =
          marked.size > 0
            ? loadProject(overlayFiles(files, new Map([...marked].map(([file, text]) => [file, Buffer.from(text)]))))
            : project;
        const read = reader(comparison, after, [...returned.shown, ...changes.flatMap(({ cids }) => cids)], converter);
        changed = read.after;
        return read.faultOf;
      },
    },
  );

  const unsure = [...sorted.refusals, ...changes.flatMap(({ content }) => content.filter(isRefusal))];
  const inDraft = once(() => reader(comparison, project, returned.shown, converter));
  const isInDraft = (edit: Edit): boolean => isPresent(edit, survey) && inDraft().faultOf(edit) === undefined;
  const listed = [...unsure, ...proved.refusals].flatMap(({ edits: own, reason }) =>
    own.map((edit) => ({ edit, reason, isThere: isInDraft(edit) })),
  );
  const computed = proved.proposals.flatMap(({ splices, edits: own }) => (splices.length === 0 ? own : []));
  const unplaced = new Set(listed.flatMap(({ edit, isThere }) => (isThere ? [] : edit)));
  const computedOtherwise = changed ? disagreements(edits, unplaced, survey.matching, changed) : [];
  const extras = extrasFor(proved.proposals);
  const rewritten = proved.proposals.some(({ splices }) => splices.length > 0) ? [...proved.marking.marked] : [];
  const known = new Set(survey.matching.draft.findings.map(({ rule, file }) => `${rule} ${file}`));
  const notes = converter.notes.filter(({ kind, file }) => REMARK_KINDS[kind].warn && proved.marking.marked.has(file));
  return {
    changes: [...rewritten.map(([file, text]) => rewriteText(project.files, file, () => text)), ...extras],
    placed: placedOf(proved),
    present: [...sorted.present, ...computed, ...listed.flatMap(({ edit, isThere }) => (isThere ? edit : []))].map(
      ({ text }) => ({ text }),
    ),
    unplaced: [
      ...listed
        .filter(({ isThere }) => !isThere)
        .sort((a, b) => rank({ edits: [a.edit] }) - rank({ edits: [b.edit] }))
        .map(({ edit, reason }) => ({ text: edit.text, reason })),
      ...comparison.differences,
      ...paperwork.unplaced,
      ...computedOtherwise.flatMap(({ isTyped, ...typed }) => (isTyped ? typed : [])),
    ],
    comments: paperwork.comments,
    resolved: paperwork.resolved,
    findings: uniqueBy(
      [
        ...paperwork.findings,
        ...computedOtherwise.flatMap(({ isTyped, text, reason }) =>
          isTyped ? [] : warningAt("computed-text", `${text}\n${reason}`, name),
        ),
        ...proved.marking.findings,
        ...notes.map(({ kind, message, file }) => warningAt(kind, message, file)),
        ...(changed?.draft.findings ?? [])
          .filter((found) => isError(found) && !known.has(`${found.rule} ${found.file}`))
          .map((found): Finding => ({ ...found, severity: "warning" })),
      ],
      findingKey,
    ),
  };
}

/** An edit that the draft has had since. A deletion of text that it never had would look the same, and is not one. */
function isPresent(edit: Edit, { matching, wasPrinted }: FileComparison["survey"]): boolean {
  if (edit.kind === "look") return false;
  const deleted =
    edit.kind === "blocks" || edit.kind === "rows"
      ? edit.units.flatMap(({ items }) => (items.now.length === 0 ? items.old : []))
      : [];
  return deleted.every((item) => !matching.places.has(item) && wasPrinted(item.text));
}
