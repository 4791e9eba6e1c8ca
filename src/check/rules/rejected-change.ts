import { errorAt, type Finding } from "../../document/findings.ts";
import type { Rule, Subject } from "../rule.ts";

export const rejectedChange = {
  id: "rejected-change",
  check({ project: { comments, sites } }: Pick<Subject, "project">): Finding[] {
    return sites.flatMap((site) =>
      site.cids.flatMap((cid) => {
        if (comments.get(cid)?.status !== "rejected") return [];
        return errorAt(this.id, `CID ${cid} is rejected, but this change names it. "drop ${cid}" takes it out.`, site, [
          cid,
        ]);
      }),
    );
  },
} satisfies Rule;
