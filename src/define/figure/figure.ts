import { once } from "../../support/memoize.ts";
import { assert, checkDefinition, register } from "../definition.ts";
import { present, quoted, toJson } from "../json.ts";
import type { FigureDefinition } from "../model.ts";
import { drawFlow, type FlowPanel } from "./flow.ts";
import { drawPlot, type PlotPanel } from "./plot.ts";
import { drawRows, type RowsPanel } from "./rows.ts";
import { type Drawing, label, moved, svgDocument, WIDTH } from "./svg.ts";

/** Its texts are plain, and `\n` breaks a line. */
export type Panel = RowsPanel | FlowPanel | PlotPanel;

export interface FigureOptions {
  readonly id: string;
  readonly title: string;
  /** What the picture shows, for those who cannot see it. Default: the title. */
  readonly alt?: string;
  /** Called when the figure is printed. Several panels stand under each other. */
  readonly draw: () => Panel | readonly (Panel | undefined)[];
}

const TITLE_HEIGHT = 20;
const GAP = 10;

const widthOf = (panel: Panel): number => (panel.type === "scatter" ? WIDTH / 2 : WIDTH);

function drawBody(panel: Panel): Drawing {
  if (panel.type === "rows") return drawRows(panel);
  if (panel.type === "flow") return drawFlow(panel);
  assert(
    panel.type === "scatter" || panel.type === "stems",
    () => `A panel's type is rows, flow, scatter or stems, not ${quoted(panel.type)}.`,
  );
  return drawPlot(panel, widthOf(panel));
}

function drawPanel(panel: Panel): Drawing {
  const body = drawBody(panel);
  if (!panel.title) return body;
  const title = label([panel.title], [widthOf(panel) / 2, TITLE_HEIGHT / 2]);
  return { height: body.height + TITLE_HEIGHT, elements: [title, moved(body, [0, TITLE_HEIGHT])] };
}

function arranged(panels: readonly Panel[]): Drawing {
  const lines: Panel[][] = [];
  for (const panel of panels) {
    const line = lines.at(-1);
    if (line?.length === 1 && line[0]?.type === "scatter" && panel.type === "scatter") line.push(panel);
    else lines.push([panel]);
  }
  const elements: string[] = [];
  let top = 0;
  for (const line of lines) {
    let [left, height] = [(WIDTH - line.reduce((sum, panel) => sum + widthOf(panel), 0)) / 2, 0];
    for (const panel of line) {
      const drawing = drawPanel(panel);
      elements.push(moved(drawing, [left, top]));
      left += widthOf(panel);
      height = Math.max(height, drawing.height);
    }
    top += height + GAP;
  }
  return { height: top - GAP, elements };
}

/** A block diagram or a plot, computed from the data that the encoder uses. */
export function figure(options: FigureOptions): FigureDefinition {
  const owner = checkDefinition("figure", options, { alt: "string", "draw!": "function" });
  const { id, title, alt = title } = options;
  const panels = once(() => {
    const drawn = present([options.draw()].flat());
    assert(drawn.length > 0, () => `${owner}: draw must return a panel or a list of them.`);
    return drawn;
  });
  return register({
    kind: "figure",
    id,
    title,
    alt,
    content: () => toJson({ title, alt: options.alt, panels: panels() }),
    svg: once(() => svgDocument(alt, arranged(panels()))),
  });
}
