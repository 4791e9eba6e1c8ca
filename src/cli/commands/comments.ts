import { Option } from "commander";
import { counted } from "../../support/counted.ts";
import type { ExportCommentsOptions } from "../../tasks/comments/export.ts";
import type { ImportCommentsOptions } from "../../tasks/comments/import.ts";
import type { ListCommentsOptions, ListedComments } from "../../tasks/comments/list.ts";
import { keyValue, type Pairs, withFilters, withTableChoice } from "../comments-options.ts";
import { commentsText, groupsText, progressText, tallyText } from "../comments-text.ts";
import type { Context, Register } from "../context.ts";
import { shownPath } from "../findings-text.ts";
import { commaList, wholeNumber, withExample } from "../options.ts";
import { showRewrite, withDryRun } from "../rewrite.ts";

interface ListFlags extends ListCommentsOptions {
  json?: boolean;
  progress?: boolean;
}

const GROUPS_NAMED = 5;

const importCommand: Register = (comments, context) => {
  const command = comments
    .command("import")
    .description("merge a comment file into the project")
    .argument("<file>", "a .csv, .xlsx, .xls or .docx file")
    .option("--draft <name>", "the draft commented on")
    .option("--first-cid <number>", "where to start numbering rows that have no CID", wholeNumber)
    .addOption(new Option("--prefer <side>", "who wins a conflict").choices(["file", "project"]));
  withExample(
    withDryRun(withTableChoice(command)),
    "draftwright comments import ballot.xlsx --draft D1.0",
    'draftwright comments import review.csv --first-cid 2001 --map comment="Problem found"',
  );
  command.action(async (file: string, flags: ImportCommentsOptions) => {
    const { importComments } = await import("../../tasks/comments/import.ts");
    const done = importComments({
      ...flags,
      project: context.project(),
      file: context.path(file),
      progress: context.progress,
    });
    context.say(done.notes.join("\n"));
    context.report(done.findings);
    const counts = `${done.added.length} added, ${done.updated.length} updated, ${done.unchanged.length} unchanged`;
    showRewrite(
      context,
      done,
      flags.dryRun,
      done.files.length > 0 ? `${counts}: ${done.files.join(", ")}` : `${counts}.`,
    );
  });
};

function showDuplicates(context: Context, { duplicates }: ListedComments, json?: boolean): void {
  if (json) context.printJson(duplicates);
  else context.print(duplicates.length > 0 ? groupsText(duplicates) : "No comments look alike.");
}

function showList(context: Context, { comments, progress, duplicates }: ListedComments): void {
  if (comments.length > 0) context.print(`${commentsText(comments)}\n`);
  context.print(tallyText(progress.all));
  if (duplicates.length === 0) return;
  const named = duplicates.slice(0, GROUPS_NAMED).map((group) =>
    group
      .slice(0, GROUPS_NAMED)
      .map(({ cid }) => cid)
      .join(" ≈ "),
  );
  context.print(
    `Likely duplicates: ${named.join("; ")}. --duplicates shows all (${counted(duplicates.length, "group")}).`,
  );
}

const listCommand: Register = (comments, context) => {
  const command = withFilters(
    comments.command("list").description("list comments, their progress or their likely duplicates"),
  )
    .option("--progress", "count by clause and assignee")
    .addOption(new Option("--duplicates", "show the comments that have nearly the same words").conflicts("progress"))
    .option("--json", "print JSON");
  withExample(command, "draftwright comments list --status open --clause 27.3", "draftwright comments list --progress");
  command.action(async ({ json, progress, duplicates, ...filter }: ListFlags) => {
    const { listComments } = await import("../../tasks/comments/list.ts");
    const listed = listComments({
      ...filter,
      project: context.project(),
      duplicates: duplicates ?? !(json || progress),
    });
    context.report(listed.findings);
    if (duplicates) showDuplicates(context, listed, json);
    else if (json) context.printJson(progress ? listed.progress : listed.comments);
    else if (progress) context.print(progressText(listed.progress));
    else showList(context, listed);
  });
};

const setCommand: Register = (comments, context) => {
  const command = comments
    .command("set")
    .description("assign and resolve comments in bulk")
    .argument("<cids>", "such as 145,146 or 100..120", commaList)
    .argument("<key=value...>", "ledger keys; an empty value removes the key", keyValue);
  withExample(
    withDryRun(command),
    'draftwright comments set 100..120 assignee="Editor 1"',
    'draftwright comments set 145,146 status=revised resolution="Make the changes in {submission}."',
  );
  command.action(async (cids: string[], values: Pairs, { dryRun }: { dryRun?: boolean }) => {
    const { setComments } = await import("../../tasks/comments/set.ts");
    const done = setComments({ project: context.project(), cids, values, dryRun });
    context.report(done.findings);
    showRewrite(context, done, dryRun, `Updated ${counted(done.updated.length, "comment")}.`);
  });
};

const exportCommand: Register = (comments, context) => {
  const command = comments
    .command("export")
    .description("write the comments for Excel, or fill in the ballot's own workbook")
    .requiredOption("--out <file>", "an .xlsx or .csv file")
    .option("--into <original>", "write a copy of this workbook with the dispositions filled in");
  withExample(
    withFilters(withTableChoice(command)),
    "draftwright comments export --out comments.xlsx",
    "draftwright comments export --into ballot.xlsx --out upload.xlsx",
  );
  command.action(async (flags: ExportCommentsOptions) => {
    const { exportComments } = await import("../../tasks/comments/export.ts");
    const [out, into] = [context.path(flags.out), flags.into && context.path(flags.into)];
    const { cids, findings, kept } = exportComments({ ...flags, project: context.project(), out, into });
    context.sayKept(kept);
    context.report(findings);
    const what = into ? `Filled in ${counted(cids.length, "disposition")}` : `Wrote ${counted(cids.length, "comment")}`;
    context.print(`${what}: ${shownPath(out, context.terminal.cwd)}`);
  });
};

export const commentsCommand: Register = (program, context) => {
  const comments = program.command("comments").description("import, list, resolve and export ballot comments");
  for (const register of [importCommand, listCommand, setCommand, exportCommand]) register(comments, context);
};
