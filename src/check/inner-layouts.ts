import { nestedIn } from "../define/descriptor/kinds.ts";
import type { LayoutDescriptor, NestedField } from "../define/descriptor/types.ts";
import type { Definitions } from "../project/modules/definitions.ts";

interface InnerLayout {
  /** Of the outermost layout's member that holds it. */
  readonly key: string;
  readonly field: NestedField;
}

/** The layouts inside one, at any depth, that no file exports. A finding about them can only point at their holder. */
export function unexportedIn(
  layout: LayoutDescriptor,
  definitions: Definitions,
  seen = new Set<LayoutDescriptor>(),
): InnerLayout[] {
  return nestedIn(layout).flatMap(({ key, field }) => {
    if (seen.has(field.layout) || definitions.get(field.layout.id)?.definition.kind === "layout") return [];
    seen.add(field.layout);
    return [{ key, field }, ...unexportedIn(field.layout, definitions, seen).map((inner) => ({ ...inner, key }))];
  });
}
