// The sources once some changes are settled. Moves reach across files, so this takes all of them together.
import { type ChangeNames, citeChange } from "../document/changes.ts";
import type { Cids } from "../document/nodes.ts";
import type { ChangeState } from "../document/switch-source.ts";
import { findMoves } from "../project/moves/find.ts";
import { MARKDOWN_FILE, type SourceFiles } from "../project/source-files.ts";
import { sortedUnique } from "../support/natural-order.ts";
import type { Progress } from "../support/progress.ts";
import { withoutSpareNames } from "./markers/code/names.ts";
import type { Decide } from "./markers/model.ts";
import { expandMoves, MOVED_AWAY } from "./markers/moves/expand.ts";
import { typedFiles } from "./markers/moves/files.ts";
import { movedWords, requoted } from "./markers/moves/requote.ts";
import { settled } from "./markers/settle.ts";
import { decoded, type Texts } from "./text.ts";

export interface Settlement {
  /** The files that hold the markers. */
  readonly files: readonly string[];
  /** True or false settles a change as on or off. A list gives it those CIDs, and undefined leaves it. */
  verdict(cids: Cids): boolean | Cids | undefined;
  /** The config's, before and after. */
  readonly names: ChangeNames | undefined;
  readonly namesAfter: ChangeNames | undefined;
  /** Whether an export may leave with the code that used it. */
  mayGo?(name: string, file: string): boolean;
  readonly progress?: Progress;
}

const holdsMoves = (sources: SourceFiles): boolean =>
  sources.list("clauses").some((file) => MARKDOWN_FILE.test(file) && decoded(sources.read(file)).includes(":move["));

/** `moved` are the files that a move has changed. */
export function settledTexts(sources: SourceFiles, settlement: Settlement): { texts: Texts; moved: string[] } {
  const { files, verdict, names, namesAfter, mayGo, progress } = settlement;
  const state: ChangeState = (cids) => {
    const decided = verdict(cids);
    return typeof decided === "boolean" ? decided : undefined;
  };
  const decide: Decide = ({ cids }) => {
    const decided = cids.includes(MOVED_AWAY) ? false : verdict(cids);
    return typeof decided === "object" ? citeChange(decided, namesAfter) : decided;
  };
  const typed = holdsMoves(sources) ? typedFiles(sources, new Map(), names) : [];
  const { moves } = findMoves(typed);
  const staying = movedWords(moves, state);
  const expanded = expandMoves(
    typed,
    moves.filter(({ marker }) => state(marker.cids)),
    (cids) => citeChange(cids, names),
  );
  const all = sortedUnique([...files, ...expanded.keys()]);
  const texts = new Map(
    all.map((file, index) => {
      progress?.("Removing markers", index, all.length);
      const text = expanded.get(file) ?? decoded(sources.read(file));
      const bare = settled(file, text, decide, names);
      return [
        file,
        MARKDOWN_FILE.test(file) ? bare : withoutSpareNames(file, text, bare, (name) => mayGo?.(name, file) ?? false),
      ];
    }),
  );
  const mended =
    staying.size > 0
      ? requoted(typedFiles(sources, texts, namesAfter), staying, (cids) => citeChange(cids, namesAfter))
      : new Map<string, string>();
  return { texts: new Map([...texts, ...mended]), moved: sortedUnique([...expanded.keys(), ...mended.keys()]) };
}
