import { readCommentFile } from "../../../src/ballot/comments/read/file.ts";
import { openTableFile } from "../../../src/office/sheets/open.ts";
import { cli } from "../../support/cli.ts";
import { type Files, writeFiles } from "../../support/folders.ts";
import { tempProject } from "../../support/projects.ts";

export const csv = (rows: unknown[][], delimiter = ",") =>
  rows
    .map((row) => `${row.map((cell) => `"${String(cell ?? "").replaceAll('"', '""')}"`).join(delimiter)}\r\n`)
    .join("");

/** A file's entries and messages, without a project. */
export function read(content: string | Uint8Array, choice = {}, file = "in") {
  const source = openTableFile(typeof content === "string" ? Buffer.from(content) : content, file);
  const { rows, findings } = readCommentFile(source, file, choice);
  return { entries: rows.map(({ entry }) => entry), messages: findings.map(({ message }) => message) };
}

/** A project, and its `comments` commands. */
export function ballot(files: Files = {}) {
  const root = tempProject(files);
  const run = (...args: string[]) => cli(root, ["comments", ...args]);
  return {
    root,
    run,
    list: async (...flags: string[]) => JSON.parse((await run("list", "--json", ...flags)).stdout),
    import(name: string, content: string | Uint8Array, ...flags: string[]) {
      writeFiles(root, { [name]: content });
      return run("import", name, ...flags);
    },
  };
}
