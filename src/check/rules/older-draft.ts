import { readableDrafts } from "../../edition/selection.ts";
import { freshErrors } from "../other-edition.ts";
import type { Rule } from "../rule.ts";

export const olderDraft: Rule = {
  id: "older-draft",
  check({ project, edition, draft, released }) {
    const older = readableDrafts(project).filter(
      (name) => name !== project.workingDraft && name !== edition.selection.label,
    );
    return older.flatMap((name) => freshErrors(released(name), [draft]));
  },
};
