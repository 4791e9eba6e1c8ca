// Gathers from a draft what the code generators are given.
import { labelOf } from "../../changes/labels.ts";
import { fieldEntries } from "../../changes/trace/history.ts";
import { bareCid } from "../../define/cid-form.ts";
import { nestedIn } from "../../define/descriptor/kinds.ts";
import type { LayoutDescriptor } from "../../define/descriptor/types.ts";
import { figureId } from "../../document/figure-ids.ts";
import { plainText } from "../../document/walk.ts";
import type { Draft } from "../../edition/model.ts";
import { printedBlocks, printedLine } from "../../edition/printed-markdown.ts";
import type { Citation, GeneratedLayout, Specification } from "../../generate/model.ts";
import { liftRules } from "../../project/lift/rules.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";

function citationOf({ edition, targets }: Draft, id: string): Citation {
  const { project, selection } = edition;
  const target = targets.get(id) ?? targets.get(figureId(id));
  const isIn = (cid: string): boolean =>
    project.releases.baked.has(cid) || (project.sitesByCid.get(cid) ?? []).some(({ cids }) => selection.isOn(cids));
  const changes = fieldEntries(edition, id, () => true).filter(({ cid }) => isIn(cid));
  const fieldCids = new Map<string, string[]>();
  for (const { cid, fields = [] } of changes) {
    // A field that only stands elsewhere, because another has grown, is as it was.
    const keys = fields.filter(({ change }) => change !== "moved").map(({ key }) => key.replace(/\..*/, ""));
    for (const key of new Set(keys)) addTo(fieldCids, key, bareCid(cid));
  }
  return {
    clause: target?.clause === undefined ? undefined : labelOf(edition, target.clause),
    table: target && labelOf(edition, target.id),
    cids: changes.map(({ cid }) => bareCid(cid)),
    fieldCids: Object.fromEntries(fieldCids),
  };
}

/** Each after those that it holds. */
function withNested(
  descriptors: Iterable<LayoutDescriptor>,
  found = new Set<LayoutDescriptor>(),
): Set<LayoutDescriptor> {
  for (const descriptor of descriptors) {
    if (!found.has(descriptor))
      withNested(
        nestedIn(descriptor).map(({ field }) => field.layout),
        found,
      ).add(descriptor);
  }
  return found;
}

export function specificationOf(draft: Draft): Specification {
  const { project, selection, definitions } = draft.edition;
  const all = [...definitions.all.values()];
  const exported = new Map(
    all.flatMap(({ definition, file }) =>
      definition.kind === "layout" ? [[definition.descriptor, file] as const] : [],
    ),
  );
  const descriptors = [...withNested(exported.keys())];
  const hasRules = descriptors.some(({ rules }) => rules.length > 0);
  const lifted = liftRules(project.modules, selection.isOn, hasRules ? exported : new Map());
  const texts = new Map<string, string>();
  const plain = (markdown: string): string =>
    memoize(texts, markdown, () =>
      plainText(markdown.includes("\n") ? printedBlocks(draft, [markdown]) : printedLine(draft, markdown)),
    );
  const layouts = descriptors.map((descriptor): GeneratedLayout => {
    const isExported = exported.has(descriptor);
    const rules = descriptor.rules.map(({ id, text }) => ({
      id,
      text: plain(text),
      ...(lifted.get(descriptor)?.get(id) ?? { obstacle: "could not be followed" }),
    }));
    return {
      descriptor,
      isExported,
      citation: isExported ? citationOf(draft, descriptor.id) : { cids: [], fieldCids: {} },
      rules,
    };
  });
  const omissions = [
    ...all.flatMap(({ definition: { kind, id } }) =>
      kind === "codec" ? `The codec "${id}" is not generated, as it is written as code.` : [],
    ),
    ...layouts.flatMap(({ descriptor, rules }) =>
      rules.flatMap((rule) =>
        "obstacle" in rule
          ? `The rule "${rule.id}" of "${descriptor.id}" is not generated, as it ${rule.obstacle}.`
          : [],
      ),
    ),
  ];
  return { title: project.config.title, edition: selection.label, layouts, omissions, plain };
}
