import type { ChangeNames } from "../../../document/changes.ts";
import { parseMarkdown } from "../../../document/dialect/parse.ts";
import { implicitIds } from "../../../project/implicit-ids.ts";
import type { MovableFile } from "../../../project/moves/flow.ts";
import { MARKDOWN_FILE, type SourceFiles } from "../../../project/source-files.ts";
import { sortedUnique } from "../../../support/natural-order.ts";
import { decoded, type Texts } from "../../text.ts";

export type TypedFile = MovableFile & { readonly source: string };

/** All clause files, with ranges and with their moves as typed. `texts` stand in for those that `files` has. */
export function typedFiles(files: SourceFiles, texts: Texts, names: ChangeNames | undefined): TypedFile[] {
  const paths = sortedUnique([...files.list("clauses"), ...texts.keys()]).filter((file) => MARKDOWN_FILE.test(file));
  return typedFilesOf(new Map(paths.map((file) => [file, texts.get(file) ?? decoded(files.read(file))])), names);
}

export function typedFilesOf(texts: Texts, names: ChangeNames | undefined): TypedFile[] {
  const addIds = implicitIds();
  return [...texts].map(([file, source]) => {
    const { blocks } = parseMarkdown(source, file, { ranges: true, names });
    addIds(blocks);
    return { file, blocks, source };
  });
}
