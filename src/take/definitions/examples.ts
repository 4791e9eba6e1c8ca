// Keeps the examples valid where a field goes, or changes its kind.
import type { Node } from "oxc-parser";
import { keyOf } from "../../project/modules/syntax.ts";
import type { Code, Codes, Member } from "./code.ts";
import type { FieldSource } from "./layout-source.ts";

/** Where the inputs of the examples state the field's value. A record counts if it has no key that the layout lacks. */
export function statedValues({ id, key }: FieldSource, codes: Codes): { code: Code; member: Member }[] {
  const { edition } = codes.placing.matching.draft;
  const layout = edition.definitions.get(id)?.definition;
  if (layout?.kind !== "layout") return [];
  const keys = new Set([
    ...Object.keys(layout.parameters),
    ...layout.variants.flatMap(({ fields }) => fields.map((field) => field.key.split(".")[0])),
  ]);
  const using = edition.vectors.filter(
    ({ of, run }) =>
      of === id ||
      run?.streams.some(({ spans }) => spans.some((span) => span.layout === id || span.field.endsWith(`.${key}`))),
  );
  const found = new Map<Node, { code: Code; member: Member }>();
  for (const { code, options } of using.map((vector) => codes.of(vector.id))) {
    const visit = (node: Node | undefined): void => {
      const value = node?.type === "Identifier" ? code.value(code.constant(node.name)) : node;
      const members = code.members(value);
      const own = code.member(value, key);
      if (own && members.every((one) => one.node.type === "SpreadElement" || keys.has(keyOf(one.node))))
        found.set(own.node, { code, member: own });
      for (const member of members)
        visit(member.node.type === "SpreadElement" ? member.node.argument : code.valueOf(member));
    };
    visit(code.valueOf(code.member(options, "input")));
  }
  return [...found.values()];
}
