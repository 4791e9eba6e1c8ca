import { errorAt, type Finding, warningAt } from "../../document/findings.ts";
import { isApproved, ordersChange } from "../../edition/selection.ts";
import type { Rule, Subject } from "../rule.ts";

export const noChange = {
  id: "no-change",
  check({ project: { comments, sitesByCid, rivals, releases } }: Pick<Subject, "project">): Finding[] {
    const changes = (cid: string | undefined): boolean =>
      cid !== undefined && (sitesByCid.has(cid) || rivals.has(cid) || releases.baked.has(cid));
    return [...comments.values()].filter(ordersChange).flatMap((comment) => {
      const { cid, status, duplicateOf, at } = comment;
      if (changes(cid) || changes(duplicateOf)) return [];
      // Until the group has voted, the edit may simply be still to come.
      const finding = isApproved(comment) ? errorAt : warningAt;
      return finding(
        this.id,
        `CID ${cid} is ${status}, but no change names it. Make the edit, then "record ${cid}".`,
        at,
        [cid],
      );
    });
  },
} satisfies Rule;
