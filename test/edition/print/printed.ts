import { parseInline, parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { houseStyle } from "../../../src/document/house-style.ts";
import { printView } from "../../../src/edition/print/index.ts";

export function printed(definition, view, changes) {
  const inline = (text) => parseInline(text, "x.md").children;
  const blocks = (text) => parseMarkdown(text, "x.md").blocks;
  return printView(definition, view, { style: houseStyle(changes), inline, blocks });
}

/** Paragraphs are parted by " / ", and a no-break space counts as a space. */
export function words(node) {
  const text = node.value ?? node.children.map(words).join(node.type === "tableCell" ? " / " : "");
  return text.replaceAll("\u00a0", " ");
}

/** One string a row. A cell that spans is followed by its columns × rows. */
export function rowsOf(definition, view, changes) {
  const spanText = ({ colSpan = 1, rowSpan = 1 }) => (colSpan * rowSpan > 1 ? ` [${colSpan}×${rowSpan}]` : "");
  const [table] = printed(definition, view, changes);
  return table.children.map((row) =>
    row.children
      .map((cell) => words(cell) + spanText(cell))
      .join(" | ")
      .trim(),
  );
}
