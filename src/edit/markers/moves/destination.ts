import { moveMarker } from "../../../document/dialect/marker-syntax.ts";
import { matchAt } from "../../../document/dialect/syntax.ts";
import type { Cids } from "../../../document/nodes.ts";
import type { Quote } from "../../../document/source-nodes.ts";
import type { MoveScope } from "../../../project/moves/units.ts";
import { ITEM_LABEL } from "../markdown/typed-tree.ts";

/** A move's marker, with the item or row that it needs, in the place of the text that starts at `offset`. */
export function typedMove(quote: Quote, cids: Cids, scope: MoveScope, text: string, offset: number): string {
  const marker = moveMarker(quote, cids, scope);
  if (scope === "block" || scope === "sentence") return marker;
  const label = matchAt(ITEM_LABEL, text, offset);
  if (scope === "item") return `${label} ${marker}`;
  return label && /\s/.test(text.charAt(offset + label.length)) ? `${label} - ${marker}` : `| ${marker} |`;
}
