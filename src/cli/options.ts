import { type Command, InvalidArgumentError } from "commander";

/** Reads `1,2` or `1, 2`; a repeated flag adds to the list. */
export function commaList(typed: string, earlier: readonly string[] = []): string[] {
  const names = typed.split(/[\s,;]+/).filter(Boolean);
  if (names.length === 0) throw new InvalidArgumentError("It is empty.");
  return [...earlier, ...names];
}

export function wholeNumber(typed: string): number {
  if (!/^\d+$/.test(typed)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(typed);
}

/** The flags that parse into `EditionOptions`. */
export function withEditionOptions(command: Command): Command {
  return command
    .option("--draft <name>", "the draft to read (default: the working draft)")
    .option("--with <cids>", "switch these CIDs on", commaList)
    .option("--without <cids>", "switch these CIDs off", commaList);
}

export function withExample(command: Command, ...examples: string[]): Command {
  return command.addHelpText("after", `\nExample:\n${examples.map((line) => `  ${line}`).join("\n")}`);
}
