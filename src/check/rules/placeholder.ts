import { type Finding, type Place, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Project } from "../../project/model.ts";
import { pinpoint, sourceLines } from "../../project/pinpoint.ts";
import type { Rule, Subject } from "../rule.ts";
import { findPlaceholders } from "../text/placeholders.ts";
import { placesIn } from "../text/places.ts";

const RULE = "placeholder";

const warning = (found: string, at: Place, cids?: Cids): Finding =>
  warningAt(RULE, `"${found}" is a placeholder.`, at, cids);

function inText(subject: Subject): Finding[] {
  return subject.lines().flatMap((line) => {
    const placeOf = placesIn(subject, line);
    const found = [line.text, ...line.formulas].flatMap(findPlaceholders);
    return found.map((one) => warning(one, placeOf(one) ?? line.at));
  });
}

/** Only a missing document number counts: a resolution may well speak of the TBD that it removes. */
function inResolutions({ comments }: Project): Finding[] {
  return [...comments.values()].flatMap(({ resolution = "", at, cid }) =>
    findPlaceholders(resolution)
      .filter((found) => /xx/i.test(found))
      .map((found) => warning(found, at, [cid])),
  );
}

function inDocumentNumbers({ submissions, files }: Project): Finding[] {
  return submissions.flatMap(({ number, file }) =>
    findPlaceholders(number).map((found) =>
      warning(found, pinpoint(files, { file, line: 1, endLine: sourceLines(files, file).length }, found)),
    ),
  );
}

export const placeholder: Rule = {
  id: RULE,
  check: (subject) => [...inText(subject), ...inResolutions(subject.project), ...inDocumentNumbers(subject.project)],
};
