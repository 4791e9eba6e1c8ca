// A Word file beside the working draft: what it quotes, and the edits that it makes.

import { refuse } from "../document/findings.ts";
import type { Project } from "../project/model.ts";
import { type Contribution, readContribution } from "./contribution/index.ts";
import { earlierText, workingWith } from "./editions.ts";
import { type Edit, findEdits } from "./edits.ts";
import { Matching } from "./match/matching.ts";
import { changesOutsideText, reformattedTables } from "./outside-text.ts";
import type { Survey } from "./place/context.ts";
import type { Unplaced } from "./place/placement.ts";
import { Sources } from "./place/sources.ts";
import { type PrintedRow, printedUnits } from "./printed/units.ts";
import type { Returned } from "./returned.ts";
import { tagPattern } from "./tags.ts";
import { readUntracked } from "./untracked/index.ts";
import { readFlow } from "./word/flow.ts";
import { type Flow, itemsOf } from "./word/model.ts";
import { withUnderliningTracked } from "./word/underlining.ts";

export interface FileComparison {
  readonly contribution: Contribution;
  readonly flow: Flow;
  readonly survey: Survey;
  readonly edits: readonly Edit[];
  /** Where the file differs from the draft and that is no edit of its text. */
  readonly differences: readonly Unplaced[];
}

export interface CompareOptions {
  /** The Word file, for messages. */
  readonly path: string;
  /** Its name, without a folder. */
  readonly name: string;
  /** The draft that it was made from, if the user says so. */
  readonly draft?: string;
}

/** A document about something else may still share a sentence of boilerplate. */
const LEAST_QUOTED = 0.1;

function isAboutDraft(flow: Flow, { places, ambiguous, isWhole }: Matching): boolean {
  const items = itemsOf(flow, "old");
  const found = items.filter((item) => places.has(item) || ambiguous.has(item));
  const isEdited = ({ items: sides }: Flow[number]): boolean => sides.old !== sides.now;
  return (
    isWhole ||
    flow.some(({ passage }) => passage.subject) ||
    (found.length > 0 && (found.length >= LEAST_QUOTED * items.length || found.some(({ unit }) => isEdited(unit))))
  );
}

export function compareFile(returned: Returned, project: Project, options: CompareOptions): FileComparison {
  const draft = workingWith(project, returned.shown);
  const units = printedUnits(draft);
  const contribution = readContribution(returned, { file: options.name, base: options.draft }, draft, units);
  const sources = new Sources(draft);
  const passages = withUnderliningTracked(contribution.passages, units, returned.word.revisions.text > 0);
  const flow = readFlow(passages, tagPattern(project.style), units);
  const isOneLine = ({ node }: PrintedRow): boolean => "type" in node && sources.isInPipes({ parents: [node] });
  const matching = new Matching(flow, "old", draft, { units, isOneLine });
  if (!contribution.isAboutProject && !isAboutDraft(flow, matching))
    refuse(
      "other-document",
      `This file quotes nothing of "${project.config.title}", so it seems to be about another document.`,
      options.path,
    );
  const survey = {
    matching,
    sources,
    quotes: !returned.isOurs && !matching.isWhole,
    wasPrinted: earlierText(project, units, returned.shown),
  };
  const untracked = readUntracked(flow, survey, returned, options.draft);
  const final =
    untracked.flow === flow
      ? matching
      : new Matching(untracked.flow, "old", draft, { units, isWhole: matching.isWhole });
  const judged = findEdits(untracked.flow, final).map((edit) => ({
    edit,
    reason: untracked.reasonAgainst(edit, final),
  }));
  return {
    contribution,
    flow: untracked.flow,
    survey: { ...survey, matching: final },
    edits: judged.flatMap(({ edit, reason }) => (reason === undefined ? edit : [])),
    differences: [
      ...judged.flatMap(({ edit: { text }, reason }) => (reason === undefined ? [] : { text, reason })),
      ...untracked.listed,
      ...(matching.isWhole
        ? changesOutsideText(returned.word)
        : reformattedTables(passages.flatMap(({ blocks }) => blocks))),
    ],
  };
}
