import { warningAt } from "../../document/findings.ts";
import { pinpoint } from "../../project/pinpoint.ts";
import type { Rule } from "../rule.ts";
import { findPlaceholders } from "../text/placeholders.ts";
import { passages, placeOf } from "../texts.ts";

export const placeholder: Rule = {
  id: "placeholder",
  check(subject) {
    const message = (found: string): string => `"${found}" is a placeholder.`;
    const inText = passages(subject).flatMap((passage) =>
      findPlaceholders(passage.text).map((found) =>
        warningAt(this.id, message(found), placeOf(subject, passage, found)),
      ),
    );
    const inLedgers = [...subject.project.comments.values()].flatMap(({ resolution = "", at, cid }) =>
      // A resolution may well speak of the TBD that it removes.
      findPlaceholders(resolution).flatMap((found) =>
        /x{2}/i.test(found) ? warningAt(this.id, message(found), at, [cid]) : [],
      ),
    );
    const inSubmissions = subject.project.submissions.flatMap(({ number, file }) =>
      findPlaceholders(number).map((found) =>
        warningAt(this.id, message(found), pinpoint(subject.project.files, { file, line: 1, endLine: 50 }, found)),
      ),
    );
    return [...inText, ...inLedgers, ...inSubmissions];
  },
};
