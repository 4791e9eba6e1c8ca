import { warningAt } from "../../document/findings.ts";
import type { Rule } from "../rule.ts";
import { findMojibake, mojibakeMessage } from "../text/mojibake.ts";
import { placesIn } from "../text/places.ts";

export const misDecoded: Rule = {
  id: "mis-decoded",
  check(subject) {
    const inText = subject.lines().flatMap((line) => {
      const placeOf = placesIn(subject, line);
      return findMojibake(line.text).map((fault) =>
        warningAt(this.id, mojibakeMessage(fault), placeOf(fault.found) ?? line.at),
      );
    });
    const inLedgers = [...subject.project.comments.values()].flatMap(({ resolution = "", at, cid }) =>
      findMojibake(resolution).map((fault) => warningAt(this.id, mojibakeMessage(fault), at, [cid])),
    );
    return [...inText, ...inLedgers];
  },
};
