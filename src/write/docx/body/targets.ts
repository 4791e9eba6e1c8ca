import { numberLabel } from "../../../document/labels.ts";
import type { Document, Equation, Figure, Heading, Inline, Table } from "../../../document/nodes.ts";
import { type TreeNode, walk } from "../../../document/walk.ts";
import { sha256 } from "../../../support/sha256.ts";
import { anchorNames } from "../../anchors.ts";
import { counted } from "./counted.ts";

type TargetNode = Heading | Table | Figure | Equation;

/** What a REF field can quote: `text` is what Word makes of `instruction`. */
export interface Quotable {
  instruction: string;
  text: string;
}

export interface Target {
  /** Around the number; around the title where Word counts the number. */
  bookmark: string;
  /** Around the title, if that has one of its own. */
  titleBookmark?: string;
  /** Whether Word's own numbering gives a heading its number. */
  countedByWord: boolean;
  number?: Quotable;
  title?: Quotable;
}

export interface Targets {
  byNode: ReadonlyMap<TargetNode, Target>;
  /** Where a redline has an id twice, the one that stays. */
  byId: ReadonlyMap<string, Target>;
}

const longestBookmark = 40;

/** The same from build to build. Word ignores case, allows few signs, and hides names that begin with `_`. */
function bookmarkName(prefix: string, id: string): string {
  const name = `_${prefix}_${id.replace(/[^A-Za-z0-9]/g, "_")}`;
  if (/^[a-z0-9-]+$/.test(id) && name.length <= longestBookmark) return name;
  const hash = sha256(id).slice(0, 10);
  return `${name.slice(0, longestBookmark - hash.length - 1)}_${hash}`;
}

/** A title, and the tags and footnotes after it, which a reference does not quote. */
export function splitTitle(children: readonly Inline[]): [Inline[], Inline[]] {
  const trails = (node: Inline): boolean =>
    node.type === "tag" || node.type === "footnote" || (node.type === "tracked" && node.children.every(trails));
  const end = children.findLastIndex((node) => !trails(node)) + 1;
  return [children.slice(0, end), children.slice(end)];
}

/** The text of nodes that are text and nothing else. */
export function bareText(nodes: readonly Inline[]): string | undefined {
  let text = "";
  for (const node of nodes) {
    if (node.type !== "text") return undefined;
    text += node.value;
  }
  return text;
}

const targetKinds = { heading: "clause", math: "equation", table: "table", figure: "figure" } as const;

function describe(node: TargetNode, id: string, tracked: boolean, { style }: Document): Target {
  const {
    number = "",
    renumbered,
    children = [],
  } = (node.type === "table" || node.type === "figure" ? node.caption : node) ?? {};
  const kind = targetKinds[node.type];
  const label = kind === "equation" ? `(${number})` : numberLabel(kind, number, style);
  const countedByWord = kind === "clause" && !tracked && !renumbered && !label.includes("%") && !!counted(number);
  const bookmark = bookmarkName("Ref", id);
  const titleBookmark = countedByWord || !number ? bookmark : bookmarkName("Txt", id);
  const title = kind === "equation" ? undefined : bareText(splitTitle(children)[0]);
  const instruction = `REF ${bookmark} ${countedByWord ? "\\n " : ""}\\h`;
  return {
    bookmark,
    titleBookmark,
    countedByWord,
    ...(number && !renumbered ? { number: { instruction, text: label } } : {}),
    ...(title ? { title: { instruction: `REF ${titleBookmark} \\h`, text: title } } : {}),
  };
}

function targetNodes(nodes: readonly TreeNode[], inTracked: boolean, found: Map<TargetNode, boolean>): void {
  walk(nodes, (node) => {
    if (node.type === "paragraph" || node.type === "tableRow") return false;
    const tracked = inTracked || ("tracked" in node && node.tracked !== undefined);
    if (node.type === "heading" || node.type === "figure" || node.type === "math") found.set(node, tracked);
    if (node.type === "table" && node.caption) found.set(node, tracked);
    if (tracked === inTracked || !("children" in node)) return true;
    targetNodes(node.children, true, found);
    return false;
  });
}

export function findTargets(document: Document): Targets {
  const nodes = new Map<TargetNode, boolean>();
  targetNodes(document.cover.concat(document.children), false, nodes);
  const staying = new Map<string, TargetNode>();
  for (const node of nodes.keys()) {
    if (node.id && (!staying.has(node.id) || staying.get(node.id)?.tracked?.kind === "del")) staying.set(node.id, node);
  }
  const anchorName = anchorNames(staying);
  const byNode = new Map<TargetNode, Target>();
  const byId = new Map<string, Target>();
  const twice = new Set<string>();
  for (const [node, tracked] of nodes) {
    const { id = "" } = node;
    if (!id && node.type !== "heading") continue;
    const stays = staying.get(id) === node;
    const target = describe(node, stays ? anchorName(id) : `${anchorName(id)} ${byNode.size}`, tracked, document);
    byNode.set(node, target);
    if (stays) byId.set(id, target);
    else twice.add(id);
  }
  // Rejecting the changes would take the bookmark from under a field.
  for (const id of twice) {
    const target = byId.get(id);
    if (target) byId.set(id, { bookmark: target.bookmark, countedByWord: target.countedByWord });
  }
  return { byNode, byId };
}
