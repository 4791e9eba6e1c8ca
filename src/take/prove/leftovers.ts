import { cidsText } from "../../document/changes.ts";
import { type Finding, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { FileComparison } from "../comparison.ts";
import type { Matching } from "../match/matching.ts";
import { readable } from "../text.ts";
import { itemsOf } from "../word/model.ts";

/**
 * A file adds to a proposal and takes nothing out of it, so a paragraph or row that a later revision has reworded stands
 * there twice. `cids` are those that the file adds to, and `after` is its new side in the draft with them on.
 */
export function leftovers({ flow, survey }: FileComparison, cids: Cids, after: Matching, file: string): Finding[] {
  const { project, selection } = survey.matching.draft.edition;
  const continued = cids.filter((cid) => project.sitesByCid.has(cid) && !selection.isOn([cid]));
  if (continued.length === 0) return [];
  const known = new Set([...itemsOf(flow, "now"), ...survey.matching.units].map(({ key }) => key));
  const matched = new Set(after.places.values());
  return after.units.flatMap((unit) => {
    const origin = [...unit.parents, unit.node].flatMap((node) => ("origin" in node && node.origin) || []);
    const own = continued.filter((cid) => origin.includes(cid));
    if (own.length === 0 || matched.has(unit) || known.has(unit.key)) return [];
    const advice = `If the file replaces that proposal, run "drop ${own.join()}" and take it again.`;
    return warningAt(
      "leftover",
      `${cidsText(own)} also inserts "${readable(unit.text)}", which this file lacks. ${advice}`,
      file,
    );
  });
}
