import { errorAt, type Finding } from "../../document/findings.ts";
import { rerun } from "../../edition/edition.ts";
import type { Vector } from "../../edition/model.ts";
import type { Rule, Subject } from "../rule.ts";

const outcome = (vector: Vector | undefined): string =>
  JSON.stringify([vector?.input, vector?.run?.output, vector?.error]);

export const unstableExample = {
  id: "unstable-example",
  check({ edition }: Pick<Subject, "edition">): Finding[] {
    const again = rerun(edition);
    return edition.vectors.flatMap((vector) => {
      if (outcome(vector) === outcome(again.vector(vector.id))) return [];
      const message = `The example "${vector.id}" differs from run to run. It must not depend on the time or on random numbers.`;
      return errorAt(this.id, message, vector.at);
    });
  },
} satisfies Rule;
