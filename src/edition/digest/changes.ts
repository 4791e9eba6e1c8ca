// The two sides of each change, as the sources have them.
import type { Node } from "oxc-parser";
import type { Cids } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode, walkSource } from "../../document/walk-source.ts";
import type { Project, Site } from "../../project/model.ts";
import { stringText } from "../../project/modules/strings.ts";
import { childrenOf, cidCallTest, parseProgram } from "../../project/modules/syntax.ts";
import { addTo } from "../../support/collections.ts";
import { pictureIn } from "./clauses.ts";
import { type IsOn, switchOf, wordsOf } from "./code-words.ts";
import { blocksContent, lineContent, type Reading } from "./content.ts";
import { stringBlocks } from "./definitions.ts";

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
    return node.type !== "bitFigure";
  });
}

function findCalls(file: string, text: string, found: Found): void {
  const program = parseProgram(file, text);
  const code = { isCall: cidCallTest(program) };
  const visit = (node: Node, within: Site["within"]): void => {
    const change = switchOf(node, code);
    if (change) {
      const { cids, was, now } = change;
      found(cids, { within, content: (isOn) => JSON.stringify([was, now].map((side) => wordsOf(side, code, isOn))) });
      if (was) visit(was, [...within, { cids, on: false }]);
      if (now) visit(now, [...within, { cids, on: true }]);
      return;
    }
    const string = text.slice(node.start, node.end).includes("cid=") && stringText(text, node);
    if (string) findMarkers(stringBlocks(string.value), within, undefined, found);
    if (!string || node.type === "TemplateLiteral") for (const child of childrenOf(node)) visit(child, within);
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
