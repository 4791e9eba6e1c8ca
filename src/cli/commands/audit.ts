import { isError } from "../../document/findings.ts";
import { counted } from "../../support/counted.ts";
import type { AuditOptions } from "../../tasks/audit.ts";
import { withTableChoice } from "../comments-options.ts";
import type { Register } from "../context.ts";
import { shownPath } from "../findings-text.ts";
import { withExample } from "../options.ts";

export const auditCommand: Register = (program, context) => {
  const command = program
    .command("audit")
    .description("check somebody's submission or comment sheet; in a project, also what it quotes")
    .argument("<file>", "a .docx, .xlsx, .xls or .csv file")
    .option("--json", "print JSON");
  withExample(withTableChoice(command), "draftwright audit resolutions.docx");
  command.action(async (typed: string, { json, ...choice }: AuditOptions & { json?: boolean }) => {
    const { audit } = await import("../../tasks/audit.ts");
    const file = context.path(typed);
    const { findings, comments, bitTables, note } = audit({ ...choice, file, project: context.projectIfAny() });
    if (note) context.say(note);
    context.judge(findings);
    if (json) {
      const shown = shownPath(file, context.terminal.cwd);
      return context.printJson({ findings: findings.map((found) => ({ ...found, file: shown })), comments, bitTables });
    }
    if (findings.length > 0) context.print(context.format(findings));
    const errors = findings.filter(isError).length;
    const checked = `${counted(comments, "comment")} and ${counted(bitTables, "bit table or figure", "bit tables or figures")}`;
    context.print(`${counted(errors, "error")} and ${counted(findings.length - errors, "warning")} in ${checked}.`);
  });
};
