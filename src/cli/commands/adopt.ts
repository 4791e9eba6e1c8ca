import { Option } from "commander";
import { counted } from "../../support/counted.ts";
import type { AdoptOptions } from "../../tasks/adopt.ts";
import type { Register } from "../context.ts";
import { withExample } from "../options.ts";

type Flags = Pick<AdoptOptions, "tracked" | "draft" | "order" | "dryRun" | "previews"> & { json?: boolean };

export const adoptCommand: Register = (program, context) => {
  const tracked = new Option("--tracked <choice>", "what becomes of tracked changes; keep makes them proposals");
  const order = new Option("--order <order>", "the bit order of the layouts (default: as the text says, or lsb-first)");
  const command = program
    .command("adopt")
    .description("turn a Word draft into a project")
    .argument("<file>", "the .docx file")
    .argument("<folder>", "a new or empty folder")
    .addOption(tracked.choices(["accept", "reject", "keep"]))
    .option("--draft <name>", "the name of the working draft (default: as in the file, or D1.0)")
    .addOption(order.choices(["lsb-first", "msb-first"]))
    .option("--no-previews", "leave the previews of objects and metafiles to the previews command")
    .option("--dry-run", "print the report and write nothing")
    .option("--json", "print the report as JSON");
  withExample(command, "draftwright adopt Draft_D3.0.docx my-standard --tracked accept");
  command.action(async (file: string, folder: string, { json, ...flags }: Flags) => {
    const [{ adopt }, { adoptedText }] = await Promise.all([
      import("../../tasks/adopt.ts"),
      import("../adopted-text.ts"),
    ]);
    const adopted = adopt({
      ...flags,
      file: context.path(file),
      folder: context.path(folder),
      progress: context.progress,
    });
    context.judge(adopted.findings);
    if (json) context.printJson(adopted);
    else context.print(adoptedText(adopted, folder, flags.dryRun === true));
  });
};

export const previewsCommand: Register = (program, context) => {
  const command = program.command("previews").description("draw the missing previews of Word objects and metafiles");
  withExample(command, "draftwright previews");
  command.action(async () => {
    const { previews } = await import("../../tasks/previews/index.ts");
    const { files, findings } = previews({ project: context.project(), progress: context.progress });
    context.report(findings);
    context.print(
      files.length + findings.length === 0 ? "No preview is missing." : `Made ${counted(files.length, "preview")}.`,
    );
  });
};
