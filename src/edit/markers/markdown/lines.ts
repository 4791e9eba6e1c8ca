// Settling the markers among the words of a paragraph, heading, caption or cell.
import { cidBraces, cidRange, loneBrackets } from "../../../document/dialect/marker-syntax.ts";
import { removal } from "../../splices.ts";
import { unwrap, type Within } from "../model.ts";
import type { Fates } from "./fates.ts";
import { lineGapCuts, type Piece } from "./gaps.ts";
import type { TypedNode } from "./typed-tree.ts";

interface Around {
  readonly within: Within;
  /** The words stand between brackets, where a lone one needs its backslash. */
  readonly bracketed: boolean;
  readonly unwrapped?: boolean;
}

/** Removes the backslashes that a marker needed, before it and in it. */
function unescapeAround(fates: Fates, { start, children }: TypedNode, kept: boolean): void {
  const { text } = fates;
  if (text.startsWith("\\:", start - 2) && text[start - 3] !== "\\") fates.add([removal(start - 2, start - 1)]);
  const words = kept ? children.filter(({ form }) => form === "text") : [];
  fates.add(loneBrackets(text, words, true).map((offset) => removal(offset - 1, offset)));
}

/** The `:del[…]` of a short replacement, which has its CIDs from the `:ins` after it. */
const isShort = (text: string, node: TypedNode | undefined): node is TypedNode =>
  node?.markers.some((marker) => !cidRange(text, marker)) === true;

function piecesOf(fates: Fates, nodes: readonly TypedNode[], around: Around): Piece[] {
  return nodes.flatMap((node, index): Piece | Piece[] => {
    const {
      start,
      end,
      children,
      markers: [marker],
    } = node;
    if (node.form === "text") return { start, end, kind: "text", unwrapped: around.unwrapped };
    const { is, within } = fates.of(node, around.within);
    const vanishes = fates.vanishes(node, around.within);
    if (is !== "stays" && !around.bracketed) unescapeAround(fates, node, is === "kept");

    const previous = nodes[index - 1];
    const partner = isShort(fates.text, previous) ? previous : undefined;
    const partnerStays =
      partner && fates.of(partner, around.within).is === "stays" && !fates.vanishes(partner, around.within);
    if (marker && partnerStays && (vanishes || is !== "stays"))
      fates.add([{ start, end: start, text: cidBraces(marker.cids) }]);

    if (vanishes) {
      // Nothing may come between the two halves of a short replacement.
      fates.add([{ ...removal(start, end), ...(partner && { closes: partner.start }) }]);
      return { start, end, kind: "gone" };
    }
    if (is === "kept" && marker?.inner) {
      fates.add(unwrap(node, marker.inner));
      return piecesOf(fates, children, { ...around, within, unwrapped: true });
    }
    const bracketed = around.bracketed || !/[*_]/.test(fates.text.charAt(start));
    const inner = piecesOf(fates, children, { within, bracketed });
    if (!marker) fates.add(lineGapCuts(fates.text, inner, false));
    return { start, end, kind: "markup" };
  });
}

export function settleLine(fates: Fates, { node, children }: TypedNode, within: Within): void {
  const [first] = children;
  const bracketed = first !== undefined && fates.text[first.start - 1] === "[";
  const pieces = piecesOf(fates, children, { within, bracketed });
  fates.add(lineGapCuts(fates.text, pieces, node.type === "paragraph" && !bracketed));
}
