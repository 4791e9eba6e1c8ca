import { warningAt } from "../../document/findings.ts";
import type { Rule } from "../rule.ts";

export const selfReference: Rule = {
  id: "self-reference",
  check(subject) {
    return subject.lines().flatMap(({ references, heading, role }) => {
      // An editing instruction names the clause that it stands in.
      const own = references.filter(
        ({ target, part }) => part === "number" && target === heading?.id && role !== "instruction",
      );
      return own.map(({ at, origin }) => warningAt(this.id, `The clause "${heading?.id}" cites itself.`, at, origin));
    });
  },
};
