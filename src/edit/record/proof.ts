import { changeKey } from "../../document/changes.ts";
import { isError } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Reading } from "../../edition/digest/content.ts";
import { createEdition } from "../../edition/edition.ts";
import type { Edition } from "../../edition/model.ts";
import type { Project } from "../../project/model.ts";
import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { uniqueBy } from "../../support/collections.ts";
import { contestedChanges, destinationsByText } from "../destinations.ts";
import { type Doubt, definitionDoubts, partsIn, proposalsOf, sourceDoubts, textDoubts, withTexts } from "../proof.ts";
import { decoded } from "../text.ts";
import { codeDoubts } from "./code/proof.ts";
import { moveDoubts } from "./moves/doubts.ts";
import { oldTexts, type Versions } from "./versions.ts";

/** What the marked project must be while some changes are switched one way. */
interface Side {
  readonly project: Project;
  readonly changes: readonly Cids[];
  readonly on: boolean;
  /** How the other changes are read. */
  readonly others: Reading["state"];
  nameOf(versions: Versions): string;
}

function fileDoubts(side: Side, marked: Project, versions: Versions): Doubt[] {
  const keys = new Set(side.changes.map(changeKey));
  const state: Reading["state"] = (cids) => (keys.has(changeKey(cids)) ? side.on : side.others(cids));
  const [file, name] = [versions.file, side.nameOf(versions)];
  return MARKDOWN_FILE.test(file)
    ? textDoubts(file, partsIn(side.project, name, state), partsIn(marked, file, state))
    : codeDoubts(
        file,
        decoded(side.project.files.read(name)),
        decoded(marked.files.read(file)),
        state,
        marked.config.changes,
      );
}

/** Edits inside a proposal show only while it is on, so the definitions are run with and without the proposals. */
function runDoubts({ project, changes, on }: Side, marked: Project, files: readonly string[]): Doubt[] {
  const proposals = proposalsOf(marked);
  return [[], proposals].flatMap((cids) => {
    const switched = (source: Project): Edition =>
      changes.reduce((edition, change) => edition.switchedChange(change, on), createEdition(source, { with: cids }));
    return definitionDoubts(files, switched(project), switched(marked));
  });
}

/** With the changes on the marked project must be the edited one; with them and the `fresh` ones off, the old one. */
export function recordDoubts(
  edited: Project,
  marked: Project,
  all: readonly Versions[],
  changes: readonly Cids[],
  fresh: readonly Cids[],
): Doubt[] {
  const faults = sourceDoubts(marked);
  if (faults.length > 0 || all.length === 0) return faults;
  const { isOn } = createEdition(edited).selection;
  const destinations = destinationsByText(marked);
  const contested = contestedChanges(destinations);
  // An edit of the words that a move quotes may hide its text from it, until the old words are back in a marker.
  const adrift = edited.findings.filter((found) => found.rule === "move" && isError(found));
  const isAdrift = (change: Cids): boolean => adrift.some(({ cids }) => changeKey(cids) === changeKey(change));
  const decided = (change: Cids): boolean | undefined => (contested.has(changeKey(change)) ? isOn(change) : undefined);
  const sides: Side[] = [
    {
      project: edited,
      changes,
      on: true,
      // Text that an approved change takes out is no part of the edit; the other side proves that it is as it was.
      others: (change) => (isAdrift(change) ? false : isOn(change) || decided(change)),
      nameOf: ({ file }) => file,
    },
    {
      // With today's ledgers, which alone may know the CIDs.
      project: withTexts(edited, oldTexts(all)),
      changes: uniqueBy([...changes, ...fresh], changeKey),
      on: false,
      others: decided,
      nameOf: ({ file, oldFile = file }) => oldFile,
    },
  ];
  const code = all.flatMap(({ file, oldFile = file }) => (MARKDOWN_FILE.test(file) ? [] : [file, oldFile]));
  const doubts = sides.flatMap((side) => [
    ...all.flatMap((versions) => fileDoubts(side, marked, versions)),
    ...runDoubts(side, marked, code),
  ]);
  const explained =
    doubts.length > 0 ? destinations.flatMap((ofText) => moveDoubts(ofText, changes, edited, isOn)) : [];
  return explained.length > 0 ? explained : doubts;
}
