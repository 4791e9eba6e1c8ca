import { errorAt, warningAt } from "../../../document/findings.ts";
import { addTo, uniqueBy } from "../../../support/collections.ts";
import { excerpt } from "../../comments/message-parts.ts";
import type { CommentRow } from "../../comments/read/row.ts";
import { rowFinding } from "../../comments/row-place.ts";
import { namedCids } from "../abstract.ts";
import type { Audited, AuditRule, Passage } from "../audited.ts";
import { addressesEditor, isInstruction, ordersEdit } from "../instructions.ts";
import { taggedCids } from "../tags.ts";

/** For the rows of a table that only rejects: the instruction right below it, unless that is for other CIDs. */
function instructionsBelow({ rows, passages }: Audited): Map<CommentRow, Passage> {
  const tables = new Map<string, CommentRow[]>();
  for (const row of rows) addTo(tables, row.at.label, row);
  const below = uniqueBy(passages, ({ table = "" }) => table).filter(
    ({ text }) => isInstruction(text) && namedCids(text).length === 0,
  );
  return new Map(
    below.flatMap((passage) => {
      const own = tables.get(passage.table ?? "") ?? [];
      return own.every(({ entry }) => entry.status === "rejected") ? own.map((row) => [row, passage] as const) : [];
    }),
  );
}

function editsByCid({ passages }: Audited): Map<string | undefined, Passage> {
  const cidsOf = ({ text }: Passage): string[] => [
    ...taggedCids(text),
    ...(addressesEditor(text) && !/\breject/i.test(text) ? namedCids(text) : []),
  ];
  return new Map(passages.toReversed().flatMap((passage) => cidsOf(passage).map((cid) => [cid, passage] as const)));
}

export const rejectedEdit: AuditRule = (audited) => {
  const [below, edits] = [instructionsBelow(audited), editsByCid(audited)];
  return audited.rows.flatMap((row) => {
    const { cid, status, resolution = "" } = row.entry;
    if (status !== "rejected") return [];
    const [instruction, edit] = [below.get(row), edits.get(cid)];
    const isAddressed = addressesEditor(resolution);
    const signs = [
      (isAddressed || ordersEdit(resolution)) && "its resolution orders an edit",
      instruction && `"${excerpt(instruction.text)}" follows its table`,
      edit && `${edit.where} is an edit for it`,
    ].filter(Boolean);
    if (signs.length === 0) return [];
    const isSure = signs.length > 1 || isAddressed || edit !== undefined;
    const message = `it is rejected, yet ${signs.join(", and ")}. A comment that leads to a change is revised.`;
    return rowFinding(isSure ? errorAt : warningAt, "rejected-edit", row.at, cid, message);
  });
};
