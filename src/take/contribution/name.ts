import { rivalName } from "../../define/cid-form.ts";
import type { Project, Submission } from "../../project/model.ts";
import type { TitleBlock } from "./title-block.ts";

const NAME_LENGTH = 80;

/** Safe as a file name on every system, and as the name of a rival. */
function safeName(written: string): string {
  const name = rivalName(written)
    .slice(0, NAME_LENGTH)
    .replace(/^[.-]+|[.-]+$/g, "");
  return /^(?:|con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/.test(name) ? `contribution${name && "-"}${name}` : name;
}

/** `IEEE 802.11-20/1234` and `20/1234` are one number. */
const serialOf = (number: string): string => /\d\d\/\d+$/.exec(number)?.[0] ?? number;

/**
 * The submission that has the document's number, or else one named after the file. Two contributors may return one
 * excerpt under the same file name, so a name that somebody else has gets the author's added.
 */
export function submissionName({ submissions }: Project, file: string, { number, authors }: TitleBlock): string {
  const numbered = submissions.find((known) => number !== undefined && serialOf(known.number) === serialOf(number));
  if (numbered) return numbered.name;
  const isOthers = (known: Submission): boolean =>
    (number !== undefined && known.number !== known.name) ||
    (authors.length > 0 &&
      known.authors.length > 0 &&
      !known.authors.some(({ name }) => authors.some((own) => own.name === name)));
  const stem = safeName(file.replace(/\.\w+$/, ""));
  const signed = safeName(`${stem}-${authors[0]?.name ?? number}`);
  for (let count = 0; ; count++) {
    const name = count === 0 ? stem : count === 1 ? signed : `${signed}-${count}`;
    const known = submissions.find((one) => rivalName(one.name) === name);
    if (!known || !isOthers(known)) return known?.name ?? name;
  }
}
