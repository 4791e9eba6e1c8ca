// What Markdown and the site take from the Word template, so that they show what the Word file does.
import { InputError } from "../document/findings.ts";
import { MEGABYTE } from "../document/size-limit.ts";
import { styleSpelling } from "../document/style-classes.ts";
import { readDocx } from "../office/docx/read.ts";
import { frontLength, hasTextPlace } from "../office/docx/template-marks.ts";
import { paragraphsOf, paragraphText } from "../office/docx/text.ts";
import { squeezed } from "../support/squeezed.ts";
import type { SourceFiles } from "./source-files.ts";

export const TEMPLATE_LIMIT = 200 * MEGABYTE;

export interface TemplateText {
  /** The lines of its cover, placeholders and all. */
  readonly cover: readonly string[];
  /** The left indent of each paragraph style, in twips, by `styleSpelling`. */
  readonly indents: ReadonlyMap<string, number>;
}

const NOTHING: TemplateText = { cover: [], indents: new Map() };

/** What is wrong with a template is reported when a Word file is written. */
export function readTemplateText(file: string | undefined, files: SourceFiles): TemplateText {
  try {
    const bytes = file && files.read(file, TEMPLATE_LIMIT);
    if (!file || !bytes || !hasTextPlace(bytes, file)) return NOTHING;
    const word = readDocx(bytes, file, { revisions: "accept" });
    const lines = Array.from(paragraphsOf(word.body), (paragraph) => squeezed(paragraphText(paragraph)));
    const styles = word.styles.all().toReversed();
    return {
      cover: lines.slice(0, frontLength(lines)).filter(Boolean),
      indents: new Map(styles.map(({ id, name }) => [styleSpelling(name), word.lookOfStyle(id).indent ?? 0])),
    };
  } catch (thrown) {
    if (thrown instanceof InputError) return NOTHING;
    throw thrown;
  }
}
