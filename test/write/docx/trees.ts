import { houseStyle } from "../../../src/document/house-style.ts";
import type { Block, Document, Inline, TableCell } from "../../../src/document/nodes.ts";
import { type DocxOptions, writeDocx } from "../../../src/write/docx/index.ts";

type Words = string | Inline;

export const text = (value: string): Inline => ({ type: "text", value });
export const words = (...parts: Words[]) => parts.map((part) => (typeof part === "string" ? text(part) : part));
export const p = (...parts: Words[]) => ({ type: "paragraph" as const, children: words(...parts) });
export const styled = (
  type: "emphasis" | "strong" | "subscript" | "superscript" | "add" | "strike",
  ...parts: Words[]
): Inline => ({ type, children: words(...parts) });
export const ref = (target: string, part: "number" | "title", ...parts: Words[]): Inline => ({
  type: "reference",
  target,
  part,
  children: words(...parts),
});
export const note = (...children: Block[]): Inline => ({ type: "footnote", children });
export const ins = (...parts: Words[]): Inline => ({
  type: "tracked",
  kind: "ins",
  cids: ["145"],
  children: words(...parts),
});
export const del = (...parts: Words[]): Inline => ({
  type: "tracked",
  kind: "del",
  cids: ["145"],
  children: words(...parts),
});
export const inserted = <Node>(node: Node) => ({ ...node, tracked: { kind: "ins" as const, cids: ["145"] } });
export const deleted = <Node>(node: Node) => ({ ...node, tracked: { kind: "del" as const, cids: ["145"] } });

export const heading = (depth: number, number: string, title = "Title", id = `h-${number}`) => ({
  type: "heading" as const,
  depth,
  number,
  id,
  children: words(title),
});

export const cell = (...children: (string | Block)[]): TableCell => ({
  type: "tableCell",
  children: children.map((child) => (typeof child === "string" ? p(child) : child)),
});
export const row = (...cells: (string | TableCell)[]) => ({
  type: "tableRow" as const,
  children: cells.map((each) => (typeof each === "string" ? cell(each) : each)),
});
export const headerRow = (...cells: (string | TableCell)[]) => ({ ...row(...cells), header: true });
export const table = (...children: ReturnType<typeof row>[]) => ({ type: "table" as const, columns: [], children });
export const captioned = <Node>(node: Node, number: string, title = "Title", id = `t-${number}`) => ({
  ...node,
  id,
  caption: { number, children: words(title) },
});
export const figure = (number: string, ...children: Block[]) =>
  captioned({ type: "figure" as const, children }, number, "Title", `f-${number}`);

export const item = (...children: (string | Block)[]) => ({ ...cell(...children), type: "listItem" as const });
export const list = (marker: "dash" | "number" | "letter", ...items: (string | ReturnType<typeof item>)[]) => ({
  type: "list" as const,
  marker,
  children: items.map((each) => (typeof each === "string" ? item(each) : each)),
});
export const equation = (value: string, number = "") => ({
  type: "math" as const,
  value,
  number,
  ...(number ? { id: `e-${number}` } : {}),
  children: [],
});

/** From names and widths in bits. */
export function bitFigure(...fields: [string, number][]) {
  let next = 0;
  const boxes = fields.map(([name, bits]) => {
    next += bits;
    return {
      key: name,
      first: words(`B${next - bits}`),
      last: bits > 1 ? words(`B${next - 1}`) : [],
      name: words(name),
      width: words(String(bits)),
    };
  });
  return { type: "bitFigure" as const, unit: "Bits:", boxes };
}

export const svg = new TextEncoder().encode(
  '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="60" font-family="Arial, sans-serif"><rect x="1" y="1" width="198" height="58" fill="none" stroke="black"/><text x="60" y="35">Encoder</text></svg>',
);
export const image = (asset = "block.svg", width = 200, height = 60): Inline => ({
  type: "image",
  asset,
  alt: "A <block>",
  width,
  height,
});

/** A submission by default, so that the blocks are all of the body. */
export function documentOf(children: Block[], rest: Partial<Document> = {}): Document {
  return {
    kind: "submission",
    title: "Widget bus",
    header: { left: "Widget bus", right: "D2.0" },
    footer: { left: "Unapproved draft", right: "TGw" },
    cover: [],
    children,
    assets: new Map([["block.svg", svg]]),
    style: houseStyle(),
    ...rest,
  };
}

export async function docxOf(children: Block[], rest: Partial<Document> = {}, options: DocxOptions = {}) {
  return (await writeDocx(documentOf(children, rest), options)).bytes;
}

const prose = "A widget sends the field once in each frame, and a receiver that cannot decode it discards the frame. ";

/** Every kind of node. */
export const sampler: Block[] = [
  heading(1, "27.3.11.8", "Status field", "status"),
  heading(2, "27.3.11.8.1", "General"),
  p(
    prose.repeat(3),
    "See ",
    ref("t-27-28", "number", "Table 27-28"),
    " (",
    ref("t-27-28", "title", "Fields"),
    "), ",
    ref("status", "number", "27.3.11.8"),
    " (",
    ref("status", "title", "Status field"),
    "), ",
    ref("h-Z", "number", "Annex Z"),
    " and ",
    ref("e-27-21", "number", "Equation (27-21)"),
    { type: "tag", cids: ["145"] },
    ".",
    note(p("A footnote with ", image())),
  ),
  {
    ...p(
      "NOTE—",
      styled("emphasis", "N", styled("subscript", "SD")),
      " is 2",
      styled("superscript", "k"),
      ", ",
      { type: "inlineMath", value: "0<k" },
      ".",
    ),
    role: "note",
  },
  { ...p("Change the second paragraph as follows:"), role: "instruction" },
  p(
    styled("strike", "Two"),
    styled("add", "Three"),
    styled("strong", " bits"),
    { type: "break" },
    { type: "inlineCode", value: "0x1f" },
    " ",
    { type: "link", url: "https://example.com/a?b=1&c=2", children: words("link") },
  ),
  list("dash", item("One", list("letter", "First", item(prose.repeat(2), "Second paragraph"))), "Two"),
  list("number", "One", "Two"),
  captioned(
    table(
      headerRow("Bit", "Subfield", "Number of bits", "Description"),
      row("B0–B10", "STA-ID", "11", prose.repeat(2)),
      row("B11", "Beamformed", "1", cell("Set to:", list("dash", "1 if steered", "0 otherwise"))),
    ),
    "27-28",
    "Fields",
  ),
  table(
    headerRow({ ...cell("Mode"), rowSpan: 2 }, { ...cell("Tones"), colSpan: 2 }),
    headerRow("Data", "Pilot"),
    row("Wide", "48", "4"),
  ),
  table(row("Bits", "01".repeat(150))),
  figure("27-29", bitFigure(["STA-ID", 11], ["Beamformed", 1], ["MCS", 4], ["CRC", 4])),
  figure(
    "27-29a",
    bitFigure(
      ...Array.from({ length: 22 }, (_, n): [string, number] => [
        n % 3 ? "Reserved" : "Punctured Preamble Reception Support",
        1 + (n % 2),
      ]),
    ),
  ),
  figure("27-30", p(image())),
  equation("y_k = \\sum_{n=0}^{N-1} x_n e^{-j 2\\pi \\frac{kn}{N}}", "27-21"),
  equation("a = \\frac{b}{c}"),
  { type: "code", value: "if (a < b)\n\treturn  1;" },
  { type: "blockquote", children: [p(prose)] },
  { type: "thematicBreak" },
  heading(2, "27.3.11.8.1a", "Inserted"),
  heading(3, "27.3.11.8.1a.1", "Deeper"),
  heading(2, "27.3.11.8.2", "Next"),
  { ...heading(1, "Z", "Examples"), annex: "informative" },
  heading(2, "Z.1", "First"),
  p(prose),
];

export const cover: Block[] = [{ ...p("Widget bus"), role: "title" }, { ...p("TGw D2.0"), role: "subtitle" }, p(prose)];
