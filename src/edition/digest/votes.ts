// The digest of what a motion approved: a comment's resolution, and the two sides of each of its changes.
import type { Node } from "oxc-parser";
import { addTo } from "../../document/collections.ts";
import { parseMarkdown } from "../../document/dialect/parse.ts";
import { sortedUnique } from "../../document/natural-order.ts";
import type { Cids } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode, walkSource } from "../../document/walk-source.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Project, Site } from "../../project/model.ts";
import { cidsOfCall } from "../../project/modules/scan.ts";
import { stringText } from "../../project/modules/strings.ts";
import { childrenOf, cidCallTest, keyOf, objectOf, parseProgram, propertyOf } from "../../project/modules/syntax.ts";
import { pictureIn } from "./clauses.ts";
import { blocksContent, lineContent, type Reading } from "./content.ts";
import { digestOf } from "./hash.ts";

export const VOTE_FORMAT = "v1";
const WORDING_DIGEST_LENGTH = 8;

type IsOn = (cids: Cids) => boolean;

interface Change {
  readonly within: Site["within"];
  /** With the changes inside it switched as given. */
  content(isOn: IsOn): string;
}

type Found = (cids: Cids, change: Change) => void;

export interface Vote {
  readonly format: string;
  readonly wording: string;
  /** Absent if the edits were still to be made. */
  readonly changes?: string | undefined;
  /** The other CIDs, around its changes or inside them, that were on. Later ones count as off, so they alter nothing. */
  readonly with: Cids;
}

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
    const own = string
      ? blocksContent(parseMarkdown(string.value.replace(/^[ \t]+/gm, ""), file).blocks, { state: isOn })
      : undefined;
    if (node.type === "Literal") return [own ?? String(node.value)];
    const leaf = own ?? ("operator" in node ? node.operator : node.type === "Identifier" ? node.name : undefined);
    return [...(leaf === undefined ? [] : [leaf]), ...childrenOf(node).flatMap((child) => words(child, isOn))];
  };
  const visit = (node: Node, within: Site["within"]): void => {
    const cids = isCall(node) && cidsOfCall(node);
    const string =
      !cids && node.type !== "Program" && text.slice(node.start, node.end).includes("cid=") && stringText(text, node);
    if (string)
      findMarkers(parseMarkdown(string.value.replace(/^[ \t]+/gm, ""), file).blocks, within, undefined, found);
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

export const wordingDigest = ({ status, resolution = "", proposed = "" }: Comment): string =>
  digestOf(
    [status, resolution, status === "accepted" ? proposed : ""]
      .join("\0")
      .replace(/\s+/g, " ")
      .replace(/ ?\0 ?| $/g, (gap) => gap.trim()),
    WORDING_DIGEST_LENGTH,
  );

/** In no order, so that files may be renamed and split. */
export function changesDigest(cid: string, changes: readonly Change[], others: Cids): string {
  const on = new Set([cid, ...others]);
  const isOn: IsOn = (cids) => cids.some((named) => on.has(named));
  const reached = changes.filter(({ within }) =>
    within.every((outer) => outer.cids.includes(cid) || isOn(outer.cids) === outer.on),
  );
  return digestOf(
    reached
      .map((change) => digestOf(change.content(isOn)))
      .sort()
      .join(),
  );
}

/** `isOn` tells what is approved, this motion included. */
export function voteOn(comment: Comment, changes: readonly Change[], isOn: IsOn): Vote {
  const vote = { format: VOTE_FORMAT, wording: wordingDigest(comment) };
  if (changes.length === 0) return { ...vote, with: [] };
  const others = new Set<string>();
  const noting: IsOn = (cids) => {
    for (const cid of cids) if (isOn([cid])) others.add(cid);
    return isOn(cids);
  };
  for (const { within, content } of changes) {
    content(noting);
    for (const outer of within) for (const cid of outer.on ? outer.cids : []) others.add(cid);
  }
  others.delete(comment.cid);
  return { ...vote, changes: changesDigest(comment.cid, changes, [...others]), with: sortedUnique(others) };
}

export const voteText = (vote: Vote): string =>
  [vote.format, vote.wording, vote.changes, vote.with.join()].filter(Boolean).join(":");

export function readVote(digest: string): Vote {
  const [format = "", wording = "", changes, others] = digest.split(":");
  return { format, wording, changes, with: others?.split(",") ?? [] };
}
