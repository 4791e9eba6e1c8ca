import type { Nodes, Root } from "mdast";
import { LETTERS } from "./item-labels.ts";
import { runRemark } from "./remark/processor.ts";

const LETTER_ITEM = new RegExp(
  String.raw`^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]|${LETTERS}\)[ \t])*${LETTERS}\)(?=[ \t]|$)`,
  "gm",
);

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

/** The letters or the numeral of what may be an item's label. */
interface Label {
  readonly offset: number;
  readonly column: number;
  readonly typed: string;
}

function letterLabels(text: string): Label[] {
  return [...text.matchAll(LETTER_ITEM)].flatMap((line) =>
    [...line[0].matchAll(/[a-z]+/g)].map(({ 0: typed, index }) => ({
      offset: line.index + index,
      column: index,
      typed,
    })),
  );
}

/** Only `a)`, and `i)` above `ii)`, become `1)`, the one number that may interrupt a paragraph. */
function withDigits(text: string, labels: readonly Label[]): string {
  const below = new Map<number, string>();
  const firsts = new Set<number>();
  for (const { offset, column, typed } of labels.toReversed()) {
    if (typed === "a" || (typed === "i" && below.get(column) === "ii")) firsts.add(offset);
    below.set(column, typed);
  }
  let masked = "";
  for (const { offset, typed } of labels) {
    masked += text.slice(masked.length, offset) + (firsts.has(offset) ? "1" : "2").repeat(typed.length);
  }
  return masked + text.slice(masked.length);
}

/**
 * remark's tree, with offsets into `text`, which must have `\n` line ends and no byte order mark.
 * A lettered or roman list is an ordered one whose items start with a letter in `text`.
 */
export function parseMdast(text: string): Root {
  let letters = letterLabels(text);
  for (;;) {
    const root = runRemark(withDigits(text, letters), "blocks");
    if (letters.length === 0) return root;
    const items = new Set<number | undefined>();
    visitMdast(root, (node) => node.type === "listItem" && items.add(node.position?.start.offset));
    // A letter that turned out to stand in code or in a sentence gets its own character back.
    const confirmed = letters.filter(({ offset }) => items.has(offset));
    if (confirmed.length === letters.length) return root;
    letters = confirmed;
  }
}
