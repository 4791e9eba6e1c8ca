import type { WordBlock } from "../../office/docx/model.ts";
import { addTo } from "../../support/collections.ts";
import { labelledRuns } from "../line.ts";
import { findCaptions } from "./captions.ts";
import { joinContinued } from "./continued.ts";
import { readEquation } from "./equations.ts";
import { findHeadings } from "./headings.ts";
import { type Entry, isEntry, type Notes, noteAt, type Part } from "./model.ts";
import { unwrap } from "./unwrap.ts";

interface Outline {
  readonly parts: Part[];
  /** The `numberKey`s that several entries had, to which no typed reference is certain. */
  readonly repeated: ReadonlySet<string>;
}

export const numberKey = ({ kind, number }: Pick<Entry, "kind" | "number">): string => `${kind} ${number}`;

/** A heading keeps its number in its title; anything else goes back to the blocks that it was. */
function withoutNumber(entry: Entry): Part[] {
  if (entry.kind !== "clause") return entry.source;
  const title = entry.source.flatMap((block) => (block.type === "paragraph" ? labelledRuns(block) : []));
  return [{ ...entry, number: "", annex: undefined, title }];
}

/** Finds the headings, captions and numbered equations. A draft has each number once, so a repeated one stays text. */
export function readOutline(body: readonly WordBlock[], notes: Notes): Outline {
  const continued = new Set<string>();
  const joined = joinContinued(unwrap(body), (caption) => continued.add(numberKey(caption)));
  const found = findCaptions(findHeadings(joined), notes);
  const seen = new Set<string>();
  const repeated = new Set<string>();
  const parts = found.flatMap((block): Part | Part[] => {
    const part = (block.type === "paragraph" && readEquation(block)) || block;
    if (!isEntry(part) || !part.number || part.revision?.kind === "ins") return part;
    if (continued.delete(numberKey(part))) {
      const message = `${part.label} ${part.number} is one table again, without its "(continued)" captions and their header rows.`;
      addTo(notes, part, noteAt(part, { kind: "dropped", message }));
    }
    if (!seen.has(numberKey(part))) {
      seen.add(numberKey(part));
      return part;
    }
    repeated.add(numberKey(part));
    const plain = withoutNumber(part);
    const message = `An earlier ${part.kind} has the number ${part.number} too.`;
    const phrase = part.kind === "clause" || !part.label ? part.number : `${part.label} ${part.number}`;
    if (plain[0]) addTo(notes, plain[0], { kind: "number", message, phrase });
    return plain;
  });
  return { parts, repeated };
}
