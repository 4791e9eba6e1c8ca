// A header that is typed in characters under a ruler of 32 bits, as in RFCs.
import type { WordCell, WordParagraph, WordTable } from "../model.ts";
import { paragraphText } from "../text.ts";

const RULER = "0 1 2 3 4 5 6 7 8 9 ".repeat(3).concat("0 1");
const WIDTH = RULER.length + 2;
const BORDER = /^\+[-+]+\+$/;
/** Between two rows of one field. */
const OPEN_BORDER = /^\+[^-+|]+\+$/;

interface Box {
  readonly column: number;
  readonly colSpan: number;
  readonly rowSpan: number;
  readonly text: string;
}

/** The boxes of the lines between two borders. Undefined if their bars are not in line with the bits. */
function boxesOf(lines: readonly string[]): Box[] | undefined {
  const inner = lines.map((line) => line.slice(1, -1).trim()).filter(Boolean);
  const rowSpan = lines.filter((line) => OPEN_BORDER.test(line)).length + 1;
  const bars = lines.map((line) => Array.from(line.matchAll(/^.|\||.$/g), ({ index }) => index / 2));
  const [edges = []] = bars;
  if (bars.some((own) => own.join() !== edges.join()) || !edges.every(Number.isInteger)) return undefined;
  if (edges.length === 2) {
    const isToScale = lines.length === 2 * rowSpan - 1 && lines.every((line) => /^[|+].*[|+]$/.test(line));
    return [{ column: 0, colSpan: 32, rowSpan, text: [...inner, ...(isToScale ? [] : ["(variable)"])].join(" ") }];
  }
  return edges.slice(1).map((end, at) => {
    const column = edges[at] ?? end;
    const parts = lines.map((line) => line.slice(2 * column + 1, 2 * end).trim()).filter(Boolean);
    // The name of one bit is written downwards.
    return { column, colSpan: end - column, rowSpan, text: parts.join(end - column === 1 ? "" : " ") };
  });
}

/** The same diagram as a table; undefined if the paragraphs hold anything else. */
export function diagramTable(paragraphs: readonly WordParagraph[]): WordTable | undefined {
  const all = paragraphs.flatMap((paragraph) => paragraphText(paragraph).replaceAll("\u00a0", " ").split("\n"));
  const lines = all.map((line) => line.trim()).filter(Boolean);
  const ruler = lines.indexOf(RULER);
  const [model, drawn] = [paragraphs[0], lines.slice(ruler + 1)];
  if (!model || ruler < 0 || !lines.slice(0, ruler).every((line) => /^0 +1 +2 +3$/.test(line))) return undefined;
  if (drawn.some(({ length }) => length !== WIDTH) || !BORDER.test(drawn.at(-1) ?? "")) return undefined;
  const cell = ({ text, ...place }: Box): WordCell => ({
    ...place,
    blocks: [{ ...model, runs: [{ type: "text", text, format: {}, fields: [] }] }],
  });
  const rows = [RULER.split(" ").map((text, column) => cell({ column, colSpan: 1, rowSpan: 1, text }))];
  let waiting: string[] = [];
  for (const line of drawn) {
    if (!BORDER.test(line)) waiting.push(line);
    else if (waiting.length > 0) {
      const boxes = boxesOf(waiting);
      if (!boxes) return undefined;
      rows.push(boxes.map(cell), ...Array.from({ length: (boxes[0]?.rowSpan ?? 1) - 1 }, () => []));
      waiting = [];
    }
  }
  return { type: "table", widths: [], rows: rows.map((cells) => ({ header: false, cells })) };
}
