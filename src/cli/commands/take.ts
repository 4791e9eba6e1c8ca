import { cidsText } from "../../document/changes.ts";
import { counted } from "../../support/counted.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import type { TakeResult } from "../../tasks/take.ts";
import type { Register } from "../context.ts";
import { commaList, withExample } from "../options.ts";
import { filesText, showRewrite, withDryRun } from "../rewrite.ts";

interface Flags {
  cid?: string[];
  draft?: string;
  dryRun?: boolean;
  json?: boolean;
}

function summary(result: TakeResult, cids: readonly string[]): string {
  const { placed, present, unplaced, comments, resolved, files } = result;
  const sentences = [
    placed.length > 0 && `Placed ${counted(placed.length, "edit")} under ${cidsText(cids)}.`,
    comments.length > 0 && `Took ${counted(comments.length, "comment")} into the ledger: ${comments.join(", ")}.`,
    resolved.length > 0 && `Took the answers to ${cidsText(resolved)}.`,
    present.length > 0 && `The project has ${counted(present.length, "edit")} already.`,
    unplaced.length > 0 && `Left ${counted(unplaced.length, "edit")} unplaced.`,
    files.length > 0 && `Changed ${filesText(result)}.`,
  ];
  return sentences.filter(Boolean).join(" ") || "The file has no edits to take.";
}

export const takeCommand: Register = (program, context) => {
  const command = program
    .command("take")
    .description("turn the edits of a Word file into proposals")
    .argument("<file>", "a returned draft, redline, submission or excerpt, or a contributor's own .docx")
    .option("--cid <cids>", "the comments that all its edits answer (default: what the file says)", commaList)
    .option("--draft <name>", "the draft that the file was made from; its untracked edits are then taken too")
    .option("--json", "print what was placed and what was not, as JSON");
  withExample(withDryRun(command), "draftwright take returned.docx", "draftwright take bob.docx --cid 145 --dry-run");
  command.action(async (file: string, { cid, draft, dryRun, json }: Flags) => {
    const { take } = await import("../../tasks/take.ts");
    const result = take({
      project: context.project(),
      file: context.path(file),
      cids: cid,
      draft,
      dryRun,
      progress: context.progress,
    });
    const { placed, unplaced, comments, resolved, present } = result;
    context.report(result.findings);
    if (json) return context.printJson({ placed, unplaced, comments, resolved, present });
    const cids = sortedUnique(placed.flatMap((edit) => edit.cids));
    showRewrite(context, result, dryRun, summary(result, cids));
    if (cids.length > 0 && !dryRun)
      context.say(
        `These are proposals, so the working draft is as it was. See them with "redline --cids ${cids.join()}".`,
      );
  });
};
