// Edits of what a definition prints, other than its strings: widths, fields, positions, totals and example bits.
import type { Embed } from "../../document/source-nodes.ts";
import type { Edit } from "../edits.ts";
import type { Placing } from "./context.ts";
import { cannotPlace, type Outcome } from "./placement.ts";

/** The parts of a box, by the index of their cell. */
const BOX_PARTS = ["position", "name", "width"] as const;

/** What the cell around an edit shows of its field. */
export function partEdited({ within }: Edit, { matching }: Placing): string | undefined {
  if (!within) return undefined;
  return within.row.source
    ? matching.cells.get(within.cell)?.node?.holds
    : BOX_PARTS[within.row.cells.indexOf(within.cell)];
}

/** The edits are those of one change in one line, or one edit of another kind. Undefined leaves words to their string. */
export function placeInDefinition(edits: readonly Edit[], { id }: Embed, placing: Placing): Outcome[] | undefined {
  const [edit] = edits;
  const file = placing.matching.draft.edition.definitions.get(id)?.at.file;
  const part = edit && partEdited(edit, placing);
  if (part === "position" || part === "total" || part === "bits") return [{ edits, splices: [] }];
  if (part === "width" || edit?.kind === "rows" || edit?.kind === "columns")
    cannotPlace(`This changes the shape of the definition "${id}". Edit ${file}.`);
  return undefined;
}
