import type { Register } from "../context.ts";
import { withExample } from "../options.ts";
import { showRewrite, withDryRun } from "../rewrite.ts";

export const initCommand: Register = (program, context) => {
  const command = program
    .command("init")
    .description("start a small working project")
    .argument("<folder>", "a new or empty folder");
  withExample(withDryRun(command), "draftwright init my-standard");
  command.action(async (folder: string, { dryRun }: { dryRun?: boolean }) => {
    const { init } = await import("../../tasks/init.ts");
    const applied = init({ folder: context.path(folder), dryRun });
    showRewrite(context, applied, dryRun, `Started a project in ${folder}. Run "draftwright build" there.`);
  });
};
