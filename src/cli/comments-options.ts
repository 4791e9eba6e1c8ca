import { type Command, InvalidArgumentError } from "commander";
import { commaList } from "./options.ts";

export type Pairs = Readonly<Record<string, string>>;

export function keyValue(typed: string, earlier: Pairs = {}): Pairs {
  const [, key, value = ""] = /^([^=]+)=(.*)$/s.exec(typed) ?? [];
  if (key === undefined) throw new InvalidArgumentError("It must be KEY=VALUE.");
  return { ...earlier, [key.trim()]: value };
}

/** `cid=Nr,comment=Text`: a comma starts the next pair only before a key, as headings have commas too. */
const columnPairs = (typed: string, earlier: Pairs = {}): Pairs =>
  typed.split(/,(?=\s*\w+=)/).reduce((pairs, pair) => keyValue(pair, pairs), earlier);

/** `Done=accepted,No change=rejected`: a comma starts the next pair only after a status, as words have commas too. */
const statusPairs = (typed: string, earlier: Pairs = {}): Pairs =>
  typed.split(/(?<==[\w ]+),/).reduce((pairs, pair) => keyValue(pair, pairs), earlier);

export function withFilters(command: Command): Command {
  return command
    .option("--status <list>", "only these of open,accepted,revised,rejected", commaList)
    .option("--clause <list>", "only these clauses and their subclauses", commaList)
    .option("--assignee <name>", 'only those of this assignee ("" for nobody)')
    .option("--text <words>", "only this CID, or those with these words in their text or commenter")
    .option("--category <name>", "only the technical, editorial or general ones")
    .option("--draft <name>", "only those on this draft");
}

export function withTableChoice(command: Command): Command {
  return command
    .option("--sheet <name>", "the sheet that holds the comments")
    .option("--map <key=column>", "the heading or letter of a key's column; may be repeated", columnPairs)
    .option("--map-status <words=status>", 'what the file means by words such as "Done"; may be repeated', statusPairs);
}
