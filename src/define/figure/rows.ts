import { assert, checkOptions } from "../definition.ts";
import { present } from "../json.ts";
import { numberText } from "../numbers.ts";
import {
  arrow,
  box,
  type Drawing,
  FONT_SIZE,
  LINE_HEIGHT,
  label,
  type Point,
  polyline,
  textWidth,
  WIDTH,
  widest,
  wrap,
} from "./svg.ts";

export interface Box {
  readonly text?: string;
  /** In any unit that all rows share. Default: where the box before it ends, or 0. */
  readonly start?: number;
  /** Default: 1. */
  readonly width?: number;
  readonly shade?: 0 | 1 | 2;
}

export interface Brace {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

export interface BoxRow {
  /** Left of the row. */
  readonly label?: string;
  readonly boxes: readonly (Box | undefined)[];
  readonly above?: readonly Brace[];
  readonly below?: readonly Brace[];
  /** In pixels: of the boxes (default 34), and of the space under the row (default 8). */
  readonly height?: number;
  readonly gap?: number;
}

/** Rows of boxes along one scale. */
export interface RowsPanel {
  readonly type: "rows";
  readonly title?: string;
  readonly rows: readonly (BoxRow | undefined)[];
  /** From one row to another, each counted from 0, at a position on the scale. */
  readonly arrows?: readonly {
    readonly from: readonly [row: number, at: number];
    readonly to: readonly [row: number, at: number];
  }[];
  readonly axis?: {
    readonly title?: string;
    readonly ticks: readonly (number | { readonly at: number; readonly text: string })[];
  };
}

type Scale = (position: number) => number;

const LINE = FONT_SIZE * LINE_HEIGHT;

function placedBoxes(row: BoxRow): (Box & { start: number; width: number })[] {
  checkOptions("A row of a figure", row, {
    label: "string",
    "boxes!": "list",
    above: "list",
    below: "list",
    height: "number",
    gap: "number",
  });
  let next = 0;
  return present(row.boxes).map((one) => {
    checkOptions("A box of a figure", one, { text: "string", start: "number", width: "number", shade: "number" });
    const { start = next, width = 1 } = one;
    assert(width > 0, () => `The box "${one.text ?? ""}" of a figure needs a width above 0.`);
    next = start + width;
    return { ...one, start, width };
  });
}

/** Draws away from `y`, up for side −1 and down for +1, and returns the height that it took. */
function drawBraces(braces: readonly Brace[], x: Scale, y: number, side: number, elements: string[]): number {
  let height = 0;
  for (const { from, to, text } of braces) {
    const [left, right, bar] = [x(from) + 1.5, x(to) - 1.5, y + 8 * side];
    const middle = (left + right) / 2;
    const lines = wrap(text, right - left);
    const tip: Point[] = [
      [middle - 3, bar],
      [middle, bar + 4 * side],
      [middle + 3, bar],
    ];
    elements.push(polyline([[left, y + 3 * side], [left, bar], ...tip, [right, bar], [right, y + 3 * side]]));
    elements.push(label(lines, [middle, y + (14 + (lines.length * LINE) / 2) * side]));
    height = Math.max(height, 16 + lines.length * LINE);
  }
  return height;
}

function ticksOf({ axis }: RowsPanel): { at: number; text: string }[] {
  return (axis?.ticks ?? []).map((tick) => (typeof tick === "number" ? { at: tick, text: numberText(tick) } : tick));
}

function drawAxis(panel: RowsPanel, x: Scale, [left, right]: Point, y: number, elements: string[]): number {
  elements.push(
    polyline([
      [left, y],
      [right, y],
    ]),
  );
  // A label that would touch the one before it goes a line lower.
  const ends: number[] = [];
  for (const { at, text } of ticksOf(panel).sort((a, b) => a.at - b.at)) {
    const half = textWidth(text, 9) / 2;
    const free = ends.findIndex((end) => end + 3 < x(at) - half);
    const level = free < 0 ? ends.length : free;
    ends[level] = x(at) + half;
    elements.push(
      polyline([
        [x(at), y],
        [x(at), y + 4],
      ]),
      label([text], [x(at), y + 11 + 11 * level], "middle", 9),
    );
  }
  const title = panel.axis?.title;
  const height = 8 + 11 * ends.length;
  if (title) elements.push(label([title], [(left + right) / 2, y + height + LINE / 2]));
  return height + (title ? LINE + 2 : 0);
}

export function drawRows(panel: RowsPanel): Drawing {
  checkOptions("A figure's rows", panel, {
    type: "string",
    title: "string",
    "rows!": "list",
    arrows: "list",
    axis: "record",
  });
  const rows = present(panel.rows).map((row) => ({
    ...row,
    boxes: placedBoxes(row),
    lines: wrap(row.label ?? "", 120),
  }));
  const edges = [
    ...rows.flatMap(({ boxes }) => boxes.flatMap(({ start, width }) => [start, start + width])),
    ...ticksOf(panel).map(({ at }) => at),
  ];
  assert(edges.length > 0, () => "A figure's rows need a box.");
  const [least, most] = [edges.reduce((a, b) => Math.min(a, b)), edges.reduce((a, b) => Math.max(a, b))];
  const margin = panel.axis ? 20 : 4;
  const labels = widest(rows.flatMap(({ lines }) => lines));
  const [left, right] = [Math.max(margin, labels && labels + 12), WIDTH - margin];
  const x: Scale = (position) => left + ((position - least) / (most - least)) * (right - left);
  const elements: string[] = [];
  let y = 2;
  const bands = rows.map(({ boxes, lines, above = [], below = [], height = 34, gap = 8 }) => {
    const top = y + drawBraces(above, x, 0, -1, []);
    drawBraces(above, x, top, -1, elements);
    elements.push(label(lines, [left - 8, top + height / 2], "end"));
    for (const { start, width, text, shade } of boxes)
      elements.push(box([x(start), top], x(start + width) - x(start), height, text, shade));
    y = top + height + drawBraces(below, x, top + height, 1, elements) + gap;
    return { top, bottom: top + height };
  });
  for (const { from, to } of panel.arrows ?? []) {
    const [start, end] = [bands[from[0]], bands[to[0]]];
    assert(
      start && end && start !== end,
      () => `An arrow of a figure must join two of the rows 0 to ${bands.length - 1}.`,
    );
    const down = from[0] < to[0];
    elements.push(
      arrow([
        [x(from[1]), down ? start.bottom : start.top],
        [x(to[1]), down ? end.top : end.bottom],
      ]),
    );
  }
  return { height: y + (panel.axis ? drawAxis(panel, x, [left, right], y, elements) : 0), elements };
}
