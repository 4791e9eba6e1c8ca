import { findMojibake, mojibakeMessage } from "../../../check/text/mojibake.ts";
import { warningAt } from "../../../document/findings.ts";
import { rowFinding } from "../../comments/row-place.ts";
import { type AuditRule, passageFinding } from "../audited.ts";

const messagesFor = (text: string): string[] => [...new Set(findMojibake(text).map(mojibakeMessage))];

export const misDecoded: AuditRule = (audited) => [
  ...audited.rows.flatMap(({ entry: { cid, commenter, comment, proposed, resolution }, at }) =>
    messagesFor([commenter, comment, proposed, resolution].join("\n")).map((message) =>
      rowFinding(warningAt, "mis-decoded", at, cid, message),
    ),
  ),
  ...audited.passages.flatMap((passage) =>
    messagesFor(passage.text).map((message) => passageFinding(warningAt, "mis-decoded", audited, passage, message)),
  ),
];
