// Which `cid()` calls could alter what an encoder does without any definition's data showing it.
import type { Definition } from "../../define/model.ts";
import { runsCode } from "../../define/runs-code.ts";
import type { Site } from "../../project/site.ts";
import { analysisOf } from "../analysis.ts";
import type { Comparison } from "../comparison.ts";
import { holds } from "../sites.ts";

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
