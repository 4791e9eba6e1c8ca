// Rows of a field table that give other uses of bits which the rows above them have already covered.
import { oneLine } from "./cells.ts";
import type { WrittenField } from "./model.ts";

const CONDITION = /\b(?:if|when|where|otherwise|else|unless|only|either|alternative\w*|depend\w+|in case)\b|=/i;

export interface Alternative {
  readonly fields: readonly WrittenField[];
  /** The rows that it stands for. */
  readonly replaced: readonly WrittenField[];
}

const ends = (fields: readonly WrittenField[]): number[] =>
  fields.flatMap(({ range }) => (range ? [range.first, range.last] : []));

function coverSameBits(a: readonly WrittenField[], b: readonly WrittenField[]): boolean {
  return [Math.min, Math.max].every((extreme) => extreme(...ends(a)) === extreme(...ends(b)));
}

/** Of an alternative, and of what it replaces. The bound keeps the search linear. */
const MOST_ROWS = 8;

/** The fewest rows at the start of `rest` that cover exactly the bits of the last of `above`. */
function alternativeAt(above: readonly WrittenField[], rest: readonly WrittenField[]): Alternative | undefined {
  if (!rest[0]?.range) return undefined;
  for (let count = 1; count <= rest.length; count++) {
    for (let back = 1; back <= Math.min(MOST_ROWS, above.length); back++) {
      const [fields, replaced] = [rest.slice(0, count), above.slice(-back)];
      if (coverSameBits(fields, replaced)) return { fields, replaced };
    }
  }
  return undefined;
}

/** Parts the fields into one run and the alternatives to stretches of it. */
export function splitAlternatives(all: readonly WrittenField[]): { main: WrittenField[]; alternatives: Alternative[] } {
  const main: WrittenField[] = [];
  const alternatives: Alternative[] = [];
  let next = 0;
  for (const [index, field] of all.entries()) {
    if (index < next) continue;
    const found = alternativeAt(main, all.slice(index, index + MOST_ROWS));
    if (found) alternatives.push(found);
    else main.push(field);
    next = index + (found?.fields.length ?? 1);
  }
  return { main, alternatives };
}

/** Whether the table shows that the overlap is meant: by a condition, "or", another group, or a shared name or cell. */
export function isMeant({ fields, replaced }: Alternative): boolean {
  const [first, other] = [fields[0], replaced[0]];
  if (first?.name === other?.name || first?.placeCells[0] === other?.placeCells[0]) return true;
  if (oneLine(first?.group) !== oneLine(other?.group) || /^or\b/i.test(oneLine(first?.nameCell))) return true;
  return [...fields, ...replaced].some(
    ({ name, placeCells, description, others = [] }) =>
      /\w \(.*\p{L}.*\)/u.test(name) ||
      [name, ...[...placeCells, description, ...others].map(oneLine)].some((text) => CONDITION.test(text)),
  );
}
