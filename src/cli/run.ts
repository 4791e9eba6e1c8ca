import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { errorAt, type Finding, InputError } from "../document/findings.ts";
import { isSystemError } from "../support/system-errors.ts";
import { commands } from "./commands/index.ts";
import { Context } from "./context.ts";
import type { Terminal } from "./terminal.ts";

const WRONG_USAGE = 2;

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

/** What the user can mend: their input, or a file that the system would not read or write. */
function findingsOf(thrown: unknown): readonly Finding[] | undefined {
  if (thrown instanceof InputError) return thrown.findings;
  if (isSystemError(thrown)) return [errorAt("system", thrown.message, undefined)];
  return undefined;
}

/** Runs one command line and returns its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command("draftwright")
    .description("Keeps a technical standard as code.")
    .version(version())
    .option("-C, --project <folder>", "the project (default: the nearest draft.config.ts)")
    .option("--strict", "exit with status 1 on warnings too")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .exitOverride();
  const context = new Context(terminal, () => program.opts());
  for (const register of commands) register(program, context);
  try {
    await program.parseAsync(args, { from: "user" });
    return context.status;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : WRONG_USAGE;
    const findings = findingsOf(thrown);
    if (!findings) throw thrown;
    if (args.includes("--json")) context.printJson({ findings });
    else context.report(findings);
    return 1;
  } finally {
    context.finish();
  }
}
