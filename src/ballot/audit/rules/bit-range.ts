import { errorAt, warningAt } from "../../../document/findings.ts";
import { bitFaults } from "../../../office/docx/bits/faults.ts";
import { capitalised } from "../../../support/capitalised.ts";
import { rowText } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";

export const bitRange: AuditRule = ({ bitTables, file }) =>
  bitTables.flatMap(({ label, layouts, abridged, cids }) =>
    layouts.flatMap((layout) =>
      bitFaults(layout)
        .filter(({ kind }) => kind !== "alternative" && (kind !== "gap" || !abridged))
        .map(({ kind, row, message }) => {
          const where = capitalised(rowText({ label, row })) + (layout.label ? ` (${layout.label})` : "");
          if (kind === "repeat") {
            return warningAt(
              "bit-overlap",
              `${where}: ${message} If they are alternatives, say when each applies.`,
              file,
              cids,
            );
          }
          return errorAt(`bit-${kind}`, `${where}: ${message}`, file, cids);
        }),
    ),
  );
