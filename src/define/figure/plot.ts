import { assert, checkOptions } from "../definition.ts";
import { numberText } from "../numbers.ts";
import { arrow, type Drawing, element, label, polyline, textWidth } from "./svg.ts";

/** Points on two axes. A `scatter` plot is square, with one scale, and shares its line with the next one. */
export interface PlotPanel {
  readonly type: "scatter" | "stems";
  readonly title?: string;
  readonly points: readonly { readonly x: number; readonly y: number; readonly label?: string }[];
  readonly xTitle?: string;
  readonly yTitle?: string;
}

const MOST_TICKS = 17;

/** The values that points have, or round steps where those would crowd the axis. */
function ticksOf(values: readonly number[]): number[] {
  const distinct = [...new Set(values.map((value) => Number(value.toPrecision(3))))];
  if (distinct.length <= MOST_TICKS) return distinct.filter((value) => value !== 0);
  const [least, most] = extent(values, 0);
  const unit = 10 ** Math.floor(Math.log10((most - least) / 8));
  const step = unit * ([1, 2, 5].find((factor) => (most - least) / (factor * unit) <= 12) ?? 10);
  const first = Math.ceil(least / step);
  const ticks = Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(6)),
  );
  return ticks.filter((value) => value !== 0);
}

/** From the least to the greatest value, with 0 inside and a share of room at each end. */
function extent(values: readonly number[], room: number): [number, number] {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b), 0), values.reduce((a, b) => Math.max(a, b), 0)];
  const margin = room * (most - least || 1);
  return [least - margin, most + margin];
}

export function drawPlot(panel: PlotPanel, width: number): Drawing {
  checkOptions("A figure's plot", panel, {
    type: "string",
    title: "string",
    "points!": "list",
    xTitle: "string",
    yTitle: "string",
  });
  const { points, xTitle = "", yTitle = "" } = panel;
  assert(
    points.every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y)),
    () => "Each point of a plot needs the numbers x and y.",
  );
  const square = panel.type === "scatter";
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [xLeast, xMost] = square ? extent([...xs, ...ys], 0.17) : extent(xs, 0.04);
  const [yLeast, yMost] = square ? [xLeast, xMost] : extent(ys, 0.2);
  const plotWidth = width - (square ? 60 : 46 + textWidth(xTitle));
  const [left, top, plotHeight] = [square ? 30 : 36, 18, square ? plotWidth : 130];
  const x = (value: number): number => left + ((value - xLeast) / (xMost - xLeast)) * plotWidth;
  const y = (value: number): number => top + ((yMost - value) / (yMost - yLeast)) * plotHeight;
  const elements = [
    arrow([
      [x(xLeast), y(0)],
      [x(xMost), y(0)],
    ]),
    arrow([
      [x(0), y(yLeast)],
      [x(0), y(yMost)],
    ]),
    label([xTitle], [x(xMost) + 5, y(0)], "start"),
    label([yTitle], [x(0), top - 9]),
  ];
  for (const tick of ticksOf(xs)) {
    const at = square ? y(0) + 11 : y(yLeast) + 6;
    elements.push(
      polyline([
        [x(tick), y(0) - 3],
        [x(tick), y(0) + 3],
      ]),
      label([numberText(tick)], [x(tick), at], "middle", 9),
    );
  }
  for (const tick of ticksOf(ys)) {
    elements.push(
      polyline([
        [x(0) - 3, y(tick)],
        [x(0) + 3, y(tick)],
      ]),
      label([numberText(tick)], [(square ? x(0) : left) - 5, y(tick)], "end", 9),
    );
  }
  for (const point of points) {
    const [cx, cy] = [x(point.x), y(point.y)];
    if (!square)
      elements.push(
        polyline([
          [cx, y(0)],
          [cx, cy],
        ]),
      );
    const lines = (point.label ?? "").split("\n");
    const away = (point.y < 0 ? 1 : -1) * (5 + 5.6 * lines.length);
    elements.push(element("circle", { cx, cy, r: 3 }), label(lines, [cx, cy + away], "middle", 9));
  }
  return { height: top + plotHeight + (square ? 4 : 14), elements };
}
