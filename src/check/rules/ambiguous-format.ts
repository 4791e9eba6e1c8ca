import { inEdition } from "../../changes/findings.ts";
import { sitesOfChange } from "../../changes/sites.ts";
import { ambiguitiesOf } from "../../define/descriptor/ambiguities.ts";
import { errorAt, type Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { unexportedIn } from "../inner-layouts.ts";
import { compatibleSets, culprits, pendingChanges } from "../proposals.ts";
import type { Rule } from "../rule.ts";

const RULE = "ambiguous-format";

function findingsIn({ definitions }: Edition, ids: Iterable<string>): Finding[] {
  return [...ids].flatMap((id) => {
    const definition = definitions.get(id)?.definition;
    if (definition?.kind !== "layout") return [];
    const inner = unexportedIn(definition.descriptor, definitions).map(({ key, field }) => ({
      key,
      layout: field.layout,
    }));
    return [{ key: undefined, layout: definition.descriptor }, ...inner].flatMap(({ key, layout }) =>
      ambiguitiesOf(layout).map((found) =>
        errorAt(RULE, `In the layout "${layout.id}": ${found.message}`, definitions.fieldPlace(id, key ?? found.key)),
      ),
    );
  });
}

/** What these proposals bring together, such as one Element ID twice. */
function broughtBy(edition: Edition, changes: readonly Cids[], known: ReadonlySet<string>): Finding[] {
  const fresh = (some: readonly Cids[]): Finding[] => {
    const other = edition.switched(some.flat(), true);
    return findingsIn(other, other.definitions.changedFrom(edition.definitions)).filter(
      ({ message }) => !known.has(message),
    );
  };
  return fresh(changes).map((found) => {
    const cids = culprits(changes, (some) => fresh(some).some(({ message }) => message === found.message)).flat();
    return inEdition({ ...found, cids }, edition.switched(cids, true).selection.label, []);
  });
}

export const ambiguousFormat: Rule = {
  id: RULE,
  check({ edition, project }) {
    const { all } = edition.definitions;
    const own = findingsIn(edition, all.keys());
    const hasFrames = [...all.values()].some(
      ({ definition }) => definition.kind === "layout" && definition.descriptor.isFrame,
    );
    if (!hasFrames) return own;
    const isInCode = (change: Cids): boolean =>
      sitesOfChange(project, change).some(({ file }) => project.modules.sources.has(file));
    const pending = pendingChanges(edition).filter(isInCode);
    const known = new Set(own.map(({ message }) => message));
    return [
      ...own,
      ...compatibleSets(pending).flatMap((set) => (set.length > 0 ? broughtBy(edition, set, known) : [])),
    ];
  },
};
