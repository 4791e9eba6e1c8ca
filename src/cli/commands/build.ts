import { InvalidArgumentError } from "commander";
import { DEFAULT_FORMATS, FORMATS, type Format, isFormat } from "../../define/formats.ts";
import type { BuildOptions } from "../../tasks/build.ts";
import type { Register } from "../context.ts";
import { shownPath } from "../findings-text.ts";
import { commaList, withEditionOptions, withExample } from "../options.ts";

function formatList(typed: string, earlier: readonly Format[] = []): Format[] {
  const names = commaList(typed.toLowerCase());
  if (!names.every(isFormat)) throw new InvalidArgumentError(`The formats are ${FORMATS.join(", ")}.`);
  return [...earlier, ...names];
}

export const buildCommand: Register = (program, context) => {
  const command = program
    .command("build")
    .description("write the draft, its trace and its example vectors")
    .option("--out <folder>", "where to write (default: the config's out, or generated)")
    .option("--format <list>", `any of ${FORMATS.join(",")} (default: ${DEFAULT_FORMATS.join(",")})`, formatList)
    .option("--no-tags", "leave the (#CID) tags out")
    .option("--force", "overwrite output files that somebody changed");
  withExample(
    withEditionOptions(command),
    "draftwright build",
    "draftwright build --with 145 --format docx --out preview",
  );
  command.action(async ({ format, out, ...flags }: BuildOptions & { format?: Format[] }) => {
    const { build } = await import("../../tasks/build.ts");
    const folder = out === undefined ? undefined : context.path(out);
    const built = await build({
      ...flags,
      project: context.project(),
      out: folder,
      formats: format,
      progress: context.progress,
    });
    context.report(built.findings);
    for (const omission of built.omissions ?? []) context.say(omission);
    const names = new Set(built.files.map((path) => path.replace(/\/.*/, "/")));
    context.print(`Built ${built.edition} in ${shownPath(built.out, context.terminal.cwd)}: ${[...names].join(", ")}`);
  });
};
