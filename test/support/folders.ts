import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterFile } from "./cleanup.ts";

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(root: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A folder with these files, removed after the test file has run. */
export function tempFolder(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "draftwright-")));
  afterFile(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

export const readText = (root: string, path: string) => readFileSync(join(root, path), "utf8");

/** Every file's bytes, to show that a command changed nothing. The tool's own state and git's are left out. */
export function snapshot(root: string) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
  const kept = paths.filter((path) => !/(^|\/)\.(draftwright|git)\//.test(path)).sort();
  return Object.fromEntries(kept.map((path) => [path, readFileSync(join(root, path), "latin1")]));
}
