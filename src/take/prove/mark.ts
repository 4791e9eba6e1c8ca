import type { Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { type Range, sliceOf } from "../../document/range.ts";
import { type MarkOptions, markEdits } from "../../edit/record/edits.ts";
import { applySplices } from "../../edit/splices.ts";
import { decoded, type Texts } from "../../edit/text.ts";
import type { Project } from "../../project/model.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import type { FileSplice } from "../place/placement.ts";
import { offsetsThrough } from "./offsets.ts";
import { follow, meeting, type Pending, type Proposal, pendingIn, shift } from "./pending.ts";
import { sectionsOf } from "./sections.ts";

export interface Marking {
  /** With the edits made plainly, and with markers. */
  readonly edited: Texts;
  readonly marked: Texts;
  /** Where the first splice of each proposal has come to stand. */
  readonly offsets: ReadonlyMap<Proposal, number>;
  /** The proposals that could not be made, with the reason. If there are any, the texts are of no use. */
  readonly clashes: ReadonlyMap<Proposal, string>;
  readonly findings: readonly Finding[];
}

/** A part of a file with its splices, whose offsets count from its start. */
interface Section {
  readonly file: string;
  readonly range: Range;
  readonly isWhole: boolean;
  readonly pending: readonly Pending[];
  /** With the markers of the changes so far. */
  text: string;
}

function sectionsWith(file: string, text: string, ranges: readonly Range[], pending: readonly Pending[]): Section[] {
  const sections = ranges.map((range) => ({
    file,
    range,
    isWhole: range.end - range.start === text.length,
    pending: [] as Pending[],
    text: sliceOf(text, range),
  }));
  for (const splice of pending) {
    const section = sections.findLast(({ range }) => range.start <= splice.start);
    const from = section?.range.start ?? 0;
    section?.pending.push({ ...splice, start: splice.start - from, end: splice.end - from });
  }
  return sections;
}

interface Run {
  readonly project: Project;
  readonly options: MarkOptions;
  readonly clashes: Map<Proposal, string>;
  readonly done: Set<Cids>;
}

/** Marks one change in sections that `record` is to see together. */
function markChange(
  sections: readonly Section[],
  cids: Cids,
  { project, options, clashes, done }: Run,
): readonly Finding[] {
  const versions = sections.map((section) => {
    const made = section.pending.filter(({ proposal }) => proposal.cids === cids).map((splice) => ({ ...splice }));
    return { section, made, file: section.file, old: section.text, now: applySplices(section.text, made) };
  });
  const copying = new Set([
    ...(options.copying ?? []),
    ...sections.flatMap(({ file, isWhole }) => (isWhole ? [] : file)),
  ]);
  const { texts, findings } = markEdits(project, versions, cids, { ...options, copying });
  for (const { section, made, file, now } of versions) {
    section.text = texts.get(file) ?? now;
    const through = offsetsThrough(now, section.text);
    for (const splice of section.pending) {
      shift(
        splice,
        made.filter((other) => other.order !== splice.order || other.start < splice.start),
      );
      if (done.has(splice.proposal.cids))
        splice.start = splice.end = through(splice.start, splice.text ? "after" : "before");
      else if (!follow(splice, through, section.text)) clashes.set(splice.proposal, meeting(cids));
    }
  }
  return findings;
}

/** With `options`, each file is marked whole. */
export function markProposals(project: Project, proposals: readonly Proposal[], options?: MarkOptions): Marking {
  const byFile = new Map<string, [FileSplice, Proposal, number][]>();
  for (const [order, proposal] of proposals.entries())
    for (const splice of proposal.splices) addTo(byFile, splice.file, [splice, proposal, order]);
  const texts = new Map([...byFile.keys()].map((file) => [file, decoded(project.files.read(file))]));
  const ranges = options ? undefined : sectionsOf(proposals, texts, project);
  const run: Run = { project, options: options ?? {}, clashes: new Map(), done: new Set() };
  const files = [...texts].map(([file, text]) => {
    const pending = pendingIn(byFile.get(file) ?? [], text, run.clashes);
    return {
      file,
      text,
      edited: applySplices(text, pending),
      sections: sectionsWith(file, text, ranges?.get(file) ?? [{ start: 0, end: text.length }], pending),
    };
  });
  const byChange = new Map<Cids, Section[]>(proposals.map(({ cids }) => [cids, []]));
  for (const section of files.flatMap(({ sections }) => sections))
    for (const cids of new Set(section.pending.map(({ proposal }) => proposal.cids))) addTo(byChange, cids, section);
  const findings = [...(run.clashes.size > 0 ? [] : byChange)].flatMap(([cids, sections]) => {
    run.done.add(cids);
    const groups = [
      sections.filter(({ isWhole }) => isWhole),
      ...sections.flatMap((section) => (section.isWhole ? [] : [[section]])),
    ];
    return groups.flatMap((group) => (group.length > 0 ? markChange(group, cids, run) : []));
  });
  const offsets = new Map<Proposal, number>();
  for (const { file, sections } of files) {
    let growth = 0;
    for (const { range, pending, text } of sections) {
      for (const { proposal, start } of pending)
        if (proposal.splices[0]?.file === file) memoize(offsets, proposal, () => range.start + growth + start);
      growth += text.length - (range.end - range.start);
    }
  }
  return {
    edited: new Map(files.map(({ file, edited }) => [file, edited])),
    marked: new Map(
      files.map(({ file, text, sections }) => [
        file,
        applySplices(
          text,
          sections.map(({ range, text: marked }) => ({ ...range, text: marked })),
        ),
      ]),
    ),
    offsets,
    clashes: run.clashes,
    findings,
  };
}
