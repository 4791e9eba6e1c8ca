// What each node of a source prints beside the nodes that it holds. A node type or key that is missing here fails to
// compile. An undefined fact is left out, so a new key that defaults to undefined alters no stored digest.

import { readItemLabel, typedLabel } from "../../document/dialect/item-labels.ts";
import { styleSpelling } from "../../document/style-classes.ts";
import type { SourceNode } from "../../document/walk-source.ts";
import { squeezed } from "../../support/squeezed.ts";
import type { Reading } from "./model.ts";

type Followed = "type" | "children" | "caption" | "rows" | "lines";
type Typing = "at" | "range" | "inner" | "tight" | "indent" | "squares" | "typed";
type Bookkeeping = "origin" | "tracked" | "moved" | "key" | "position" | "holds";
type Marking = "markers" | "kind" | "cids" | "quote" | "move" | "movedFrom";

/** The keys that the traversal follows, and those that print nothing. */
type NoFact = Followed | Typing | Bookkeeping | Marking;

type NodeOf<Type> = SourceNode & { type: Type };
type Facts<Node> = Record<Exclude<keyof Node, NoFact>, unknown>;

const none = (): Record<never, never> => ({});
const spelling = (style: string | undefined): string | undefined => style && styleSpelling(style);
const unless = <Value>(usual: Value, value: Value): Value | undefined => (value === usual ? undefined : value);

/** The id of a heading or caption prints nowhere, and later text may need one to refer to. See `targetsOf`. */
const FACTS: { [Type in SourceNode["type"]]: (node: NodeOf<Type>, reading: Reading) => Facts<NodeOf<Type>> } = {
  text: ({ value }) => ({ value }),
  inlineCode: ({ value }) => ({ value }),
  inlineMath: ({ value }) => ({ value: squeezed(value) }),
  break: none,
  emphasis: none,
  strong: none,
  subscript: none,
  superscript: none,
  add: none,
  strike: none,
  link: ({ url }) => ({ url }),
  footnote: none,
  change: none,
  ref: ({ id, figure, short }) => ({ id, figure: figure || undefined, short: short || undefined }),
  value: ({ path }) => ({ path }),
  image: (node, { picture }) => ({ url: picture?.(node) ?? node.url, alt: node.alt, width: node.width }),
  paragraph: ({ role, style, continued }) => ({ role, style: spelling(style), continued }),
  heading: ({ depth, annex, unnumbered, lettered, style }) => ({
    id: undefined,
    depth,
    annex,
    unnumbered: unnumbered || undefined,
    lettered,
    style: spelling(style),
  }),
  list({ marker, start = 1, children }) {
    // A lone "i)" reads as a letter, and is the same list as a roman one whose other items a change removes.
    const lone = marker === "roman" && children.length === 1;
    const first = lone ? readItemLabel(typedLabel({ marker, count: start }), undefined) : { marker, count: start };
    return { marker: first.marker, start: unless(1, first.count) };
  },
  listItem: none,
  table: ({ columns, style, cells, rules, width }) => ({
    id: undefined,
    columns: columns.map(({ align, width }) => ({ align, width })),
    style: spelling(style),
    cells: spelling(cells),
    rules,
    width,
  }),
  tableRow: ({ header }) => ({ header: header || undefined }),
  tableCell: ({ colSpan, rowSpan, rules, fill }) => ({
    colSpan: unless(1, colSpan),
    rowSpan: unless(1, rowSpan),
    rules,
    fill,
  }),
  figure: ({ equation }) => ({ id: undefined, equation }),
  bitFigure: ({ unit, boxes }) => ({ unit, boxes: boxes.map(({ first, last, width }) => [first, last, width]) }),
  drawing: ({ svg, alt }) => ({ name: undefined, svg, alt }),
  math: ({ id, value }) => ({ id: id !== undefined, value: squeezed(value) }),
  code: ({ lang, value }) => ({ lang, value }),
  blockquote: none,
  thematicBreak: ({ page }) => ({ page }),
  note: ({ number }) => ({ number }),
  embed: ({ view, id }) => ({ view, id }),
  blockChange: none,
};

/** These began without facts, and are stored without braces. That must hold when one gains a key, so the list is frozen. */
const BARE_TYPES = new Set(
  "break emphasis strong subscript superscript add strike footnote change listItem blockquote blockChange note".split(
    " ",
  ),
);

export function factsOf(node: SourceNode, reading: Reading): string {
  const facts = FACTS[node.type] as (node: SourceNode, reading: Reading) => object;
  const json = JSON.stringify(facts(node, reading));
  return json === "{}" && BARE_TYPES.has(node.type) ? "" : json;
}
