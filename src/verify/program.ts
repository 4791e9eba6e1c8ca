// Somebody's implementation: a command that takes one JSON line for each case and prints one.
import { spawn } from "node:child_process";
import { valuesOf } from "../define/form/shape.ts";
import type { Json } from "../define/model.ts";
import { refuse } from "../document/findings.ts";
import { counted } from "../support/counted.ts";
import type { Direction } from "./case.ts";

const MOST_OUTPUT = 256_000_000;
const KEPT_MESSAGES = 1000;
const SHOWN_LENGTH = 200;

export interface Program {
  readonly command: readonly string[];
  readonly id: string;
  readonly folder: string;
  /** How long it may stay silent. */
  readonly seconds: number;
  /** The values have a field called `error`, so only an answer with nothing else in it is a refusal. */
  readonly hasErrorField?: boolean;
}

export type Answer = { readonly output: Json } | { readonly error: string } | { readonly fault: string };

interface Transcript {
  readonly lines: string[];
  /** How it ended, if not in order. */
  readonly fault?: string;
}

function run(
  { command: [file = "", ...flags], id, folder, seconds }: Program,
  direction: Direction,
  inputs: readonly Json[],
): Promise<Transcript> {
  return new Promise((settle, fail) => {
    const child = spawn(file, [...flags, direction, id], { cwd: folder });
    let [output, messages, stopped]: [string, string, string | undefined] = ["", "", undefined];
    const stop = (why: string): void => {
      stopped ??= why;
      child.kill("SIGKILL");
      // A process that it has started may hold the pipes open.
      for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
    };
    const timer = setTimeout(stop, 1000 * seconds, `it hangs: no answer in ${counted(seconds, "second")}`);
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      if (text.includes("\n")) timer.refresh();
      if (output.length > MOST_OUTPUT) stop("it prints without end");
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      messages = (messages + text).slice(-KEPT_MESSAGES);
    });
    child.on("error", (thrown) => {
      clearTimeout(timer);
      fail(thrown);
    });
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      const lines = output
        .replace(/^\uFEFF/, "")
        .split(/\r?\n/)
        .filter((line) => line.trim() !== "");
      // Status 1 is what a refused line gives, but also an uncaught exception in Python or Node.
      const crashed =
        signal !== null || (status !== 0 && (status !== 1 || lines.length < inputs.length))
          ? `it crashes with ${signal ?? `status ${status}`}`
          : undefined;
      const first = lines[0] === undefined ? "" : `, starting with: ${lines[0].slice(0, SHOWN_LENGTH)}`;
      const miscounted =
        lines.length === inputs.length
          ? undefined
          : `it prints ${counted(lines.length, "line")} for ${counted(inputs.length, "case")}${first}`;
      const fault = stopped ?? crashed ?? miscounted;
      settle({ lines, fault: fault && (messages.trim() ? `${fault}. Its last messages:\n${messages.trim()}` : fault) });
    });
    // It may end before it has read everything.
    child.stdin.on("error", () => {});
    child.stdin.end(inputs.map((input) => `${JSON.stringify(input)}\n`).join(""));
  });
}

function answerIn(line: string, { hasErrorField }: Program): Answer {
  try {
    const output: Json = JSON.parse(line);
    const { error, ...others } = valuesOf(output);
    const isRefusal = hasErrorField
      ? typeof error === "string" && Object.keys(others).length === 0
      : error !== undefined && error !== null && error !== false;
    return isRefusal ? { error: typeof error === "string" ? error : JSON.stringify(error) } : { output };
  } catch {
    return { fault: `it prints what is not JSON: ${line.slice(0, SHOWN_LENGTH)}` };
  }
}

/**
 * The answers in order. After a crash or a hang they end with the case that causes it, which is found by halving,
 * as a program that buffers its output does not show how far it came.
 */
export async function answersOf(program: Program, direction: Direction, inputs: readonly Json[]): Promise<Answer[]> {
  if (inputs.length === 0) return [];
  const { lines, fault } = await run(program, direction, inputs).catch((thrown: NodeJS.ErrnoException) =>
    refuse(
      "program",
      `"${program.command[0]}" cannot be started (${thrown.code}). Give the command after "--", as in: -- ./main`,
    ),
  );
  if (fault === undefined) return lines.map((line) => answerIn(line, program));
  if (inputs.length === 1) return [{ fault }];
  // The line after its last answer is the first suspect.
  const suspect = lines.length < inputs.length ? lines.length : 0;
  const cuts = [suspect, suspect + 1, Math.ceil((suspect + 1 + inputs.length) / 2)].filter(
    (cut) => cut < inputs.length,
  );
  const answers: Answer[] = [];
  for (const end of [...cuts, inputs.length]) {
    for (const answer of await answersOf(program, direction, inputs.slice(answers.length, end))) answers.push(answer);
    if (answers.some((answer) => "fault" in answer)) return answers;
  }
  return [
    ...answers.slice(0, -1),
    { fault: `after ${counted(inputs.length, "case")} in one run, though not in fewer, ${fault}` },
  ];
}
