// Tracked changes that are no edit of the draft's text. They can only be listed.
import { withoutContents } from "../adopt/outline/contents.ts";
import type { WordBlock, WordDocument } from "../office/docx/model.ts";
import { changesProperties } from "../office/docx/revisions.ts";
import { blocksText, paragraphsOf } from "../office/docx/text.ts";
import { tablesOf } from "../office/sheets/word-table.ts";
import { isChanged, sideText } from "./contribution/blocks.ts";
import type { Unplaced } from "./place/placement.ts";
import { readable } from "./text.ts";

const HEADERS = "The page header and footer come from the project's configuration and template: edit them there.";
const CONTENTS = "The contents list is computed from the headings and captions, so its tracked changes are not taken.";
const SECTIONS = "The house style and the template decide the page set-up, so this tracked change is not taken.";
const TABLES = "A tracked change of a table's widths, borders, shading or merged cells is not taken. Edit the source.";

/** Each once: the sections of a file repeat their headers. */
function changedLines(blocks: readonly WordBlock[]): string[] {
  const texts = [...paragraphsOf(blocks)].filter(isChanged).map((paragraph) => {
    const [old, now] = [sideText(paragraph, "old"), sideText(paragraph, "now")];
    return old === now ? now : (old && `[-${old}-]`) + (now && `{+${now}+}`);
  });
  return [...new Set(texts)].filter(Boolean);
}

export function reformattedTables(blocks: readonly WordBlock[]): Unplaced[] {
  return [...tablesOf(blocks)].flatMap(({ isReformatted, rows: [first] }) => {
    const heading = first?.cells.map((cell) => blocksText(cell.blocks)).join(" | ");
    return isReformatted ? { text: readable(`The table "${heading}"`), reason: TABLES } : [];
  });
}

/** For a file that is the whole draft. A submission's pages are its own. */
export function changesOutsideText({ headers, footers, body, section }: WordDocument): Unplaced[] {
  const text = new Set(withoutContents(body));
  // Updating the list with tracking on changes every line of it.
  const [entry, ...others] = changedLines(body.filter((block) => !text.has(block)));
  const sections = [...body.flatMap((block) => (block.type === "paragraph" && block.section) || []), section];
  return [
    ...changedLines([...headers, ...footers]).map((line) => ({ text: line, reason: HEADERS })),
    ...(entry ? [{ text: others.length > 0 ? `${entry} and ${others.length} more` : entry, reason: CONTENTS }] : []),
    ...sections.flatMap((one, index) =>
      changesProperties(one) ? { text: `Section ${index + 1}`, reason: SECTIONS } : [],
    ),
    ...reformattedTables(body),
  ];
}
