import type { Project } from "../../../project/model.ts";
import { isInsideProject } from "../../../project/modules/modules.ts";
import { MARKDOWN_FILE, type SourceFiles } from "../../../project/source-files.ts";
import { naturalOrder, sortedUnique } from "../../../support/natural-order.ts";
import { sameBytes } from "../../plan.ts";
import { decoded } from "../../text.ts";

/** A clause or definitions file that differs from its committed version. */
export interface EditedFile {
  readonly file: string;
  /** Its committed name, which differs after a rename. */
  readonly oldFile: string;
  /** Undefined for a new file, and for a removed one. */
  readonly oldBytes: Uint8Array | undefined;
  readonly bytes: Uint8Array | undefined;
}

const LEAST_SHARED = 0.5;

export const canHoldMarkers = (file: string): boolean =>
  isInsideProject(file) && /(?<!\.(d|test|spec))\.m?ts$/.test(file);

const clauseFiles = (files: SourceFiles): string[] => files.list("clauses").filter((file) => MARKDOWN_FILE.test(file));
const wordsOf = (bytes: Uint8Array | undefined): Set<string> => new Set(decoded(bytes).match(/[\p{L}\p{N}]+/gu));

/** By the new name: the removed file that shares most of its words. */
function renames(edited: readonly EditedFile[]): Map<string, EditedFile> {
  const removed = edited.filter(({ bytes }) => !bytes).map((old) => ({ old, words: wordsOf(old.oldBytes) }));
  const pairs = edited
    .filter(({ oldBytes }) => !oldBytes)
    .flatMap(({ file, bytes }) => {
      const words = wordsOf(bytes);
      return removed
        .filter(({ old }) => MARKDOWN_FILE.test(old.file) === MARKDOWN_FILE.test(file))
        .flatMap(({ old, words: others }) => {
          const share = (2 * [...words].filter((word) => others.has(word)).length) / (words.size + others.size);
          return share >= LEAST_SHARED ? { file, old, share } : [];
        });
    });
  const found = new Map<string, EditedFile>();
  const taken = new Set<EditedFile>();
  for (const { file, old } of pairs.sort((a, b) => b.share - a.share)) {
    if (found.has(file) || taken.has(old)) continue;
    found.set(file, old);
    taken.add(old);
  }
  return found;
}

/** A rename that moves a clause past another changes the draft, so it is a removal and an addition. */
function dropMoves(renamed: Map<string, EditedFile>, committed: SourceFiles, project: Project): void {
  const before = new Set(clauseFiles(committed));
  for (const [file, old] of [...renamed].filter(([name]) => MARKDOWN_FILE.test(name))) {
    const passes = ({ file: other }: { file: string }): boolean => {
      const oldName = before.has(other) ? other : renamed.get(other)?.file;
      return (
        oldName !== undefined && Math.sign(naturalOrder(old.file, oldName)) !== Math.sign(naturalOrder(file, other))
      );
    };
    if (project.clauses.some(passes)) renamed.delete(file);
  }
}

export function editedFiles(project: Project, committed: SourceFiles): EditedFile[] {
  const code = [...committed.list("definitions"), ...project.modules.sources.keys()].filter(canHoldMarkers);
  const edited = sortedUnique([...clauseFiles(committed), ...clauseFiles(project.files), ...code]).flatMap((file) => {
    const [oldBytes, bytes] = [committed.read(file), project.files.read(file)];
    return sameBytes(oldBytes, bytes) || decoded(oldBytes) === decoded(bytes)
      ? []
      : { file, oldFile: file, oldBytes, bytes };
  });
  const renamed = renames(edited);
  dropMoves(renamed, committed, project);
  const gone = new Set(renamed.values());
  return edited
    .filter((entry) => !gone.has(entry))
    .map((entry) => {
      const old = renamed.get(entry.file);
      return old ? { ...entry, oldFile: old.file, oldBytes: old.oldBytes } : entry;
    });
}
