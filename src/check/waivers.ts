import { bareCid, normalMarkerCid } from "../define/cid-form.ts";
import type { Waiver } from "../define/config.ts";
import { errorAt, type Finding } from "../document/findings.ts";
import { CONFIG_FILE } from "../project/find.ts";
import type { Project } from "../project/model.ts";
import { pinpoint } from "../project/pinpoint.ts";
import { didYouMean } from "../support/suggest.ts";

function covers({ rule, cid, file, match }: Waiver, found: Finding): boolean {
  return (
    rule === found.rule &&
    (cid === undefined ||
      found.cids.some((named) => [named, bareCid(named)].some((form) => form === normalMarkerCid(cid)))) &&
    (file === undefined || found.file === file) &&
    (match === undefined || found.message.includes(match))
  );
}

/** Drops the findings that the config waives. `idle` are the rules that did not run, whose waivers cannot be judged. */
export function applyWaivers(
  { config, files }: Project,
  findings: readonly Finding[],
  idle: (rule: string) => boolean,
): { findings: Finding[]; waived: number } {
  const { waivers = [] } = config;
  const used = new Set<Waiver>();
  const kept = findings.filter((found) => {
    const covering = waivers.filter((waiver) => covers(waiver, found));
    for (const waiver of covering) used.add(waiver);
    return covering.length === 0;
  });
  const unused = waivers
    .filter((waiver) => !used.has(waiver) && !idle(waiver.rule))
    .map(({ rule, reason }) => {
      const others = new Set(findings.map((found) => found.rule));
      const message = `This waiver of "${rule}" matches no finding. Take it out.${others.has(rule) ? "" : didYouMean(rule, others)}`;
      return errorAt("unused-waiver", message, pinpoint(files, { file: CONFIG_FILE, line: 1 }, reason.slice(0, 30)));
    });
  return { findings: [...kept, ...unused], waived: findings.length - kept.length };
}
