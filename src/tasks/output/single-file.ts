import { statSync } from "node:fs";
import { resolve } from "node:path";
import { refuse } from "../../document/findings.ts";
import { realPath, sourceAround } from "./guard.ts";
import { replaceFiles } from "./replace.ts";

interface OutputGuards {
  readonly project?: string;
  /** The files that the command reads. */
  readonly inputs?: readonly string[];
}

/** Writes the file that `--out` names, whole or not at all, and never over a source or an input. */
export function writeOutput(
  path: string,
  content: Uint8Array | string,
  { project, inputs = [] }: OutputGuards = {},
): void {
  const real = realPath(resolve(path));
  const input = inputs.find((read) => realPath(resolve(read)) === real);
  if (input !== undefined) refuse("output", `${path} is also the input. Choose another name for the output.`);
  if (sourceAround(real, project) !== undefined)
    refuse("output", `${path} is among a project's sources. Write the output elsewhere.`);
  if (statSync(real, { throwIfNoEntry: false })?.isFile() === false)
    refuse("output", `${path} is no ordinary file. Name a file.`);
  replaceFiles(new Map([[real, typeof content === "string" ? Buffer.from(content) : content]]));
}
