// Finds the changes of some CIDs in the sources.
import type { Node } from "oxc-parser";
import type { Place } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Marker, SourceBlock } from "../../document/source-nodes.ts";
import { markersIn, walkSource } from "../../document/walk-source.ts";
import { stringText } from "../../project/modules/strings.ts";
import { childrenOf, positionsIn } from "../../project/modules/syntax.ts";
import { addTo } from "../../support/collections.ts";
import { pictureIn } from "./clauses.ts";
import { type Scope, scopeInside } from "./code/scopes.ts";
import { switchOf } from "./code/switches.ts";
import type { Change, MarkedText, Reading } from "./model.ts";
import type { ParsedSources } from "./parsed-sources.ts";

function markedTexts(
  blocks: readonly SourceBlock[],
  outer: Change["within"],
  picture?: Reading["picture"],
): MarkedText[] {
  const holders = new Map<Marker, MarkedText["holder"]>();
  walkSource(blocks, (node) => {
    if (node.type === "table" || node.type === "bitFigure")
      for (const { marker } of markersIn([node])) holders.set(marker, node);
  });
  return markersIn(blocks).map((found) => {
    const within = [...outer, ...found.around.map(({ cids, kind }) => ({ cids, on: kind === "ins" }))];
    return {
      ...found,
      cids: found.marker.cids,
      at: found.marker.at,
      within,
      holder: holders.get(found.marker),
      picture,
    };
  });
}

function changesInCode(file: string, text: string, sources: ParsedSources): Change[] {
  const changes: Change[] = [];
  const position = positionsIn(text);
  const placeOf = ({ start }: Node): Place => ({ file, ...position(start) });
  const visit = (node: Node, scope: Scope, within: Change["within"]): void => {
    const change = switchOf(node, scope.module);
    if (change) {
      const { cids, was, now } = change;
      changes.push({ ...change, at: placeOf(node), scope, within });
      if (was) visit(was, scope, [...within, { cids, on: false }]);
      if (now) visit(now, scope, [...within, { cids, on: true }]);
      return;
    }
    const string = text.slice(node.start, node.end).includes("cid=") && stringText(text, node);
    for (const marked of string ? markedTexts(sources.blocks(string.value), within) : [])
      changes.push({ ...marked, at: placeOf(node) });
    if (string && node.type !== "TemplateLiteral") return;
    const inside = scopeInside(node, scope);
    for (const child of childrenOf(node)) visit(child, inside, within);
  };
  const scope = sources.module(file);
  if (scope) visit(scope.module.program, scope, []);
  return changes;
}

/** Every change in these files, in reading order. */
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
    for (const cid of change.cids) if (wanted.has(cid)) addTo(changes, cid, change);
  return changes;
}
