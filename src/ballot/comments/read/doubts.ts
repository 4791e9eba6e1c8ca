// A group's own status words fill many rows, so each word is reported once.
import type { errorAt, Finding } from "../../../document/findings.ts";
import { addTo } from "../../../support/collections.ts";
import { counted } from "../../../support/counted.ts";
import { shortList } from "../message-parts.ts";
import { rowFinding, rowText } from "../row-place.ts";
import type { CommentRow } from "./row.ts";

function alikeText(others: readonly CommentRow[]): string {
  const names = others.map(({ entry: { cid }, at }) => (cid === undefined ? rowText(at) : `CID ${cid}`));
  return others.length > 0 ? ` The same holds for ${counted(others.length, "more row")}: ${shortList(names)}.` : "";
}

/** For the rows whose status is in doubt. `outcome` ends the first sentence; `report` is `errorAt` or `warningAt`. */
export function doubtFindings(rows: readonly CommentRow[], report: typeof errorAt, outcome = ""): Finding[] {
  const groups = new Map<string | CommentRow, CommentRow[]>();
  for (const row of rows) addTo(groups, row.doubt?.words?.toLowerCase() ?? row, row);
  return [...groups.values()].flatMap((group) => {
    const [first, ...others] = group;
    if (!first?.doubt) return [];
    const { rule, message, words } = first.doubt;
    const advice =
      words === undefined ? "" : ` If "${words}" stands for a status, name it: --map-status "${words}=STATUS".`;
    const text = `${message}${outcome}.${alikeText(others)}${advice}`;
    const cids = group.flatMap(({ entry }) => entry.cid ?? []);
    return { ...rowFinding(report, rule, first.at, first.entry.cid, text), cids };
  });
}
