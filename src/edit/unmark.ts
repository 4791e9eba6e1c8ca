// What `drop` and `bake` share: taking markers out of the sources, and proving that the rest is as it was.
import { type ChangeNames, changeKey, namedCids } from "../document/changes.ts";
import type { Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { standIn } from "../document/quotes.ts";
import { type ChangeState, switchSource } from "../document/switch-source.ts";
import { markersIn, type SourceNode, sourceText } from "../document/walk-source.ts";
import { createEdition } from "../edition/edition.ts";
import type { EditionOptions } from "../edition/model.ts";
import { resolveRef } from "../project/git.ts";
import { gitFiles } from "../project/git-files.ts";
import { loadProject } from "../project/load.ts";
import type { Project } from "../project/model.ts";
import type { Site } from "../project/site.ts";
import { MARKDOWN_FILE, overlayFiles } from "../project/source-files.ts";
import { planChangeNames } from "./change-names.ts";
import { contestedChanges, destinationsByText } from "./destinations.ts";
import { type FileChange, plannedFiles, sameBytes } from "./plan.ts";
import { type Doubt, definitionDoubts, partsIn, sourceDoubts, textDoubts } from "./proof.ts";
import { lastRecorded, type Recorded } from "./record/history/last-recorded.ts";
import { type Settlement, settledTexts } from "./settled-texts.ts";
import { decoded, rewriteText } from "./text.ts";

/** A name goes with its last marker, and follows a change of their CIDs. */
function namesAfter({ config, sites }: Project, verdict: Settlement["verdict"]): ChangeNames {
  const marked = new Set(sites.map(({ cids }) => changeKey(cids)));
  return Object.fromEntries(
    Object.keys(config.changes ?? {}).flatMap((name) => {
      const cids = namedCids(`@${name}`, config.changes);
      const decided = marked.has(changeKey(cids)) ? verdict(cids) : undefined;
      return typeof decided === "boolean" || decided?.length === 1 ? [] : [[name, decided ?? cids]];
    }),
  );
}

export interface Unmarking {
  readonly changes: FileChange[];
  /** The files that a move has changed. */
  readonly moved: readonly string[];
  /** For `record`, which must not take this for an edit: some of the files as they were last recorded, less the markers. */
  recorded(files: readonly string[]): Recorded[];
}

/** A file that is left empty is removed. */
export function unmark(
  project: Project,
  options: Pick<Settlement, "files" | "verdict" | "mayGo" | "progress">,
): Unmarking {
  const { files, config } = project;
  const after = namesAfter(project, options.verdict);
  const renaming = config.changes && planChangeNames(project, after);
  const settlement = { ...options, names: config.changes, namesAfter: renaming ? after : config.changes };
  const { texts, moved } = settledTexts(files, settlement);
  const changes = [...texts].map(([file, text]) => ({
    ...rewriteText(files, file, () => text),
    ...(!text.trim() && { after: undefined }),
  }));
  const recorded = (wanted: readonly string[]): Recorded[] => {
    if (wanted.length === 0 || resolveRef(files.root, "HEAD") === undefined) return [];
    const [head, lastOf] = [gitFiles(files.root, "HEAD"), lastRecorded(files.root)];
    const starts = wanted.map((file) => {
      const committed = decoded(head.read(file));
      return { file, committed, text: lastOf(file, committed)?.text ?? committed };
    });
    const unrecorded = starts.filter(({ file, text }) => text !== decoded(files.read(file)));
    const before = overlayFiles(files, new Map(unrecorded.map(({ file, text }) => [file, Buffer.from(text)])));
    const results = unrecorded.length > 0 ? settledTexts(before, { ...settlement, progress: undefined }).texts : texts;
    return starts.map((start) => ({ ...start, text: results.get(start.file) ?? start.text }));
  };
  return {
    changes: renaming && !sameBytes(renaming.before, renaming.after) ? [...changes, renaming] : changes,
    moved,
    recorded,
  };
}

/** The markers of the moves that would have no text left to take. */
function emptiedMoves({ clauses }: Project, state: ChangeState): Place[] {
  const hasWords = (nodes: readonly SourceNode[]): boolean => sourceText(nodes, standIn).trim() !== "";
  const moves = clauses
    .flatMap(({ blocks }) => markersIn(blocks))
    .filter(({ marker, node }) => marker.quote && hasWords([node]));
  // Each item or row of one move has that move's marker.
  const left = new Set(moves.flatMap(({ marker, node }) => (hasWords(switchSource([node], state)) ? marker.at : [])));
  return moves.map(({ marker }) => marker.at).filter((at) => !left.has(at));
}

/**
 * The sites that would vanish with the text around them. A block that is replaced whole has its markers on both
 * sides, and those are not lost.
 */
export function sitesLost(project: Project, state: ChangeState): Site[] {
  const { sites } = project;
  const emptied = emptiedMoves(project, state);
  const staying = sites.filter(({ cids }) => state(cids) === undefined);
  const goesWith = ({ within }: Site): Site["within"][number] | undefined =>
    within.find(({ cids, on }) => state(cids) === !on);
  const nesting = (site: Site, outer: Cids): string => `${site.file} ${changeKey(outer)} ${changeKey(site.cids)}`;
  const kept = new Set(
    staying.flatMap((site) => (goesWith(site) ? [] : site.within.map(({ cids }) => nesting(site, cids)))),
  );
  return staying.filter((site) => {
    const outer = goesWith(site);
    const isEmptied = emptied.some(
      ({ file, line, column }) => file === site.file && line === site.line && column === site.column,
    );
    return outer === undefined ? isEmptied : !kept.has(nesting(site, outer.cids));
  });
}

/** Prose is compared with the other markers in it, and so in every edition; definitions in the given ones. */
export function unmarkDoubts(
  before: Project,
  changes: readonly FileChange[],
  state: ChangeState,
  editions: readonly EditionOptions[],
): Doubt[] {
  const after = loadProject(plannedFiles(before.files, changes));
  const faults = sourceDoubts(after);
  if (faults.length > 0) return faults;
  const paths = changes.map(({ path }) => path);
  const code = paths.filter((path) => before.modules.sources.has(path));
  const contested = contestedChanges(destinationsByText(before));
  const decided: ChangeState = (cids) => state(cids) ?? (contested.has(changeKey(cids)) ? false : undefined);
  return [
    ...paths
      .filter((path) => MARKDOWN_FILE.test(path))
      .flatMap((file) => textDoubts(file, partsIn(before, file, decided), partsIn(after, file, decided))),
    ...editions.flatMap((options) =>
      definitionDoubts(code, createEdition(before, options), createEdition(after, options), { mayLose: true }),
    ),
  ];
}
