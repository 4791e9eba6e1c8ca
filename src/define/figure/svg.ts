// The few SVG elements that figures are made of, and the only place that escapes their text.

/** The width of a figure in CSS pixels: the text width of a page. */
export const WIDTH = 620;
export const FONT_SIZE = 11;
export const LINE_HEIGHT = 1.25;

/** A part of a figure, with its top at 0. */
export interface Drawing {
  readonly height: number;
  readonly elements: readonly string[];
}

export type Point = readonly [x: number, y: number];

const round = (value: number): number => Math.round(value * 100) / 100;

function escaped(text: string): string {
  const names: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text.replace(/[&<>"]|[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => names[character] ?? " ");
}

export function element(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>>,
  inside?: string,
): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    if (typeof value === "number" && !Number.isFinite(value))
      throw new Error("A figure has a position that is no number.");
    return ` ${key}="${typeof value === "number" ? round(value) : escaped(value)}"`;
  });
  return `<${name}${written.join("")}${inside === undefined ? "/>" : `>${inside}</${name}>`}`;
}

export function polyline(points: readonly Point[], stroke = "#000", fill = "none"): string {
  return element("polyline", { points: points.map((point) => point.map(round).join()).join(" "), stroke, fill });
}

/** A line through the points, with a head at the last. */
export function arrow(points: readonly Point[]): string {
  const [[fromX, fromY] = [0, 0], [x, y] = [0, 0]] = points.slice(-2);
  const length = Math.hypot(x - fromX, y - fromY) || 1;
  const [dx, dy] = [(x - fromX) / length, (y - fromY) / length];
  const barb = (side: number): Point => [x - 6 * dx + side * dy, y - 6 * dy - side * dx];
  return polyline(points) + polyline([barb(2.5), [x, y], barb(-2.5), barb(2.5)], "#000", "#000");
}

/** An estimate for DejaVu Sans, on the wide side. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    if (/[ijlI.,:;'|!()[\] /ft-]/.test(character)) ems += 0.36;
    else if (/[mwMW%&@+=−×…]/.test(character)) ems += 0.93;
    else ems += /[A-Z]/.test(character) ? 0.72 : 0.63;
  }
  return ems * size;
}

export function wrap(text: string, width: number, size = FONT_SIZE): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(" ")) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  });
}

export const widest = (lines: readonly string[], size = FONT_SIZE): number =>
  lines.reduce((most, line) => Math.max(most, textWidth(line, size)), 0);

/** Lines of text whose middle is at `y`. */
export function label(
  lines: readonly string[],
  [x, y]: Point,
  anchor: "start" | "middle" | "end" = "middle",
  size = FONT_SIZE,
): string {
  const baseline = (index: number): number => y + (index - (lines.length - 1) / 2) * size * LINE_HEIGHT + 0.36 * size;
  const drawn = lines.map(
    (line, index) =>
      line && element("text", { x, y: baseline(index), "text-anchor": anchor, "font-size": size }, escaped(line)),
  );
  return drawn.join("");
}

const SHADES = ["#fff", "#e4e4e4", "#bdbdbd"];
const LEAST_SIZE = 6;

/** The largest type in which the text fits, upright if it can be and otherwise on its side. */
function fitted(text: string, [x, y]: Point, width: number, height: number): string {
  for (const turned of [false, true]) {
    const [along, across] = turned ? [height, width] : [width, height];
    for (let size = FONT_SIZE; size >= LEAST_SIZE + (turned ? 0 : 1); size--) {
      const lines = wrap(text, along - 4, size);
      if (widest(lines, size) > along - 2 || lines.length * size * LINE_HEIGHT > across + 1) continue;
      const drawn = label(lines, [x, y], "middle", size);
      return turned ? element("g", { transform: `rotate(-90 ${round(x)} ${round(y)})` }, drawn) : drawn;
    }
  }
  throw new Error(
    `The text "${text}" does not fit its box in the figure. Shorten it, or make the box wider or its row higher.`,
  );
}

export function box([x, y]: Point, width: number, height: number, text = "", shade = 0): string {
  const outline = element("rect", { x, y, width, height, fill: SHADES[shade] ?? "#fff", stroke: "#000" });
  return outline + (text ? fitted(text, [x + width / 2, y + height / 2], width, height) : "");
}

export function moved({ elements }: Drawing, [x, y]: Point): string {
  return element(
    "g",
    { transform: `translate(${round(x)} ${round(y)})` },
    `\n${elements.filter(Boolean).join("\n")}\n`,
  );
}

export function svgDocument(title: string, { height, elements }: Drawing): string {
  const size = { width: WIDTH, height: Math.ceil(height) };
  const inside = [element("title", {}, escaped(title)), element("rect", { ...size, fill: "#fff" }), ...elements];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    ...size,
    viewBox: `0 0 ${WIDTH} ${size.height}`,
    "font-family": "'DejaVu Sans', sans-serif",
  };
  return `${element("svg", attributes, `\n${inside.join("\n")}\n`)}\n`;
}
