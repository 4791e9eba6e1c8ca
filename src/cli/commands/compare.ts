import { resolve } from "node:path";
import { Option } from "commander";
import { cidsText } from "../../document/changes.ts";
import type { EditionOptions } from "../../edition/model.ts";
import { counted } from "../../support/counted.ts";
import type { RedlineOptions } from "../../tasks/redline.ts";
import type { Register } from "../context.ts";
import { shownPath } from "../findings-text.ts";
import { impactText } from "../impact-text.ts";
import { commaList, withEditionOptions, withExample } from "../options.ts";
import { traceText } from "../trace-text.ts";

type ReadFlags = EditionOptions & { json?: boolean };

const OUT = "the file to write: .docx, .md or .html";
const MOST_LISTED = 10;

export const traceCommand: Register = (program, context) => {
  const command = program
    .command("trace")
    .description("show what a CID changed, or which CIDs shaped a clause, definition, field or bit")
    .argument("<subject>", "a CID, an id or a printed number, ID.FIELD or ID:B19")
    .option("--json", "print JSON");
  withExample(
    withEditionOptions(command),
    "draftwright trace 145",
    "draftwright trace status.mcs",
    "draftwright trace status:B19",
  );
  command.action(async (subject: string, { json, ...edition }: ReadFlags) => {
    const { trace } = await import("../../tasks/trace.ts");
    const found = trace({ ...edition, subject, project: context.project(), progress: context.progress });
    if (json) context.printJson(found);
    else context.print(traceText(found, (file) => shownPath(resolve(context.project(), file), context.terminal.cwd)));
    if (json) context.judge(found.findings);
    else context.report(found.findings);
  });
};

export const impactCommand: Register = (program, context) => {
  const command = program
    .command("impact")
    .description("show the text, fields and example bits that CIDs change")
    .argument("<cids...>", "one or more CIDs", commaList)
    .option("--json", "print JSON");
  withExample(withEditionOptions(command), "draftwright impact 145", "draftwright impact 145,146 --json");
  command.action(async (cids: string[], { json, ...edition }: ReadFlags) => {
    const { impact } = await import("../../tasks/impact.ts");
    const found = impact({ ...edition, cids, project: context.project(), progress: context.progress });
    if (json) context.printJson(found);
    else context.print(impactText(found));
    if (json) context.judge(found.findings);
    else context.report(found.findings);
  });
};

export const redlineCommand: Register = (program, context) => {
  const command = program
    .command("redline")
    .description("write the whole draft with changes tracked")
    .addOption(new Option("--cids <cids>", "show the changes of these CIDs").argParser(commaList).conflicts("from"))
    .addOption(
      new Option("--against <cids>", "with --cids: start from these rival proposals")
        .argParser(commaList)
        .conflicts("from"),
    )
    .option("--from <draft-or-ref>", "show the changes since this draft or, if no draft has the name, git ref")
    .option("--to <draft>", "the draft to show (default: the working draft)")
    .requiredOption("--out <file>", `${OUT}; or .diff, for the change of the C header`)
    .option("--no-tags", "leave the (#CID) tags out");
  withExample(
    command,
    "draftwright redline --cids 145,146 --out 145.docx",
    "draftwright redline --cids 145@bob --against 145@alice --out rivals.docx",
    "draftwright redline --from D1.0 --out redline.docx",
  );
  command.action(async (flags: RedlineOptions) => {
    if (!flags.cids && flags.from === undefined)
      command.error("error: give either '--cids <cids>' or '--from <draft-or-ref>'");
    const { redline } = await import("../../tasks/redline.ts");
    const out = context.path(flags.out);
    const { from, to, note, cids, blocks, findings, kept } = await redline({
      ...flags,
      out,
      project: context.project(),
      progress: context.progress,
    });
    if (note) context.say(note);
    context.sayKept(kept);
    context.report(findings);
    const causes =
      cids.length === 0 ? "" : `, under ${cids.length > MOST_LISTED ? `${cids.length} CIDs` : cidsText(cids)}`;
    const changed = `${counted(blocks, "changed block")}${causes}`;
    context.print(`Wrote ${shownPath(out, context.terminal.cwd)}, from ${from} to ${to}: ${changed}.`);
  });
};

export const submissionCommand: Register = (program, context) => {
  const command = program
    .command("submission")
    .description("write a comment-resolution document")
    .argument("<name>", "of submissions/NAME.md")
    .requiredOption("--out <file>", OUT);
  withExample(command, "draftwright submission preamble --out preamble.docx");
  command.action(async (name: string, flags: { out: string }) => {
    const { submission } = await import("../../tasks/submission.ts");
    const out = context.path(flags.out);
    const { number, cids, findings, kept } = await submission({
      name,
      out,
      project: context.project(),
      progress: context.progress,
    });
    context.sayKept(kept);
    context.report(findings);
    context.print(`Wrote ${shownPath(out, context.terminal.cwd)}: ${number}, with ${counted(cids.length, "CID")}.`);
  });
};
