import type { ChangeNames } from "../../../document/changes.ts";
import { parseMarkdown } from "../../../document/dialect/parse.ts";
import { walkSource } from "../../../document/walk-source.ts";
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

/** Reads each bit figure as rows, as it will be read once it holds a move. Changes the files in place. */
export function withBoxesAsRows(files: TypedFile[]): TypedFile[] {
  for (const { blocks } of files)
    walkSource(blocks, (node) => {
      if (node.type === "bitFigure" && node.typed)
        Object.assign(node, { boxes: [], rows: node.typed.children.slice(1) });
    });
  return files;
}

export function typedFilesOf(texts: Texts, names: ChangeNames | undefined): TypedFile[] {
  const addIds = implicitIds();
  return [...texts].map(([file, source]) => {
    const { blocks } = parseMarkdown(source, file, { ranges: true, names });
    addIds(blocks);
    return { file, blocks, source };
  });
}
