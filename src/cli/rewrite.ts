import type { Command } from "commander";
import type { Applied } from "../edit/apply.ts";
import type { Context } from "./context.ts";

export function withDryRun(command: Command): Command {
  return command.option("--dry-run", "print the changes as a diff and write nothing");
}

/** Prints the diff of a dry run, or else what was done. */
export function showRewrite(context: Context, { diff }: Applied, dryRun: boolean | undefined, done: string): void {
  if (diff) context.print(diff.replace(/\n$/, ""));
  if (dryRun) context.say("Nothing was written, as this was a dry run.");
  else context.print(done);
}

export const filesText = ({ files }: Applied): string =>
  files.length > 4 ? `${files.length} files` : files.join(", ");
