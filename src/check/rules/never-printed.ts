import type { Definition, FieldShape, LayoutDefinition } from "../../define/model.ts";
import { type Finding, warningAt } from "../../document/findings.ts";
import type { Definitions } from "../../project/modules/definitions.ts";
import { mentionsIn } from "../../project/sites.ts";
import { addTo } from "../../support/collections.ts";
import { unexportedIn } from "../inner-layouts.ts";
import type { Rule, Subject } from "../rule.ts";

const RULE = "never-printed";

function printedIds({ draft, edition, project }: Subject): Set<string> {
  const printed = new Set(draft.uses.map(({ id }) => id));
  // Text that is switched off, and a submission's discussion, print it in their own edition.
  const mentions = [
    ...project.clauses.flatMap((clause) => clause.mentions),
    ...project.submissions.flatMap(({ discussion }) => mentionsIn(discussion)),
  ];
  for (const { id } of mentions) printed.add(id);
  // `::rule[status]` prints every rule of that layout or codec.
  for (const { id, view } of draft.uses) {
    const owner = edition.definitions.get(id)?.definition;
    if (view === "rule" && owner && "rules" in owner) for (const rule of owner.rules) printed.add(rule.id);
  }
  return printed;
}

const fieldLists = (definition: Definition | undefined): (readonly FieldShape[])[] =>
  definition?.kind === "layout" ? definition.variants.map(({ fields }) => fields) : [];

const describe = (key: string, { name, width, text }: FieldShape): string => JSON.stringify([key, name, width, text]);

/** A nested layout leaves its fields in the outer one, under dotted keys, but not its id. */
function nestedLayouts(fields: readonly FieldShape[]): string[] {
  const byPrefix = new Map<string, string[]>();
  for (const field of fields) {
    if (field.boxed) continue;
    for (const { index } of field.key.matchAll(/\./g))
      addTo(byPrefix, field.key.slice(0, index), describe(field.key.slice(index + 1), field));
  }
  return [...byPrefix.values()].map((described) => described.join());
}

/** A box shows nothing of the fields in it, and a clause can print only what a file exports. */
function unprintable({ id, descriptor, variants }: LayoutDefinition, definitions: Definitions): Finding[] {
  const hidden = new Set(variants.flatMap(({ fields }) => fields.map(({ boxed }) => boxed)));
  return unexportedIn(descriptor, definitions).flatMap(({ key, field: { layout } }) => {
    const message = `The layout "${layout.id}" is one box in "${id}", so its fields print nowhere. Export it, and print it in a clause.`;
    return hidden.has(layout.id) ? warningAt(RULE, message, definitions.fieldPlace(id, key)) : [];
  });
}

export const neverPrinted: Rule = {
  id: RULE,
  check(subject) {
    const { definitions } = subject.edition;
    const printed = printedIds(subject);
    const nested = new Set(
      [...printed].flatMap((id) => fieldLists(definitions.get(id)?.definition)).flatMap(nestedLayouts),
    );
    const isNested = (fields: readonly FieldShape[]): boolean =>
      nested.has(
        fields
          .filter(({ boxed }) => !boxed)
          .map((field) => describe(field.key, field))
          .join(),
      );
    return [...definitions.all].flatMap(([id, { definition, at }]) => {
      if (printed.has(id)) return definition.kind === "layout" ? unprintable(definition, definitions) : [];
      if (definition.kind === "codec" || fieldLists(definition).some(isNested)) return [];
      return warningAt(this.id, `The ${definition.kind} "${id}" is defined, but no clause prints it.`, at);
    });
  },
};
