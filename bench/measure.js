import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The compiled command line; the DRAFTWRIGHT_MAIN setting names another build of it. */
export const MAIN = process.env.DRAFTWRIGHT_MAIN ?? fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));

/** Runs a whole process under GNU time: wall seconds, CPU seconds and peak memory. */
export function measure(command, args, { cwd, input, allowFailure = false } = {}) {
  const timed = ["--format", "\nmeasured %e %U %S %M", command, ...args];
  const { status, stdout, stderr, error } = spawnSync("time", timed, {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (error) throw new Error(`The benchmarks need GNU time on the PATH: ${error.message}`);
  if (status !== 0 && !allowFailure) throw new Error(`${command} ${args.join(" ")} failed:\n${stderr.slice(0, 2000)}`);
  const [seconds, user, system, kilobytes] = stderr.trimEnd().split("\n").at(-1).split(" ").slice(1).map(Number);
  return { seconds, cpu: user + system, megabytes: Math.round(kilobytes / 1024), stdout };
}

export const measureTool = (args, options) => measure(process.execPath, [MAIN, ...args], options);

/** The run with the median time. */
export function median(runs) {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
}
