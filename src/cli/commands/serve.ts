import { type Finding, isError } from "../../document/findings.ts";
import { counted } from "../../support/counted.ts";
import type { ServeOptions } from "../../tasks/serve.ts";
import type { Register } from "../context.ts";
import { wholeNumber, withEditionOptions, withExample } from "../options.ts";

export const serveCommand: Register = (program, context) => {
  const command = program
    .command("serve")
    .description("show the review site on this machine, rebuilt on every save")
    .option("--port <number>", "the port to listen on (default: 8211, or a free one)", wholeNumber);
  withExample(withEditionOptions(command), "draftwright serve", "draftwright serve --with 145 --port 8080");
  command.action(async (flags: Omit<ServeOptions, "project">) => {
    const { serve } = await import("../../tasks/serve.ts");
    const onBuild = (findings: readonly Finding[]): void => {
      const errors = findings.filter(isError).length;
      if (findings.length > 0) context.say(context.format(findings));
      context.say(errors > 0 ? `Not built: ${counted(errors, "error")}.` : "Built.");
    };
    const { url } = await serve({ ...flags, project: context.project(), onBuild, progress: context.progress });
    context.print(`The site is at ${url} until you press Ctrl+C.`);
  });
};
