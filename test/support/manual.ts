import { join } from "node:path";
import { expect } from "vitest";
import { cli } from "./cli.ts";
import { readText, writeFiles } from "./folders.ts";
import { git } from "./git.ts";

function patched(text: string, diff: string) {
  const lines = (run: string) => run.replace(/^./gm, "");
  return [...diff.matchAll(/((?:^-.*\n)+)((?:^\+.*\n)*)/gm)].reduce((result, [, removed = "", added = ""]) => {
    expect(result).toContain(lines(removed));
    return result.replace(lines(removed), lines(added));
  }, text);
}

/**
 * Does what a page of the manual says, and returns the folder in which it ends. A `console` block is typed, and the
 * lines that it shows must be printed; a block that names a file after its language writes it, or as `diff` edits it.
 */
export async function follow(markdown: string, folder: string) {
  let cwd = folder;
  for (const [, language, file = "", body = ""] of markdown
    .replaceAll("\r\n", "\n")
    .matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm)) {
    if (language !== "console") {
      if (file) writeFiles(cwd, { [file]: language === "diff" ? patched(readText(cwd, file), body) : body });
      continue;
    }
    for (const [line = "", ...shown] of body
      .split(/^\$ /m)
      .slice(1)
      .map((step) => step.trimEnd().split("\n"))) {
      const [, input, command = ""] = /^(?:echo '(.*)' \| )?(.*)$/.exec(line) ?? [];
      const [program, ...args] = (command.match(/(?:[^\s"]|"[^"]*")+/g) ?? []).map((word) => word.replaceAll('"', ""));
      if (program === "cd") cwd = join(cwd, args[0] ?? "");
      const result = program === "draftwright" ? await cli(cwd, args, input) : undefined;
      const output = result ? result.stdout + result.stderr : program === "git" ? git(cwd, ...args) : "";
      expect(result?.status ?? 0, `${line}\n${output}`).toBe(shown.join().includes("error:") ? 1 : 0);
      expect(output.split("\n"), line).toEqual(expect.arrayContaining(shown));
    }
  }
  return cwd;
}
