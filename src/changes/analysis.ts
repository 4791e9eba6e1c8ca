import { compose } from "../edition/compose.ts";
import type { Draft, Edition } from "../edition/model.ts";
import { once } from "../support/memoize.ts";
import { Effects } from "./effects/effects.ts";
import { Fingerprints } from "./effects/fingerprints.ts";
import { markedDefinitions } from "./effects/marked-definitions.ts";
import { Readers } from "./effects/readers.ts";
import { CallRoles } from "./impact/call-roles.ts";
import { outlineOf } from "./outline.ts";
import { groupUses } from "./uses.ts";

/** What is known about the changes of one edition. It owns every cache of this folder, and fills each on first use. */
export class Analysis {
  readonly #edition: Edition;
  readonly #fingerprints: Fingerprints;
  #numbers: Draft | undefined;
  readonly effects: Effects;
  readonly callRoles = new CallRoles();
  readonly outline = once(() => outlineOf(this.#edition));
  readonly uses = once(() => groupUses(this.numbers()));
  readonly markedDefinitions = once(() => markedDefinitions(this.#edition, this.#fingerprints));

  constructor(edition: Edition) {
    const readers = new Readers(edition);
    this.#edition = edition;
    this.#fingerprints = new Fingerprints(edition, readers);
    this.effects = new Effects(edition, readers, this.#fingerprints);
  }

  /** The edition's draft, for its numbers and titles. It has no text. */
  numbers(): Draft {
    return this.#numbers ?? this.keepNumbers(compose(this.#edition));
  }

  /** Spares `numbers` a second composition. The text is dropped, as it would live as long as the edition. */
  keepNumbers(draft: Draft): Draft {
    this.#numbers = { ...draft, document: { ...draft.document, children: [] } };
    return this.#numbers;
  }
}

/** An edition has one analysis, which tags, trace, impact, the site and `check` share. */
export const analysisOf = (edition: Edition): Analysis => edition.attached(Analysis);
