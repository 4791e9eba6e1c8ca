import { warningAt } from "../../document/findings.ts";
import type { Rule } from "../rule.ts";
import { passages, placeOf } from "../texts.ts";

export const shallInNote: Rule = {
  id: "shall-in-note",
  check(subject) {
    const message = 'A note only informs, so it cannot hold a "shall". Move the requirement into the text.';
    return passages(subject).flatMap((passage) => {
      const shall = passage.role === "note" ? /\bshall\b/i.exec(passage.text) : null;
      return shall ? warningAt(this.id, message, placeOf(subject, passage, shall[0])) : [];
    });
  },
};
