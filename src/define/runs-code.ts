import { nestedIn } from "./descriptor/kinds.ts";
import type { LayoutDescriptor } from "./descriptor/types.ts";
import type { Definition } from "./model.ts";

const hasRules = (layout: LayoutDescriptor): boolean =>
  layout.rules.length > 0 || nestedIn(layout).some(({ field }) => hasRules(field.layout));

/** All that a layout does, but for its rules, is in its descriptor. */
export function runsCode(definition: Definition): boolean {
  return definition.kind === "layout" ? hasRules(definition.descriptor) : definition.kind === "codec";
}
