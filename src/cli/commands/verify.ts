import { Option } from "commander";
import { capitalised } from "../../support/capitalised.ts";
import { counted } from "../../support/counted.ts";
import type { VerifyFailure, VerifyOptions, VerifyResult } from "../../tasks/verify.ts";
import type { Register } from "../context.ts";
import { wholeNumber, withEditionOptions, withExample } from "../options.ts";
import { columns } from "../text-layout.ts";

const UNREACHED_SHOWN = 5;

function failureText({ direction, count, message, input, expected, answer, field }: VerifyFailure): string {
  const where = field && [`${field.name} (${field.path})`, field.table, field.clause].filter(Boolean).join(", in ");
  const rows = [
    ["Field", where],
    ["Changed by", field?.cid && `CID ${field.cid}`],
    ["Input", JSON.stringify(input)],
    ["Expected", JSON.stringify("output" in expected ? expected.output : expected)],
    ["Given", "fault" in answer ? undefined : JSON.stringify("output" in answer ? answer.output : answer)],
  ].flatMap(([name = "", text]) => (text ? [[name, text]] : []));
  const lead = "fault" in answer ? `${direction} fails` : `${direction} differs in ${counted(count, "case")}`;
  return [`${lead}: ${message}`, ...columns(rows, "  ")].join("\n");
}

function resultText(
  id: string,
  { edition, seed, legal, illegal, unreached, failures }: VerifyResult,
  hasRun: boolean,
): string {
  const tally = `${legal} legal and ${counted(illegal, "illegal case")} of "${id}" in ${edition}, from seed ${seed}`;
  const more =
    unreached.length > UNREACHED_SHOWN ? `; and ${unreached.length - UNREACHED_SHOWN} more, which --json lists` : "";
  const verdict = hasRun ? `the program ${failures.length > 0 ? "fails" : "passes"}` : "wrote";
  return [
    ...failures.map(failureText),
    ...(unreached.length > 0
      ? [`No case was found in which ${unreached.slice(0, UNREACHED_SHOWN).join("; ")}${more}.`]
      : []),
    capitalised(`${verdict} ${failures.length > 0 ? "among " : ""}${tally}.`),
  ].join("\n\n");
}

export const verifyCommand: Register = (program, context) => {
  const command = program
    .command("verify")
    .description("test somebody's encoder and decoder against the draft")
    .argument("<id>", "a layout or codec")
    .argument("[command...]", 'after "--": the program, which is given "encode ID" or "decode ID" and JSON lines')
    .option("--seed <number>", "other cases (default: 1)", wholeNumber)
    .option("--random <count>", "how many random samples to add (default: 100)", wholeNumber)
    .option("--timeout <seconds>", "how long the program may stay silent (default: 10)", wholeNumber)
    .addOption(new Option("--only <direction>", "for a program that does one of the two").choices(["encode", "decode"]))
    .option("--out <file>", "write the cases and their answers as JSON lines")
    .option("--json", "print JSON");
  withExample(
    withEditionOptions(command),
    "draftwright verify status -- ./main",
    "draftwright verify status --out cases.jsonl",
  );
  command.action(
    async (
      id: string,
      words: string[],
      { json, out, ...flags }: Omit<VerifyOptions, "project" | "id"> & { json?: boolean },
    ) => {
      const { verify } = await import("../../tasks/verify.ts");
      const place = { project: context.project(), folder: context.terminal.cwd, out: out && context.path(out) };
      const result = await verify({ ...flags, ...place, id, command: words });
      context.sayKept(result.kept);
      if (json) context.printJson(result);
      else context.print(resultText(id, result, words.length > 0));
      if (result.failures.length > 0) context.status = 1;
    },
  );
};
