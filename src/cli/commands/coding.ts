import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Json } from "../../define/model.ts";
import { messageOf, refuse } from "../../document/findings.ts";
import type { EditionOptions } from "../../edition/model.ts";
import type { Context, Register } from "../context.ts";
import { type JsonLine, jsonValues } from "../json-values.ts";
import { withEditionOptions, withExample } from "../options.ts";

const LINES_PER_WRITE = 500;

function answer(input: JsonLine, convert: (value: unknown) => Json): { output: Json } | { error: string } {
  if ("error" in input) return input;
  try {
    return { output: convert(input.value) };
  } catch (thrown) {
    return { error: messageOf(thrown) };
  }
}

/** One line out for each value in, so that the two stay aligned. */
async function convertAll(context: Context, file: string, convert: (value: unknown) => Json): Promise<void> {
  const name = file === "-" ? "standard input" : file;
  const bytes = file === "-" ? await buffer(context.terminal.input()) : readFileSync(context.path(file));
  if (bytes.toString().trim() === "") refuse("input", `There is no JSON in ${name}.`);
  const inputs = jsonValues(bytes);
  for (let start = 0; start < inputs.length; start += LINES_PER_WRITE) {
    const lines = inputs.slice(start, start + LINES_PER_WRITE).map((input) => {
      const result = answer(input, convert);
      if ("output" in result) return JSON.stringify(result.output);
      context.say(`${name}:${input.line}: error: ${result.error}`);
      context.status = 1;
      return JSON.stringify({ error: result.error });
    });
    context.terminal.out(`${lines.join("\n")}\n`);
  }
}

const DIRECTIONS = [
  { name: "encode", task: "encoder", does: "turn field values into bits", input: '{"station": 1441, "mcs": 9}' },
  { name: "decode", task: "decoder", does: "turn bits or hex into field values", input: '{"hex": "a1 4d"}' },
] as const;

export const codingCommands: Register = (program, context) => {
  for (const { name, task, does, input } of DIRECTIONS) {
    const command = program
      .command(name)
      .description(does)
      .argument("<id>", "a layout or codec")
      .argument("[file]", "one JSON value, or one on each line (default: standard input)");
    if (name === "decode") command.option("--fields", 'print {"values", "fields"}, with the place of each field');
    withExample(withEditionOptions(command), `echo '${input}' | draftwright ${name} status`);
    command.action(async (id: string, file: string | undefined, flags: EditionOptions & { fields?: boolean }) => {
      const tasks = await import("../../tasks/coding.ts");
      await convertAll(context, file ?? "-", tasks[task]({ ...flags, project: context.project(), id }));
    });
  }
};
