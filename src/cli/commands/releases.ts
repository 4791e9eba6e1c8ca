import { join } from "node:path";
import { InvalidArgumentError } from "commander";
import { counted } from "../../support/counted.ts";
import type { Register } from "../context.ts";
import { shownPath } from "../findings-text.ts";
import { withExample } from "../options.ts";
import { filesText, showRewrite, withDryRun } from "../rewrite.ts";

interface Flags {
  dryRun?: boolean;
}

/** As text, so that `240.10` is line 10 and `240.1` line 1. */
function citation(typed: string): { page: number; line: number | undefined } {
  const [, page, line] = /^\s*p?\.?\s*(\d+)(?:[\s.,:/]*l?\.?\s*(\d+))?\s*$/i.exec(typed) ?? [];
  if (page === undefined) throw new InvalidArgumentError("Write the page and the line, as in 240.45.");
  return { page: Number(page), line: line === undefined ? undefined : Number(line) };
}

export const rollCommand: Register = (program, context) => {
  const command = program
    .command("roll")
    .description("release and seal the working draft, and open the next")
    .argument("<next-draft>", "the name of the next working draft");
  withExample(withDryRun(command), "draftwright roll D3.0");
  command.action(async (next: string, flags: Flags) => {
    const { roll } = await import("../../tasks/roll.ts");
    const result = roll({ ...flags, next, project: context.project(), progress: context.progress });
    const waiting = result.proposals.length > 0 ? ` Still proposed: ${counted(result.proposals.length, "CID")}.` : "";
    showRewrite(
      context,
      result,
      flags.dryRun,
      `Sealed ${result.sealed}, which releases ${counted(result.released.length, "CID")}. The working draft is ${next}.${waiting}`,
    );
  });
};

export const sealCommand: Register = (program, context) => {
  const command = program
    .command("seal")
    .description("record a released draft, so that check finds any edit to it")
    .argument("<draft>", "the released draft")
    .option("--pdf <file>", "the balloted PDF, to map its pages and lines")
    .option("--force", "seal the text as it is now, although it was edited with no CID");
  withExample(withDryRun(command), "draftwright seal D1.0 --pdf D1.0.pdf");
  command.action(async (draft: string, { pdf, ...flags }: Flags & { pdf?: string; force?: boolean }) => {
    const { seal } = await import("../../tasks/seal.ts");
    const result = await seal({
      ...flags,
      draft,
      pdf: pdf && context.path(pdf),
      project: context.project(),
      progress: context.progress,
    });
    context.report(result.findings);
    const released = result.released.length > 0 ? `, which releases ${counted(result.released.length, "CID")}` : "";
    const pages = result.pages === undefined ? "" : ` Pages mapped: ${result.pages}.`;
    showRewrite(
      context,
      result,
      flags.dryRun,
      result.files.length > 0 ? `Sealed ${draft}${released}.${pages}` : `${draft} is sealed already.`,
    );
  });
};

export const locateCommand: Register = (program, context) => {
  const command = program
    .command("locate")
    .description("find today's source line for a page and line of a released draft")
    .argument("<draft>", "a draft that was sealed with its PDF")
    .argument("<page.line>", "as a comment cites it", citation)
    .option("--json", "print JSON");
  withExample(command, "draftwright locate D1.0 240.45");
  command.action(async (draft: string, cited: ReturnType<typeof citation>, { json }: { json?: boolean }) => {
    const { locate } = await import("../../tasks/locate.ts");
    const found = locate({ ...cited, draft, project: context.project(), progress: context.progress });
    if (json) return context.printJson(found);
    context.print(`${shownPath(join(context.project(), found.file), context.terminal.cwd)}:${found.line}`);
    if (!found.exact) context.say(`The cited text has changed since ${draft}; this is the nearest place.`);
  });
};

export const bakeCommand: Register = (program, context) => {
  const command = program
    .command("bake")
    .description("remove the markers of changes released up to a draft")
    .argument("<draft>", "the oldest draft that can be built afterwards");
  withExample(withDryRun(command), "draftwright bake D2.0");
  command.action(async (draft: string, flags: Flags) => {
    const { bake } = await import("../../tasks/bake.ts");
    const result = bake({ ...flags, draft, project: context.project(), progress: context.progress });
    context.report(result.findings);
    const done =
      result.cids.length > 0
        ? `Baked in ${counted(result.cids.length, "CID")}, changing ${filesText(result)}.`
        : `No marker is left of the changes released up to ${draft}.`;
    showRewrite(context, result, flags.dryRun, done);
  });
};
