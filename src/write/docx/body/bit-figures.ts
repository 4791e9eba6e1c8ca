import type { BitBox, BitFigure, Inline } from "../../../document/nodes.ts";
import { measure } from "../text-width.ts";
import { sum, tightCellMargin } from "./column-widths.ts";
import { flowXml, keepNext, line, tableEnd } from "./flow.ts";
import { cellMark, trackRuns } from "./revisions.ts";
import { tabRun, textRun } from "./runs.ts";
import { bordersXml, cellWidthXml, cellXml, heavyRule, mostColumns, outline, rowXml, tableXml } from "./table-xml.ts";
import type { Piece, Scope, Writer } from "./writer.ts";

interface Sized {
  box: BitBox;
  /** In twips. */
  width: number;
}

const padding = 2 * tightCellMargin + 60;
const narrowestBox = 620;
/** Boxes grow by no more than this to fill the page. */
const mostGrowth = 1.5;
const linesInName = 3;
const boxLook = `<w:tcBorders>${bordersXml(outline, heavyRule)}</w:tcBorders><w:vAlign w:val="center"/>`;

/** A tag stands under the name: glued to the last word, it would widen the box or break that word. */
function withTagsBelow(name: readonly Inline[]): Inline[] {
  return name.flatMap((node): Inline[] => {
    if (node.type === "tag") return [{ type: "break" }, node];
    return [
      node.type === "footnote" || !("children" in node) ? node : { ...node, children: withTagsBelow(node.children) },
    ];
  });
}

/** As wide as its labels need, however few its bits. */
function sized(box: BitBox, em: number, room: number): Sized {
  const name = measure(box.name, em);
  const positions = measure(box.first, em).most + measure(box.last, em).most + em;
  const need = Math.max(name.least, name.most / linesInName, positions, measure(box.width, em).least);
  return { box, width: Math.min(room, Math.max(narrowestBox, need + padding)) };
}

function fill(boxes: readonly Sized[], room: number): Sized[][] {
  const bands: Sized[][] = [];
  let used = 0;
  for (const box of boxes) {
    const band = bands.at(-1);
    used += box.width;
    if (band && used <= room && band.length < mostColumns - 1) band.push(box);
    else {
      bands.push([box]);
      used = box.width;
    }
  }
  return bands;
}

/** The fewest bands, and those as even as can be, so that no box is left over alone. */
function evenBands(boxes: readonly Sized[], room: number): Sized[][] {
  const fewest = fill(boxes, room).length;
  let [low, high] = [0, room];
  while (high - low > 1) {
    const middle = (low + high) / 2;
    if (fill(boxes, middle).length > fewest) low = middle;
    else high = middle;
  }
  return fill(boxes, high);
}

function bandTable(band: readonly Sized[], unit: string, unitWidth: number, scope: Scope, writer: Writer): string {
  const cell = (style: "BitName" | "BitPosition", runs: string, box?: BitBox, properties = "", look = ""): string =>
    cellXml(
      look + cellMark(box?.tracked, writer),
      flowXml([line(style, keepNext + properties, runs, scope, writer)], writer),
    );
  const position = ({ box, width }: Sized): string => {
    const first = writer.inlines(box.first, scope);
    if (box.last.length === 0) return cell("BitPosition", first, box);
    const edges = `<w:tabs><w:tab w:val="right" w:pos="${width - 2 * tightCellMargin}"/></w:tabs><w:jc w:val="left"/>`;
    const gap = trackRuns(tabRun, box.tracked, writer);
    return cell("BitPosition", first + gap + writer.inlines(box.last, scope), box, edges);
  };
  const row = (lead: string, each: (box: Sized) => string, properties = ""): string =>
    rowXml(`<w:cantSplit/>${properties}`, cell("BitPosition", lead) + band.map(each).join(""), scope.revision, writer);
  const rows =
    (band.some(({ box }) => box.first.length + box.last.length > 0) ? row("", position) : "") +
    row(
      "",
      ({ box, width }) => cell("BitName", writer.inlines(box.name, scope), box, "", cellWidthXml(width) + boxLook),
      '<w:trHeight w:val="520"/>',
    ) +
    row(textRun(unit, scope, writer), ({ box }) => cell("BitPosition", writer.inlines(box.width, scope), box));
  return tableXml("BitFigure", "", [unitWidth, ...band.map(({ width }) => width)], rows, writer);
}

/** One table a band: positions, boxed names, widths. */
export function bitFigure({ boxes, unit }: BitFigure, scope: Scope, writer: Writer): Piece[] {
  const em = writer.ems.figure;
  const unitWidth = Math.ceil(measure([{ type: "text", value: unit }], em).most) + padding;
  const room = Math.max(narrowestBox, scope.width - unitWidth);
  const bands = evenBands(
    boxes.map((box) => sized({ ...box, name: withTagsBelow(box.name) }, em, room)),
    room,
  );
  return bands.flatMap((band) => {
    const growth = Math.min(mostGrowth, room / sum(band.map(({ width }) => width)));
    const grown = band.map(({ box, width }) => ({ box, width: Math.floor(width * growth) }));
    return [bandTable(grown, unit, unitWidth, scope, writer), tableEnd(scope)];
  });
}
