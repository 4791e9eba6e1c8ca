import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { cli } from "./cli.ts";
import { all, type Xml } from "./docx.ts";
import { readText, writeFiles } from "./folders.ts";
import { git } from "./git.ts";
import { WordEditor } from "./word-editor.ts";

function patched(text: string, diff: string) {
  const lines = (run: string) => run.replace(/^./gm, "");
  return [...diff.matchAll(/((?:^-.*\n)+)((?:^\+.*\n)*)/gm)].reduce((result, [, removed = "", added = ""]) => {
    expect(result).toContain(lines(removed));
    return result.replace(lines(removed), lines(added));
  }, text);
}

const EDIT = /\[-(.*?)-\]|\{\+(.*?)\+\}/g;

/** Each line is some words or a row, with its edits. A row is found by its first cell, and a new one follows the last. */
function editedInWord(docx: Uint8Array, lines: string[]) {
  const word = new WordEditor(docx);
  let last: Xml;
  for (const line of lines) {
    const cells = line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim());
    if (line.startsWith("{+|")) word.addRow(last, cells);
    else if (cells.length === 0) word.type(line);
    else {
      last = word.find(cells[0].replace(EDIT, "$1"));
      for (const [index, cell] of all(word.rowOf(last), "w:tc").entries()) {
        const [old, now] = ["$1", "$2"].map((side) => cells[index].replace(EDIT, side));
        if (old !== now) word.replace(all(cell, "w:p")[0], 0, old.length, now);
      }
    }
  }
  return word.bytes();
}

/**
 * Does what a page of the manual says, and returns the folder in which it ends. A `console` block is typed, and the
 * lines that it shows must be printed; a block that names a file after its language writes it, or as `diff` or `word` edits it.
 */
export async function follow(markdown: string, folder: string) {
  let cwd = folder;
  for (const [, language, file = "", body = ""] of markdown
    .replaceAll("\r\n", "\n")
    .matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm)) {
    if (language !== "console") {
      if (language === "word")
        writeFiles(cwd, { [file]: editedInWord(readFileSync(join(cwd, file)), body.trim().split("\n")) });
      else if (file) writeFiles(cwd, { [file]: language === "diff" ? patched(readText(cwd, file), body) : body });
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
