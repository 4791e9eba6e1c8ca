import { warningAt } from "../../document/findings.ts";
import type { Rule } from "../rule.ts";
import { findMojibake, mojibakeMessage } from "../text/mojibake.ts";
import { passages, placesIn } from "../texts.ts";

export const misDecoded: Rule = {
  id: "mis-decoded",
  check(subject) {
    const inText = passages(subject).flatMap((passage) => {
      const placeOf = placesIn(subject, passage);
      return findMojibake(passage.text).map((fault) =>
        warningAt(this.id, mojibakeMessage(fault), placeOf(fault.found) ?? passage.at),
      );
    });
    const inLedgers = [...subject.project.comments.values()].flatMap(({ resolution = "", at, cid }) =>
      findMojibake(resolution).map((fault) => warningAt(this.id, mojibakeMessage(fault), at, [cid])),
    );
    return [...inText, ...inLedgers];
  },
};
