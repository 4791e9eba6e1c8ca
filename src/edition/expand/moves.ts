import { cidsText } from "../../document/changes.ts";
import type { Moved } from "../../document/nodes.ts";
import type { Marker } from "../../document/source-nodes.ts";
import { report, type Scope } from "./scope.ts";

/** Notes on printed nodes which move's text they are, so that a redline can follow it. The marker stands. */
export function noteMove(nodes: readonly { moved?: readonly Moved[] }[], marker: Marker, scope: Scope): void {
  const { move: key, cids, quote, at } = marker;
  if (key === undefined && quote) report(scope, "move", "A move can stand only in a clause file.", at, "move[");
  if (!key) return;
  for (const node of nodes) node.moved = [{ key, cids }, ...(node.moved ?? [])];
  if (!quote) return;
  const first = scope.gathered.moves.get(key) ?? marker;
  scope.gathered.moves.set(key, first);
  if (first.at === at) return;
  const message =
    `In ${scope.edition.selection.label} this text prints twice, as ${cidsText(first.cids)} moves it to ` +
    `${first.at.file}:${first.at.line}. To move it on from there, put that marker in a deletion.`;
  report({ ...scope, origin: [...first.cids, ...cids] }, "move", message, at, "move[");
}
