// The plain nodes of a submission's own text. What they are given is literal.
import type { Block, Column, Inline, Paragraph, ParagraphRole, Table, TableCell } from "./nodes.ts";

export const words = (value: string): Inline[] =>
  value ? [{ type: "text", value: value.replace(/[\t\r\n]+/g, " ") }] : [];

export function paragraph(content: string | Inline[], role?: ParagraphRole): Paragraph {
  return { type: "paragraph", ...(role && { role }), children: typeof content === "string" ? words(content) : content };
}

/** One for each line that is not blank. */
export function paragraphs(text = ""): Paragraph[] {
  return text.split(/\r\n?|\n/).flatMap((line) => (line.trim() ? paragraph(line.trim()) : []));
}

export function heading(name: string, title: string | Inline[], depth = 1): Block {
  return { type: "heading", depth, id: `submission.${name}`, number: "", children: paragraph(title).children };
}

const cell = (children: Block[]): TableCell => ({ type: "tableCell", children });

export function table(columns: Readonly<Record<string, Column>>, rows: readonly Block[][][]): Table {
  return {
    type: "table",
    columns: Object.values(columns),
    children: [
      { type: "tableRow", header: true, children: Object.keys(columns).map((name) => cell([paragraph(name)])) },
      ...rows.map((row) => ({ type: "tableRow" as const, children: row.map(cell) })),
    ],
  };
}
