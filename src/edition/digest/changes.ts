// Finds the changes of some CIDs in the sources.
import type { Node } from "oxc-parser";
import { changeKey } from "../../document/changes.ts";
import type { Place } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Marker, SourceBlock } from "../../document/source-nodes.ts";
import { type FoundMarker, markersIn, walkSource } from "../../document/walk-source.ts";
import { stringText } from "../../project/modules/strings.ts";
import { childrenOf, positionsIn } from "../../project/modules/syntax.ts";
import { addTo } from "../../support/collections.ts";
import { pictureIn } from "./clauses.ts";
import { type Scope, scopeInside } from "./code/scopes.ts";
import { switchOf } from "./code/switches.ts";
import type { Change, MarkedText, Reading } from "./model.ts";
import type { ParsedSources } from "./parsed-sources.ts";

/** The deletion at the origin of a move, which nobody typed. */
export const isOrigin = ({ move, quote }: Marker): boolean => move !== undefined && quote === undefined;

/** A move takes its text out of its own deletion, and is itself no condition for the changes in that text. */
function conditionsOf(around: readonly Marker[]): Change["within"] {
  const isLeft = ({ kind, cids }: Marker, index: number): boolean =>
    kind === "del" && around.slice(index).some((inner) => isOrigin(inner) && changeKey(inner.cids) === changeKey(cids));
  return around.flatMap((marker, index) =>
    isLeft(marker, index) ? [] : { cids: marker.cids, on: marker.kind === "ins" },
  );
}

/** The destination that has brought a marker here. One that is typed on the destination's own line is not brought. */
function carrierOf({ marker: { at }, around }: FoundMarker): Marker | undefined {
  return around.find(
    (outer) => outer.quote && !(!("children" in outer) && outer.at.file === at.file && outer.at.line === at.line),
  );
}

function markedTexts(
  blocks: readonly SourceBlock[],
  outer: Change["within"],
  picture?: Reading["picture"],
): MarkedText[] {
  const inFigures = new Set<Marker>();
  walkSource(blocks, (node) => {
    if (node.type === "bitFigure") for (const { marker } of markersIn([node])) inFigures.add(marker);
  });
  return blocks.flatMap((block, index) =>
    markersIn([block])
      .filter(({ marker }) => !isOrigin(marker))
      .map((found) => ({
        ...found,
        cids: found.marker.cids,
        at: found.marker.at,
        within: [...outer, ...conditionsOf(found.around)],
        carrier: carrierOf(found),
        isInBitFigure: inFigures.has(found.marker),
        blocksSoFar: () => blocks.slice(0, index + 1),
        picture,
      })),
  );
}

function changesInCode(file: string, text: string, sources: ParsedSources): Change[] {
  const changes: Change[] = [];
  const position = positionsIn(text);
  const placeOf = ({ start }: Node): Place => ({ file, ...position(start) });
  const visit = (node: Node, scope: Scope, within: Change["within"]): void => {
    const change = switchOf(node, scope.module);
    if (change) {
      const { cids, was, now } = change;
      changes.push({ ...change, at: placeOf(node), codeOffset: node.start, scope, within });
      if (was) visit(was, scope, [...within, { cids, on: false }]);
      if (now) visit(now, scope, [...within, { cids, on: true }]);
      return;
    }
    const string = text.slice(node.start, node.end).includes("cid=") && stringText(text, node);
    for (const marked of string ? markedTexts(sources.blocks(string.value), within) : [])
      changes.push({ ...marked, at: placeOf(node), codeOffset: node.start });
    if (string && node.type !== "TemplateLiteral") return;
    const inside = scopeInside(node, scope);
    for (const child of childrenOf(node)) visit(child, inside, within);
  };
  const scope = sources.module(file);
  if (scope) visit(scope.module.program, scope, []);
  return changes;
}

/** Every change in these files, in reading order. Those in moved text come twice: see `carrier`. */
export function changesIn(sources: ParsedSources, files: ReadonlySet<string>): Change[] {
  const { project } = sources;
  const clauses = project.clauses.filter(({ file }) => files.has(file));
  const modules = [...project.modules.sources.values()].filter(({ file }) => files.has(file));
  return [
    ...clauses.flatMap(({ file, blocks }) => markedTexts(blocks, [], pictureIn(project, file))),
    ...modules.flatMap(({ file, text }) => changesInCode(file, text, sources)),
  ];
}

/** From one pass over the files that hold any. */
export function changesByCid(sources: ParsedSources, cids: Cids): ReadonlyMap<string, readonly Change[]> {
  const wanted = new Set(cids);
  const files = new Set(cids.flatMap((cid) => sources.project.sitesByCid.get(cid) ?? []).map(({ file }) => file));
  const changes = new Map<string, Change[]>();
  for (const change of changesIn(sources, files))
    for (const cid of change.cids)
      if (wanted.has(cid) && !("marker" in change && change.carrier)) addTo(changes, cid, change);
  return changes;
}
