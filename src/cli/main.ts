#!/usr/bin/env node
import { Console } from "node:console";
import { run } from "./run.ts";

// What an author logs in a definition must not end up among the results.
globalThis.console = new Console(process.stderr);

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

// Setting the code, rather than exiting, lets a pipe drain.
process.exitCode = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  input: () => process.stdin,
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  interactive: process.stderr.isTTY === true,
});
