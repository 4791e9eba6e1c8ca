import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { generateC } from "../../../src/generate/c/index.ts";
import { differenceOf } from "../../../src/verify/difference.ts";
import { tempFolder } from "../../support/folders.ts";

export const WARNINGS = ["-Wall", "-Wextra", "-Werror", "-pedantic"];
export const SANITIZERS = ["-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"];
export const LIBRARY = ["layouts.c", "runtime.c", "checks.c"];

export const generated = (specification, more = {}) =>
  tempFolder({ ...Object.fromEntries(generateC(specification)), ...more });

export const runIn = (cwd: string, program: string, args: string[]) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });

/** Builds `main` by the generated Makefile, and gives its folder. */
export function made(specification, flags = SANITIZERS) {
  const folder = generated(specification);
  runIn(folder, "make", [`CFLAGS=${["-std=c99", ...WARNINGS, ...flags].join(" ")}`]);
  return folder;
}

export function ask(folder: string, args: string[], input: string) {
  return spawnSync(join(folder, "main"), args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** A line for each case in which `main` and our own encoder or decoder differ. */
export function disagreements(folder: string, trials) {
  return trials.flatMap(({ id, layout, cases }) =>
    ["encode", "decode"].flatMap((direction) => {
      const own = cases.filter((one) => one.direction === direction);
      if (own.length === 0) return [];
      const { stdout, stderr } = ask(folder, [direction, id], own.map(({ input }) => JSON.stringify(input)).join("\n"));
      const crash = stderr.replace(/^standard input:.*\n/gm, "");
      if (crash) return `${direction} ${id}: ${crash}`;
      const lines = stdout.split("\n");
      return own.flatMap((one, index) => {
        const output = JSON.parse(lines[index]);
        const difference = differenceOf(layout, one, "error" in output ? output : { output });
        return difference ? `${direction} ${id} ${JSON.stringify(one.input)}: ${difference.message}` : [];
      });
    }),
  );
}
