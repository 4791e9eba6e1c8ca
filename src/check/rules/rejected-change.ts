import { errorAt } from "../../document/findings.ts";
import type { Rule } from "../rule.ts";

export const rejectedChange: Rule = {
  id: "rejected-change",
  check({ project: { comments, sites } }) {
    return sites.flatMap((site) =>
      site.cids.flatMap((cid) => {
        if (comments.get(cid)?.status !== "rejected") return [];
        return errorAt(this.id, `CID ${cid} is rejected, but this change names it. "drop ${cid}" takes it out.`, site, [
          cid,
        ]);
      }),
    );
  },
};
