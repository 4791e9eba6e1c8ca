import { cidsText } from "../../document/changes.ts";
import type { Register } from "../context.ts";
import { commaList, withExample } from "../options.ts";
import { filesText, showRewrite, withDryRun } from "../rewrite.ts";

interface Flags {
  dryRun?: boolean;
}

export const recordCommand: Register = (program, context) => {
  const command = program
    .command("record")
    .description("turn uncommitted edits into changes marked with these CIDs")
    .argument("<cids...>", "the comments that the edits answer", commaList)
    .option("--from <git-ref>", "the commit that the edits were made to (default: HEAD)")
    .option("--name <name>", "name the change in the config, so that its markers cite @name");
  withExample(withDryRun(command), "draftwright record 145", "draftwright record 24506,24507 --dry-run");
  command.action(async (cids: string[], flags: Flags & { from?: string; name?: string }) => {
    const { record } = await import("../../tasks/record.ts");
    const result = record({ ...flags, cids, project: context.project(), progress: context.progress });
    context.report(result.findings);
    if (result.files.length === 0) {
      context.print(
        `There is nothing to record: the text has no unmarked edit since ${flags.from ?? "the last commit"}.`,
      );
      if (flags.from === undefined)
        context.say('For an edit that is committed already, name an older commit with "--from GIT_REF".');
      return;
    }
    showRewrite(context, result, flags.dryRun, `Recorded ${cidsText(result.cids)} in ${filesText(result)}.`);
    if (result.name !== undefined) context.say(`Its markers cite it as @${result.name}, which draft.config.ts lists.`);
    if (!result.on && !flags.dryRun)
      context.say(
        `The change is a proposal, so "build" leaves it out until a motion approves it. See it with "build --with ${result.cids.join()}".`,
      );
  });
};

export const dropCommand: Register = (program, context) => {
  const command = program
    .command("drop")
    .description("take the changes of proposals out again")
    .argument("<cids...>", "the comments whose changes go", commaList);
  withExample(withDryRun(command), "draftwright drop 145");
  command.action(async (cids: string[], flags: Flags) => {
    const { drop } = await import("../../tasks/drop.ts");
    const result = drop({ ...flags, cids, project: context.project(), progress: context.progress });
    context.report(result.findings);
    showRewrite(
      context,
      result,
      flags.dryRun,
      result.files.length > 0 ? `Dropped ${cidsText(cids)} from ${filesText(result)}.` : "There is nothing to drop.",
    );
  });
};

export const motionCommand: Register = (program, context) => {
  const command = program
    .command("motion")
    .description("mark the resolutions of a submission as approved")
    .argument("<number>", "the number of the motion")
    .argument("<submission>", "the name of a file in submissions/")
    .option("--except <cids>", "leave these CIDs out", commaList);
  withExample(withDryRun(command), "draftwright motion 17 preamble", "draftwright motion 17 preamble --except 872,873");
  command.action(async (number: string, submission: string, flags: Flags & { except?: string[] }) => {
    const { motion } = await import("../../tasks/motion.ts");
    const result = motion({ ...flags, number, submission, project: context.project(), progress: context.progress });
    context.report(result.findings);
    const done =
      result.cids.length > 0 ? `Motion ${number} approves ${cidsText(result.cids)}.` : "There is nothing to approve.";
    showRewrite(context, result, flags.dryRun, done);
  });
};
