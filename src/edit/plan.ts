import { overlayFiles, type SourceFiles } from "../project/source-files.ts";

export interface FileChange {
  /** From the project folder, with forward slashes. */
  readonly path: string;
  /** The bytes that the plan was made from; undefined for a file that must not exist yet. */
  readonly before: Uint8Array | undefined;
  /** Undefined removes the file. */
  readonly after: Uint8Array | undefined;
}

/** What a command would do to a project's files. Only `applyPlan` does it. */
export interface Plan {
  /** The project folder, which need not exist yet. */
  readonly root: string;
  /** The command, such as `record 145`. It names the copy of the originals and stands in messages. */
  readonly title: string;
  readonly changes: readonly FileChange[];
}

export function sameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

export function newFile(path: string, content: string | Uint8Array): FileChange {
  return { path, before: undefined, after: typeof content === "string" ? Buffer.from(content) : content };
}

/** The files as the changes would leave them, to prove a plan before it is applied. */
export function plannedFiles(files: SourceFiles, changes: readonly FileChange[]): SourceFiles {
  return overlayFiles(files, new Map(changes.map(({ path, after }) => [path, after])));
}
