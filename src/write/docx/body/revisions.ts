import type { Numbered, Revision } from "../../../document/nodes.ts";
import { escapeXml } from "../escape.ts";
import type { RunScope, Writer } from "./writer.ts";

/** Word cuts off a longer name. */
const longestAuthor = 255;

function author({ cids }: Revision): string {
  const name = cids.length === 0 ? "Editor" : `CID ${cids.join(", ")}`;
  return name.length <= longestAuthor ? name : `${name.slice(0, name.lastIndexOf(",", longestAuthor - 3))}, …`;
}

/** The date is optional, and left out so that the bytes do not depend on a clock. */
export function revisionAttributes(revision: Revision, writer: Writer): string {
  return `w:id="${writer.nextId()}" w:author="${escapeXml(author(revision))}"`;
}

/** Tracks a paragraph mark or a row. */
export function revisionMark(revision: Revision | undefined, writer: Writer): string {
  return revision ? `<w:${revision.kind} ${revisionAttributes(revision, writer)}/>` : "";
}

export function trackRuns(runs: string, revision: Revision | undefined, writer: Writer): string {
  if (!revision || !runs) return runs;
  return `<w:${revision.kind} ${revisionAttributes(revision, writer)}>${runs}</w:${revision.kind}>`;
}

/** The scope inside a node that may be tracked. A revision further out covers all in it. */
export function within<S extends RunScope>(scope: S, revision: Revision | undefined): S {
  return revision && !scope.revision ? { ...scope, revision } : scope;
}

/** The runs of a number, or of the old number deleted and the new one inserted. */
export function numberRuns(
  { number, renumbered }: Numbered,
  scope: RunScope,
  writer: Writer,
  print: (number: string, scope: RunScope) => string,
): string {
  if (!renumbered || scope.revision) return print(number, scope);
  const tracked = (text: string, kind: Revision["kind"]): string => {
    const revision = { kind, cids: renumbered.cids };
    return trackRuns(print(text, within(scope, revision)), revision, writer);
  };
  return tracked(renumbered.from, "del") + tracked(number, "ins");
}
