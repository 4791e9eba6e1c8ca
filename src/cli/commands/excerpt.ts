import { cidsText } from "../../document/changes.ts";
import { counted } from "../../support/counted.ts";
import type { ExcerptOptions } from "../../tasks/excerpt.ts";
import type { Register } from "../context.ts";
import { shownPath } from "../findings-text.ts";
import { commaList, withEditionOptions, withExample } from "../options.ts";

/** Unlike a list of CIDs, this one is not cut at spaces: `Table 9-4` has one. */
const subjectsIn = (typed: readonly string[]): string[] =>
  typed.flatMap((list) => list.split(/[,;]/)).flatMap((name) => name.trim() || []);

export const excerptCommand: Register = (program, context) => {
  const command = program
    .command("excerpt")
    .description("write some clauses and their comments as a Word file for a contributor to fill in")
    .argument("<subjects...>", "clauses, tables, figures or equations, by id or printed number")
    .option("--cids <cids>", "the comments to answer (default: the open ones that cite the subjects)", commaList)
    .requiredOption("--out <file>", "the .docx file to write");
  withExample(withEditionOptions(command), 'draftwright excerpt 9.4.2.1 "Table 9-4" --cids 145,146 --out 145.docx');
  command.action(async (typed: string[], flags: ExcerptOptions) => {
    const { excerpt } = await import("../../tasks/excerpt.ts");
    const out = context.path(flags.out);
    const { subjects, cids, findings, kept } = await excerpt({
      ...flags,
      subjects: subjectsIn(typed),
      out,
      project: context.project(),
      progress: context.progress,
    });
    context.sayKept(kept);
    context.report(findings);
    const comments = cids.length > 0 ? cidsText(cids) : "no comment";
    context.print(
      `Wrote ${shownPath(out, context.terminal.cwd)}: ${counted(subjects.length, "passage")}, and ${comments}.`,
    );
  });
};
