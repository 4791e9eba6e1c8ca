// Which `cid()` calls could alter what an encoder does without any definition's data showing it.
import { nestedIn } from "../../define/descriptor/kinds.ts";
import type { LayoutDescriptor } from "../../define/descriptor/types.ts";
import type { Definition } from "../../define/model.ts";
import type { Site } from "../../project/site.ts";
import { analysisOf } from "../analysis.ts";
import type { Comparison } from "../comparison.ts";
import { holds } from "../sites.ts";

const hasRules = (layout: LayoutDescriptor): boolean =>
  layout.rules.length > 0 || nestedIn(layout).some(({ field }) => hasRules(field.layout));

/** All that a layout does, but for its rules, is in its descriptor. */
function runsCode(definition: Definition): boolean {
  return definition.kind === "layout" ? hasRules(definition.descriptor) : definition.kind === "codec";
}

/** The encoders, among the definitions that were run again, whose code this call may steer. */
export function encodersSteeredBy(
  call: Site,
  { base, after: edition }: Comparison,
  rerun: readonly string[],
): string[] {
  const { modules } = edition.project;
  const source = modules.sources.get(call.file);
  const role = source && analysisOf(base).callRoles.of(call, source);
  const placed = rerun.flatMap((id) => edition.definitions.get(id) ?? []);
  const holders = placed.filter(({ at }) => holds(at, call)).map(({ definition }) => definition);
  const isShown = ({ kind }: Definition): boolean =>
    kind === "example" || kind === "figure" || (kind === "layout" && role === "data");
  if (role === "wording" || holders.some(isShown)) return [];
  const reached = modules.withImporters([call.file]);
  const suspects = holders.some(runsCode)
    ? holders
    : placed.filter(({ file }) => reached.has(file)).map(({ definition }) => definition);
  return suspects.filter(runsCode).map(({ id }) => id);
}
