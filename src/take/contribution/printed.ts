// What reading a contribution needs to know of the draft.
import { isBlankBlock } from "../../adopt/line.ts";
import type { Draft, Target, TracedDraft } from "../../edition/model.ts";
import { isWithin } from "../../edition/targets.ts";
import type { WordBlock, WordRow } from "../../office/docx/model.ts";
import { paragraphsOf } from "../../office/docx/text.ts";
import { lineKey } from "../labels.ts";
import type { PrintedUnit } from "../printed/units.ts";
import { wordKey } from "../text.ts";
import { sideText } from "./blocks.ts";

export const rowKey = ({ cells }: WordRow): string =>
  wordKey(
    cells.map(({ blocks }) => Array.from(paragraphsOf(blocks), (one) => sideText(one, "old")).join(" ")).join(" | "),
  );

export class Printed {
  readonly draft: TracedDraft;
  readonly units: readonly PrintedUnit[];
  /** The draft whose numbers the file cites. */
  readonly numbers: () => Draft;
  readonly #keys: ReadonlySet<string>;

  constructor(draft: TracedDraft, units: readonly PrintedUnit[], numbers: () => Draft) {
    this.draft = draft;
    this.units = units;
    this.numbers = numbers;
    this.#keys = new Set(units.map(({ key }) => key));
  }

  /** Whether the draft has the old words of a paragraph, or of most rows of a table. */
  has(block: WordBlock): boolean {
    if (block.type === "paragraph") return !isBlankBlock(block) && this.#keys.has(lineKey(sideText(block, "old")));
    return block.rows.filter((row) => this.#keys.has(rowKey(row))).length * 2 > block.rows.length;
  }

  /** All units, if there is no target. */
  within(target: Target | undefined): readonly PrintedUnit[] {
    if (!target) return this.units;
    const { id, kind } = target;
    return this.units.filter((unit) =>
      kind === "clause"
        ? isWithin(unit.clause, id, this.draft.targets)
        : [...unit.parents, unit.node].some((node) => "id" in node && node.id === id),
    );
  }
}
