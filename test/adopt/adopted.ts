import { join } from "node:path";
import { expect } from "vitest";
import { draftLines } from "../../src/adopt/proof/draft-lines.ts";
import { compose } from "../../src/edition/compose.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import { adopt } from "../../src/tasks/adopt.ts";
import { readTemplate } from "../../src/tasks/template.ts";
import { writeDocx } from "../../src/write/docx/index.ts";
import { cli } from "../support/cli.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { p, run, type WordParts, wordFile } from "../support/word-fixture.ts";

/** Adopts a file, which must give a project without errors. */
export function adoptedFile(bytes: Uint8Array, options = {}) {
  const outer = tempFolder({ "draft.docx": bytes });
  const root = join(outer, "project");
  const result = adopt({ file: join(outer, "draft.docx"), folder: root, previews: false, ...options });
  expect(result.findings.filter(({ severity }) => severity === "error")).toEqual([]);
  const textOf = (folder: string) =>
    result.files
      .filter((path) => path.startsWith(folder))
      .map((path) => readText(root, path))
      .join("\n");
  const draft = (edition = {}) => compose(createEdition(openProject(root), edition));
  return {
    ...result,
    root,
    markdown: textOf("clauses/"),
    definitions: textOf("definitions/"),
    draft,
    /** The Word file that the project builds. */
    docx: async (edition = {}) => {
      const written = await writeDocx(draft(edition).document, { template: readTemplate(openProject(root)) });
      expect(written.findings).toEqual([]);
      return written.bytes;
    },
    /** What the draft prints after its title page, a line for each paragraph. */
    lines: (edition = {}) => draftLines({ ...draft(edition).document, cover: [] }).map(({ text }) => text.trim()),
    pins: () => openProject(root).config.drafts[0].numbers ?? {},
    messages: (kind: string) => result.remarks.filter((remark) => remark.kind === kind).map(({ message }) => message),
    encode: async (id: string, input: unknown) =>
      JSON.parse((await cli(root, ["encode", id], JSON.stringify(input))).stdout),
  };
}

export const adopted = (body: string | string[], parts?: WordParts, options = {}) =>
  adoptedFile(wordFile(body, parts), options);

export const bold = (text: string) => p(run(text, "<w:b/>"));

/** A PNG of one pixel. */
export const PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==",
  "base64",
);

/** 914,400 units are an inch. */
export const picture = (path: string) =>
  `<w:r><w:drawing><wp:inline><wp:extent cx="914400" cy="914400"/><wp:docPr descr="A dot"/><a:blip r:embed="${path}"/></wp:inline></w:drawing></w:r>`;
