import { compose } from "../edition/compose.ts";
import { createEdition } from "../edition/edition.ts";
import type { Draft } from "../edition/model.ts";
import { once } from "../support/memoize.ts";
import { nestingsIn } from "./nestings.ts";
import { compatibleSets, pendingChanges } from "./proposals.ts";
import type { Subject } from "./rule.ts";
import { textLinesIn } from "./text/lines.ts";

/** All that the sources alone tell. `check` adds the output folder and the submissions' documents. */
export function subjectOf(draft: Draft): Subject {
  const { edition } = draft;
  const { project } = edition;
  let last: Draft | undefined;
  const proposed = once(() => {
    const [pending = []] = edition.selection.working ? compatibleSets(pendingChanges(edition)) : [];
    return pending.length > 0 ? compose(edition.switched(pending.flat(), true)) : undefined;
  });
  return {
    project,
    edition,
    draft,
    output: [],
    coverage: false,
    submitted: () => [],
    nestings: once(() => nestingsIn(project)),
    released(name) {
      if (last?.edition.selection.draft !== name) last = compose(createEdition(project, { draft: name }));
      return last;
    },
    proposed,
    lines: once(() => [draft, proposed() ?? []].flat().flatMap(({ document }) => textLinesIn(document.children))),
  };
}
