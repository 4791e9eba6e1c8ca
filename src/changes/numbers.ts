import { compose } from "../edition/compose.ts";
import type { Draft, Edition } from "../edition/model.ts";
import { memoize } from "../support/memoize.ts";

const known = new WeakMap<Edition, Draft>();

const withoutText = (draft: Draft): Draft => ({ ...draft, document: { ...draft.document, children: [] } });

/** Spares `numbersOf` the work, for a draft that is composed anyway. */
export function keepNumbers(draft: Draft): void {
  known.set(draft.edition, withoutText(draft));
}

/** The edition's draft for its numbers and titles. The text is left out, as this lives as long as the edition. */
export function numbersOf(edition: Edition): Draft {
  return memoize(known, edition, () => withoutText(compose(edition)));
}
