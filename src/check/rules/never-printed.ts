import type { Definition, FieldShape } from "../../define/model.ts";
import { warningAt } from "../../document/findings.ts";
import { walkSource } from "../../document/walk-source.ts";
import { addTo } from "../../support/collections.ts";
import type { Rule, Subject } from "../rule.ts";

function printedIds({ draft, edition, project }: Subject): Set<string> {
  const printed = new Set(draft.uses.map(({ id }) => id));
  // Text that is switched off, and a submission's discussion, print it in their own edition.
  const texts = [
    ...project.clauses.map(({ blocks }) => blocks),
    ...project.submissions.map(({ discussion }) => discussion),
  ];
  for (const blocks of texts) {
    walkSource(blocks, (node) => {
      if (node.type === "embed") printed.add(node.id);
      if (node.type === "value") printed.add(node.path.split(".")[0] ?? "");
    });
  }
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
    for (const { index } of field.key.matchAll(/\./g))
      addTo(byPrefix, field.key.slice(0, index), describe(field.key.slice(index + 1), field));
  }
  return [...byPrefix.values()].map((described) => described.join());
}

export const neverPrinted: Rule = {
  id: "never-printed",
  check(subject) {
    const { definitions } = subject.edition;
    const printed = printedIds(subject);
    const nested = new Set(
      [...printed].flatMap((id) => fieldLists(definitions.get(id)?.definition)).flatMap(nestedLayouts),
    );
    const isNested = (fields: readonly FieldShape[]): boolean =>
      nested.has(fields.map((field) => describe(field.key, field)).join());
    return [...definitions.all].flatMap(([id, { definition, at }]) => {
      if (printed.has(id) || definition.kind === "codec" || fieldLists(definition).some(isNested)) return [];
      return warningAt(this.id, `The ${definition.kind} "${id}" is defined, but no clause prints it.`, at);
    });
  },
};
