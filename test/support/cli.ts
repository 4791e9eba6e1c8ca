import { Readable } from "node:stream";
import { run } from "../../src/cli/run.ts";

/** Runs the command line in this process, as if typed in `cwd`. */
export async function cli(cwd: string, args: string[], input = "") {
  let stdout = "";
  let stderr = "";
  const status = await run(args, {
    cwd,
    input: () => Readable.from([Buffer.from(input)]),
    out: (text) => {
      stdout += text;
    },
    err: (text) => {
      stderr += text;
    },
    interactive: false,
  });
  return { status, stdout, stderr };
}
