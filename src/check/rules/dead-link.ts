import { warningAt } from "../../document/findings.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Rule } from "../rule.ts";
import { placesIn } from "../text/places.ts";

export const deadLink: Rule = {
  id: "dead-link",
  check(subject) {
    const ids = new Set([...subject.draft.targets.keys(), ...(subject.proposed()?.targets.keys() ?? [])]);
    return subject.lines().flatMap((line) => {
      const placeOf = placesIn(subject, line);
      return line.links.flatMap((url) => {
        const id = url.slice(1);
        if (!url.startsWith("#") || ids.has(id)) return [];
        const message = `The link to "${url}" leads nowhere: nothing has this id.${didYouMean(id, ids)}`;
        return warningAt(this.id, message, placeOf(url) ?? line.at);
      });
    });
  },
};
