import { Option } from "commander";
import { InputError, isError } from "../../document/findings.ts";
import { counted } from "../../support/counted.ts";
import type { CheckOptions, CheckResult } from "../../tasks/check.ts";
import type { Context, Register } from "../context.ts";
import { githubAnnotation } from "../github.ts";
import { withEditionOptions, withExample } from "../options.ts";

type Flags = CheckOptions & { json?: boolean; format: "text" | "github" };

function summary({ edition, findings, waived }: CheckResult): string {
  const errors = findings.filter(isError).length;
  const counts =
    findings.length === 0
      ? "no findings"
      : `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  return `Checked ${edition}: ${counts}${waived > 0 ? ` (${waived} waived)` : ""}.`;
}

/** A fault that stops the check is shown in the same format as any other. */
async function outcome(context: Context, options: CheckOptions): Promise<CheckResult> {
  const { check } = await import("../../tasks/check.ts");
  try {
    return await check({ ...options, out: options.out && context.path(options.out), progress: context.progress });
  } catch (thrown) {
    if (thrown instanceof InputError) return { edition: "the project", findings: thrown.findings, waived: 0 };
    throw thrown;
  }
}

export const checkCommand: Register = (program, context) => {
  const command = program
    .command("check")
    .description("regenerate everything in memory, run the rules, and compare with the output folder")
    .option("--json", "print the findings as JSON")
    .addOption(
      new Option("--format <name>", "github annotates a pull request").choices(["text", "github"]).default("text"),
    )
    .option("--out <folder>", "the output folder to compare with")
    .option("--coverage", "also report the fields, choices and rows that no example exercises");
  withExample(withEditionOptions(command), "draftwright check --strict");
  command.action(async ({ json, format, ...flags }: Flags) => {
    const project = context.project();
    const result = await outcome(context, { ...flags, project });
    const { findings } = result;
    context.judge(findings);
    if (json) return context.printJson(result);
    const workspace = process.env.GITHUB_WORKSPACE ?? context.terminal.cwd;
    const lines =
      format === "github"
        ? findings.map((found) => githubAnnotation(found, project, workspace))
        : [context.format(findings)];
    context.print([...lines, summary(result)].filter(Boolean).join("\n"));
  });
};
