// From edited texts to marked ones, with the proof that they hold both versions. Nothing here needs git.
import { cidsText } from "../../document/changes.ts";
import { type Finding, isError, refuseErrors } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { createEdition } from "../../edition/edition.ts";
import type { Project } from "../../project/model.ts";
import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { memoize, once } from "../../support/memoize.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { importsName } from "../markers/code/names.ts";
import { typedFiles, withBoxesAsRows } from "../markers/moves/files.ts";
import type { FileChange } from "../plan.ts";
import { type Doubt, doubtFindings, withTexts } from "../proof.ts";
import { decoded, rewriteText, type Texts } from "../text.ts";
import { withRenames } from "./code/renames.ts";
import { recordFile } from "./file.ts";
import { withMoves } from "./moves/index.ts";
import { withoutNeedlessFrom } from "./moves/near.ts";
import { recordDoubts } from "./proof.ts";
import { oldTexts, type Versions } from "./versions.ts";

export interface Marked {
  readonly texts: Texts;
  /** The other changes whose markers only the edited texts have. */
  readonly fresh: readonly Cids[];
  readonly findings: readonly Finding[];
}

export interface MarkOptions {
  /** `cid()` evaluates both its sides, and one of them may work only in its own edition. This evaluates only one. */
  readonly lazy?: boolean;
  /** The files in which moved text, and a table that has other columns, is deleted and inserted whole. */
  readonly copying?: ReadonlySet<string>;
}

const versionsOf = ({ files }: Project, edited: Texts): Versions[] =>
  [...edited].map(([file, now]) => ({ file, old: decoded(files.read(file)), now }));

/** Returns whether a file other than the given one imports a name, in either version. */
function importedNames(project: Project, all: readonly Versions[]): (name: string, file: string) => boolean {
  const edited = all.flatMap(({ file, old, now }) => [old, now].map((text) => ({ file, text })));
  const texts = [...project.modules.sources.values(), ...edited];
  const known = new Map<string, boolean>();
  return (name, file) =>
    memoize(known, `${name} ${file}`, () =>
      texts.some((other) => other.file !== file && !MARKDOWN_FILE.test(other.file) && importsName(other.text, name)),
    );
}

/** The edited texts with markers for one change, unproved. `project` may hold either version of them. */
export function markEdits(project: Project, all: readonly Versions[], cids: Cids, options: MarkOptions = {}): Marked {
  const { lazy = false, copying = new Set() } = options;
  const isImported = importedNames(project, all);
  const { isOn } = createEdition(project).selection;
  const change = { cids, names: project.config.changes };
  const oldFiles = once(() => withBoxesAsRows(typedFiles(project.files, oldTexts(all), change.names)));
  const clauses = all.filter(({ file }) => MARKDOWN_FILE.test(file) && !copying.has(file));
  const moved = new Map(withMoves(clauses, { ...change, isOn, oldFiles }).map(({ file, now }) => [file, now]));
  const files = all.map((versions) => {
    const { file } = versions;
    const now = moved.get(file) ?? versions.now;
    const usedElsewhere = (name: string): boolean => isImported(name, file);
    const lostElsewhere = (typed: string): boolean =>
      all.some(
        (other) =>
          other.file !== file && other.old.includes(typed) && !(moved.get(other.file) ?? other.now).includes(typed),
      );
    const copies = copying.has(file);
    const recorded = recordFile({ ...versions, ...change, now, lazy, copies, usedElsewhere, lostElsewhere }, isOn);
    return {
      ...recorded,
      file,
      text: now === versions.now ? recorded.text : withoutNeedlessFrom(file, recorded.text, change),
    };
  });
  return {
    texts: new Map(files.map(({ file, text }) => [file, text])),
    fresh: files.flatMap(({ fresh }) => fresh),
    findings: files.flatMap(({ findings }) => findings),
  };
}

function unproved(doubts: readonly Doubt[], cids: Cids): Finding[] {
  const sentence = (cause: string): string =>
    `This edit cannot be recorded: with markers for ${cidsText(cids)}, ${cause}. Mark it by hand, or undo it.`;
  return doubtFindings("cannot-record", doubts, sentence, cids);
}

/** Errors unless the `marked` project has the texts of `before` with the changes off, and the `edited` ones with them on. */
export function editFindings(before: Project, edited: Texts, marked: Project, changes: readonly Cids[]): Finding[] {
  const all = versionsOf(before, edited);
  const doubts = recordDoubts(withTexts(before, edited), marked, all, changes, []);
  return unproved(doubts, sortedUnique(changes.flat()));
}

export interface Proved extends Marked {
  /** As the marked texts would leave it. */
  readonly project: Project;
}

function attempt(edited: Project, all: readonly Versions[], cids: Cids, options: MarkOptions): Proved {
  const marked = markEdits(edited, all, cids, options);
  const differing = all.some(({ file, now }) => marked.texts.get(file) !== now);
  const project = differing ? withTexts(edited, marked.texts) : edited;
  const isListed = ({ file }: Finding): boolean =>
    marked.findings.some((found) => isError(found) && found.file === file);
  const errors = unproved(recordDoubts(edited, project, all, [cids], marked.fresh), cids);
  return { ...marked, project, findings: [...marked.findings, ...errors.filter((found) => !isListed(found))] };
}

/** The finest markers that can be proved, or else errors among the findings. */
export function provedMarkers(edited: Project, versions: readonly Versions[], cids: Cids): Proved {
  const all = withRenames(versions);
  const finest = attempt(edited, all, cids, {});
  const failing = finest.findings.filter(isError).map(({ file }) => file);
  const lazy = failing.some((file) => !MARKDOWN_FILE.test(file));
  const copying = [failing, all.map(({ file }) => file)].map((files) => new Set(files));
  const coarser: MarkOptions[] = [
    ...(lazy ? [{ lazy }] : []),
    ...copying
      .filter(({ size }, index) => size !== copying[index + 1]?.size)
      .map((files) => ({ lazy, copying: files })),
  ];
  for (const options of failing.length > 0 ? coarser : []) {
    const proved = attempt(edited, all, cids, options);
    if (!proved.findings.some(isError)) return proved;
  }
  return finest;
}

/** Makes one change of edits to a project's files. Refuses with all that cannot be marked; the findings are warnings. */
export function planEdits(before: Project, edited: Texts, cids: Cids): Proved & { changes: FileChange[] } {
  const proved = provedMarkers(withTexts(before, edited), versionsOf(before, edited), cids);
  refuseErrors(proved.findings);
  const changes = [...proved.texts].map(([file, text]) => rewriteText(before.files, file, () => text));
  return { ...proved, changes };
}
