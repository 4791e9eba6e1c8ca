import { assert, checkOptions } from "../definition.ts";
import { present } from "../json.ts";
import { arrow, box, type Drawing, FONT_SIZE, LINE_HEIGHT, type Point, WIDTH, wrap } from "./svg.ts";

/** Blocks that follow each other, joined by arrows and wrapped into lines. */
export interface FlowPanel {
  readonly type: "flow";
  readonly title?: string;
  readonly steps: readonly (string | undefined)[];
}

const MOST_IN_LINE = 5;
const GAP = 22;

export function drawFlow(panel: FlowPanel): Drawing {
  checkOptions("A figure's flow", panel, { type: "string", title: "string", "steps!": "list" });
  const steps = present(panel.steps).filter(Boolean);
  assert(steps.length > 0, () => "A figure's flow needs a step.");
  const lines = Math.ceil(steps.length / MOST_IN_LINE);
  const inLine = Math.ceil(steps.length / lines);
  const width = Math.min(150, (WIDTH - 8 - GAP * (inLine - 1)) / inLine);
  const height =
    16 + FONT_SIZE * LINE_HEIGHT * steps.reduce((most, step) => Math.max(most, wrap(step, width - 4).length), 1);
  const left = (WIDTH - inLine * (width + GAP) + GAP) / 2;
  const corner = (index: number): Point => [
    left + (index % inLine) * (width + GAP),
    2 + Math.floor(index / inLine) * (height + GAP + 4),
  ];
  const elements = steps.map((step, index) => box(corner(index), width, height, step));
  for (let index = 1; index < steps.length; index++) {
    const [[fromX, fromY], [x, y]] = [corner(index - 1), corner(index)];
    const [start, end, turn] = [fromX + width / 2, x + width / 2, fromY + height + GAP / 2];
    const across: Point[] = [
      [fromX + width, y + height / 2],
      [x, y + height / 2],
    ];
    elements.push(
      arrow(
        y === fromY
          ? across
          : [
              [start, fromY + height],
              [start, turn],
              [end, turn],
              [end, y],
            ],
      ),
    );
  }
  return { height: corner(steps.length - 1)[1] + height + 4, elements };
}
