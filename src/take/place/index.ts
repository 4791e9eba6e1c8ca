// From the edits of a Word file to plain edits of the sources.
import { isEntry } from "../../adopt/outline/model.ts";
import type { Cids } from "../../document/nodes.ts";
import { addTo } from "../../support/collections.ts";
import { placeInDefinitions } from "../definitions/place.ts";
import type { Edit, UnitsEdit, WordsEdit } from "../edits.ts";
import type { Stretch, Unit } from "../word/model.ts";
import { placeBlocks } from "./blocks.ts";
import { placeColumns } from "./columns.ts";
import type { Placing, Survey } from "./context.ts";
import { Converter, type WordFile } from "./converter.ts";
import { placeInDefinition } from "./definitions.ts";
import { type Cut, cutsOf } from "./deletions.ts";
import { placeLook } from "./looks.ts";
import { type NewPart, newParts } from "./new-parts.ts";
import { attempt, type Outcome, type Refusal } from "./placement.ts";
import { placeRows } from "./rows.ts";
import { noteCutWords, placeWords } from "./words.ts";

/** The edits that one change is made of. */
export interface Change<Content> {
  readonly cids: Cids;
  readonly content: readonly Content[];
}

/** What a change deletes and inserts whole. All of it is known first, as references and moves run across edits. */
interface Prepared {
  readonly cuts: Map<UnitsEdit, Cut[] | Refusal>;
  readonly parts: Map<UnitsEdit, NewPart[]>;
}

const isUnits = (edit: Edit): edit is UnitsEdit => edit.kind === "blocks" || edit.kind === "rows";

const allCuts = ({ cuts }: Pick<Prepared, "cuts">): Cut[] =>
  [...cuts.values()].flatMap((found) => ("reason" in found ? [] : found));

function prepare(edits: readonly Edit[], survey: Survey): Prepared {
  const whole = edits.filter(isUnits);
  const cuts = new Map(whole.map((edit) => [edit, attempt([edit], () => cutsOf(edit, survey))]));
  const [deleted, taken] = [allCuts({ cuts }), new Set<string>()];
  return {
    cuts,
    parts: new Map(
      whole.filter(({ kind }) => kind === "blocks").map((edit) => [edit, newParts(edit, deleted, taken, survey)]),
    ),
  };
}

/** The view of a definition whose rows or columns an edit changes. */
function embedAround(edit: Edit, { matching, sources }: Survey): ReturnType<Survey["sources"]["embedOf"]> {
  const [first] = edit.kind === "columns" ? edit.rows : edit.kind === "rows" ? edit.units : [];
  if (first?.type !== "row") return undefined;
  const isNear = (unit: Unit): boolean => unit.type === "row" && unit.table === first.table;
  const place = edit.flow.filter(isNear).flatMap((unit) => (unit.type === "row" && matching.rowOf(unit)) || [])[0];
  return place && sources.embedOf(place);
}

function placeOther(edit: Exclude<Edit, WordsEdit>, prepared: Prepared, placing: Placing): Outcome[] {
  const embed = embedAround(edit, placing);
  const inDefinition = embed && placeInDefinition([edit], embed, placing);
  if (inDefinition) return inDefinition;
  if (edit.kind === "look") return [placeLook(edit, placing)];
  if (edit.kind === "columns") return [placeColumns(edit, placing)];
  const cuts = prepared.cuts.get(edit) ?? [];
  if ("reason" in cuts) return [cuts];
  return [
    edit.kind === "rows"
      ? placeRows(edit, cuts, allCuts(prepared), placing)
      : placeBlocks(edit, cuts, prepared.parts.get(edit) ?? [], placing),
  ];
}

function placeChange(all: readonly Edit[], prepared: Prepared, placing: Placing): Outcome[] {
  const inDefinitions = placeInDefinitions(all, placing);
  const taken = new Set(inDefinitions.flatMap(({ edits }) => edits));
  return [
    ...inDefinitions,
    ...placeText(
      all.filter((edit) => !taken.has(edit)),
      prepared,
      placing,
    ),
  ];
}

function placeText(edits: readonly Edit[], prepared: Prepared, placing: Placing): Outcome[] {
  const byStretch = new Map<Stretch, WordsEdit[]>();
  for (const edit of edits) {
    if (edit.kind !== "words") continue;
    addTo(byStretch, edit.stretch, edit);
    noteCutWords(edit, placing);
  }
  return edits.flatMap((edit) => {
    if (edit.kind !== "words") return attempt([edit], () => placeOther(edit, prepared, placing));
    const together = byStretch.get(edit.stretch) ?? [];
    return together[0] === edit ? placeWords(together, placing) : [];
  });
}

export function placeEdits(
  changes: readonly Change<Edit>[],
  survey: Survey,
  file: WordFile,
): { changes: Change<Outcome>[]; converter: Converter } {
  const prepared = changes.map((change) => ({ ...change, whole: prepare(change.content, survey) }));
  const parts = prepared.flatMap(({ whole }) => [...whole.parts.values()].flat());
  const converter = new Converter(
    survey.matching,
    file,
    parts.flatMap((part) => ("cut" in part || !isEntry(part) ? [] : part)),
  );
  return {
    converter,
    changes: prepared.map(({ cids, content, whole }) => ({
      cids,
      content: placeChange(content, whole, { ...survey, cids, converter, cutWords: new Map() }),
    })),
  };
}
