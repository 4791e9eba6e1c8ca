import { errorAt } from "../../../document/findings.ts";
import { bitFaults } from "../../../office/docx/bits/faults.ts";
import { capitalised } from "../../../support/capitalised.ts";
import { rowText } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";

export const bitRange: AuditRule = ({ bitTables, file }) =>
  bitTables.flatMap(({ label, layouts, abridged, cids }) =>
    layouts.flatMap((layout) =>
      bitFaults(layout)
        .filter(({ kind }) => kind !== "gap" || !abridged)
        .map(({ kind, row, message }) => {
          const where = capitalised(rowText({ label, row })) + (layout.label ? ` (${layout.label})` : "");
          return errorAt(`bit-${kind}`, `${where}: ${message}`, file, cids);
        }),
    ),
  );
