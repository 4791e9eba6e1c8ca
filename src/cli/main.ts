#!/usr/bin/env node
import { Console } from "node:console";
import { once } from "node:events";
import { run } from "./run.ts";

// What an author logs in a definition must not end up among the results.
globalThis.console = new Console(process.stderr);

/** An encoder or a timer of a definition may still call `process.exit(0)`, which must not pass for success. */
function reportEarlyExit(code: number): void {
  if (code !== 0) return;
  const caller = /\n\s+at process\.exit .*\n\s+at (?:[^/\\\n]* \()?(.*):\d+:\d+/.exec(String(new Error().stack))?.[1];
  process.stderr.write(
    `error: The command was ended early${caller ? ` by process.exit() in ${caller}` : ""}. [definition]\n`,
  );
  process.exitCode = 1;
}
process.on("exit", reportEarlyExit);

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.off("exit", reportEarlyExit);
  process.exit();
});

// Setting the code, rather than exiting, lets a pipe drain.
process.exitCode = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  input: () => process.stdin,
  out: (text) => process.stdout.write(text),
  drained: async () => process.stdout.writableNeedDrain && once(process.stdout, "drain"),
  err: (text) => process.stderr.write(text),
  interactive: process.stderr.isTTY === true,
});
process.off("exit", reportEarlyExit);
