// The two sides of each change, as the sources have them.
import type { Node } from "oxc-parser";
import { addTo } from "../../document/collections.ts";
import type { Cids } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode, walkSource } from "../../document/walk-source.ts";
import type { Project, Site } from "../../project/model.ts";
import { cidsOfCall } from "../../project/modules/scan.ts";
import { stringText } from "../../project/modules/strings.ts";
import { childrenOf, cidCallTest, keyOf, objectOf, parseProgram, propertyOf } from "../../project/modules/syntax.ts";
import { pictureIn } from "./clauses.ts";
import { blocksContent, lineContent, type Reading } from "./content.ts";

import { stringBlocks } from "./definitions.ts";

export type IsOn = (cids: Cids) => boolean;

export interface Change {
  readonly within: Site["within"];
  /** With the changes inside it switched as given. */
  content(isOn: IsOn): string;
}

type Found = (cids: Cids, change: Change) => void;

function markedContent(node: SourceNode, reading: Reading): string {
  if (node.type === "change") return lineContent(node.children, reading);
  if (node.type === "tableRow") return node.children.map((cell) => blocksContent(cell.children, reading)).join("\0");
  return node.type === "blockChange" || node.type === "listItem" ? blocksContent(node.children, reading) : "";
}

function findMarkers(
  blocks: readonly SourceBlock[],
  outer: Site["within"],
  picture: Reading["picture"],
  found: Found,
): void {
  walkSource(blocks, (node, around) => {
    const own = markersOf(node);
    for (const [index, { kind, cids }] of own.entries()) {
      const within = [
        ...outer,
        ...[...around, ...own.slice(0, index)].map((marker) => ({ cids: marker.cids, on: marker.kind === "ins" })),
      ];
      found(cids, { within, content: (state) => kind + markedContent(node, { state, ...(picture && { picture }) }) });
    }
  });
}

function findCalls(file: string, text: string, found: Found): void {
  const program = parseProgram(file, text);
  const isCall = cidCallTest(program);
  const sideOf = (node: Node, isOn: IsOn): Node | undefined | false => {
    const cids = isCall(node) && cidsOfCall(node);
    return cids ? propertyOf(objectOf(node.arguments[1]), isOn(cids) ? "now" : "was") : false;
  };
  /** Names, values and operators, which neither a formatter nor `bake` alters. */
  const words = (node: Node | undefined | null, isOn: IsOn): string[] => {
    if (!node || /^TSType(Annotation|Parameter|Reference)/.test(node.type)) return [];
    const side = sideOf(node, isOn);
    if (side !== false) return words(side, isOn);
    if (node.type === "ConditionalExpression" || node.type === "IfStatement") {
      const test = sideOf(node.test, isOn);
      if (test && test.type === "Literal") return words(test.value ? node.consequent : node.alternate, isOn);
    }
    if (node.type === "Property" && !node.computed) {
      const value = words(node.value, isOn);
      return value.length === 0 && sideOf(node.value, isOn) === undefined ? [] : [keyOf(node) ?? "", ...value];
    }
    const string = stringText(text, node);
    const own = string ? blocksContent(stringBlocks(string.value), { state: isOn }) : undefined;
    if (node.type === "Literal") return [own ?? String(node.value)];
    const leaf = own ?? ("operator" in node ? node.operator : node.type === "Identifier" ? node.name : undefined);
    return [...(leaf === undefined ? [] : [leaf]), ...childrenOf(node).flatMap((child) => words(child, isOn))];
  };
  const visit = (node: Node, within: Site["within"]): void => {
    const cids = isCall(node) && cidsOfCall(node);
    const string =
      !cids && node.type !== "Program" && text.slice(node.start, node.end).includes("cid=") && stringText(text, node);
    if (string) findMarkers(stringBlocks(string.value), within, undefined, found);
    else if (!cids) for (const child of childrenOf(node)) visit(child, within);
    else {
      found(cids, {
        within,
        content: (isOn) => JSON.stringify([false, true].map((on) => words(sideOf(node, () => on) || undefined, isOn))),
      });
      for (const side of objectOf(node.arguments[1])?.properties ?? [])
        visit(side, [...within, { cids, on: keyOf(side) === "now" }]);
    }
  };
  visit(program, []);
}

/** The changes of these CIDs, from one pass over the files that hold any. */
export function changesByCid(project: Project, cids: Cids): ReadonlyMap<string, readonly Change[]> {
  const wanted = new Set(cids);
  const files = new Set(cids.flatMap((cid) => project.sitesByCid.get(cid) ?? []).map(({ file }) => file));
  const changes = new Map<string, Change[]>();
  const found: Found = (named, change) => {
    for (const cid of named) if (wanted.has(cid)) addTo(changes, cid, change);
  };
  for (const { file, blocks } of project.clauses)
    if (files.has(file)) findMarkers(blocks, [], pictureIn(project, file), found);
  for (const { file, text } of project.modules.sources.values()) if (files.has(file)) findCalls(file, text, found);
  return changes;
}
