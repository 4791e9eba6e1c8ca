import { type ChangeNames, namedCids } from "../../document/changes.ts";
import type { Cids } from "../../document/nodes.ts";
import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { applySplices } from "../splices.ts";
import { withMovesMade } from "./code/moves.ts";
import { settleCode } from "./code/settle.ts";
import { settleMarkdown } from "./markdown/settle.ts";
import type { Cut, Decide, Mark } from "./model.ts";

type Names = ChangeNames | undefined;

/** `decide` sees the CIDs behind a change's name. */
function byCids(decide: Decide, names: Names): Decide {
  const resolved = <T extends { cids: Cids }>(cited: T): T => ({
    ...cited,
    cids: cited.cids.flatMap((cid) => namedCids(cid, names)),
  });
  return (mark) => decide({ ...resolved(mark), within: mark.within.map(resolved) });
}

export const cutsFor = (file: string, text: string, decide: Decide, names: Names): Cut[] =>
  (MARKDOWN_FILE.test(file) ? settleMarkdown : settleCode)(text, byCids(decide, names));

/** The text without the markers that `decide` settles. A move of prose that is on stays, as it may reach into other files. */
export function settled(file: string, text: string, decide: Decide, names: Names): string {
  const cut = (source: string, some: Decide): string => applySplices(source, cutsFor(file, source, some, names));
  if (MARKDOWN_FILE.test(file) || !text.includes("moves")) return cut(text, decide);
  // Fields and rows move among those that are left.
  const others = cut(text, (mark) => (mark.isMove ? undefined : decide(mark)));
  return cut(withMovesMade(others, byCids(decide, names)), (mark) => (mark.isMove ? decide(mark) : undefined));
}

/** In the order in which they start. */
export function marksOf(file: string, text: string, names: Names): Mark[] {
  const marks: Mark[] = [];
  cutsFor(file, text, (mark) => void marks.push(mark), names);
  return marks.sort((a, b) => a.start - b.start);
}
