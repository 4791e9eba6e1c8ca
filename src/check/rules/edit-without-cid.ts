import { errorAt, type Finding } from "../../document/findings.ts";
import { ParsedSources } from "../../edition/digest/parsed-sources.ts";
import { releasedEdition } from "../../edition/digest/seal.ts";
import { readableDrafts } from "../../edition/selection.ts";
import type { Project } from "../../project/model.ts";
import { uniqueBy } from "../../support/collections.ts";
import { alterations } from "../altered.ts";
import type { Rule } from "../rule.ts";

const ID = "edit-without-cid";

export function editsWithoutCid(project: Project): Finding[] {
  const { sealed } = project.releases;
  const sources = new ParsedSources(project);
  const strays = [...sealed.values()].filter(({ draft }) => !project.config.drafts.some(({ name }) => name === draft));
  const found = readableDrafts(project)
    .toReversed()
    .flatMap((draft) => {
      const seal = sealed.get(draft);
      return (seal ? alterations(seal, releasedEdition(project, draft), sources) : []).map(({ what, at }) => {
        const message = `${what} with no CID, which alters the released ${draft}. Run "record CID" to mark the edit, or undo it.`;
        return { key: `${what} ${at?.file}:${at?.line}`, finding: errorAt(ID, message, at ?? seal?.file) };
      });
    });
  return [
    ...strays.map(({ draft, file }) =>
      errorAt("release-record", `This seals "${draft}", which is no draft in the config.`, file),
    ),
    ...uniqueBy(found, ({ key }) => key).map(({ finding }) => finding),
  ];
}

export const editWithoutCid: Rule = { id: ID, check: ({ project }) => editsWithoutCid(project) };
