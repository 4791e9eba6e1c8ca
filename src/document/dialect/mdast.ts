import type { Nodes, Root } from "mdast";
import { runRemark } from "./remark/processor.ts";

const LETTER_ITEM = /^((?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]|[a-z]\)[ \t])*)[a-z]\)(?=[ \t]|$)/gm;

/** Visits without recursion, since the nesting limit is checked on the tree. */
export function visitMdast(root: Nodes, visit: (node: Nodes, depth: number) => void): void {
  const open: Iterator<Nodes, undefined>[] = [[root].values()];
  for (let siblings = open.at(-1); siblings; siblings = open.at(-1)) {
    const { value: node } = siblings.next();
    if (!node) {
      open.pop();
      continue;
    }
    visit(node, open.length - 1);
    const children = "children" in node ? node.children : node.data?.label;
    if (children) open.push(children.values());
  }
}

function letterOffsets(text: string): number[] {
  return [...text.matchAll(LETTER_ITEM)].flatMap((line) =>
    [...line[0].matchAll(/[a-z]/g)].map((letter) => line.index + letter.index),
  );
}

/** Only `a)` becomes `1)`, the one number that may interrupt a paragraph. */
function withDigits(text: string, offsets: readonly number[]): string {
  let masked = "";
  for (const offset of offsets) masked += text.slice(masked.length, offset) + (text[offset] === "a" ? "1" : "2");
  return masked + text.slice(masked.length);
}

/**
 * remark's tree, with offsets into `text`, which must have `\n` line ends and no byte order mark.
 * A lettered list is an ordered one whose items start with a letter in `text`.
 */
export function parseMdast(text: string): Root {
  let letters = letterOffsets(text);
  for (;;) {
    const root = runRemark(withDigits(text, letters), "blocks");
    if (letters.length === 0) return root;
    const items = new Set<number | undefined>();
    visitMdast(root, (node) => node.type === "listItem" && items.add(node.position?.start.offset));
    // A letter that turned out to stand in code or in a sentence gets its own character back.
    const confirmed = letters.filter((offset) => items.has(offset));
    if (confirmed.length === letters.length) return root;
    letters = confirmed;
  }
}
