import type { WordDocument } from "../office/docx/model.ts";
import { paragraphsOf } from "../office/docx/text.ts";
import { isChanged, sideText } from "./contribution/blocks.ts";
import type { Unplaced } from "./place/placement.ts";

const REASON = "The page header and footer come from the project's configuration and template: edit them there.";

/** The tracked changes in a draft's page headers and footers. Each section of the file may repeat them. */
export function headerEdits({ headers, footers }: WordDocument): Unplaced[] {
  const texts = [...paragraphsOf([...headers, ...footers])]
    .filter(isChanged)
    .map((paragraph) => `[-${sideText(paragraph, "old")}-]{+${sideText(paragraph, "now")}+}`);
  return [...new Set(texts)].map((text) => ({ text, reason: REASON }));
}
