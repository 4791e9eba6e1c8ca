import { child, type XmlElement } from "../../ooxml/xml.ts";
import { elementXml } from "../../ooxml/xml-write.ts";
import type { Borders, TableLook, WordCell, WordRow } from "./model.ts";
import { isOn, setting } from "./properties.ts";
import type { Styles } from "./styles.ts";

const SIDE_NAMES: Readonly<Record<string, string>> = { start: "left", end: "right" };
/** In twips. No text fits into a narrower column. */
const SLIVER = 130;

export function readBorders(borders: XmlElement | undefined): Borders {
  const sides = borders?.children.map((side) => [SIDE_NAMES[side.name.slice(2)] ?? side.name.slice(2), isOn(side)]);
  return Object.fromEntries(sides ?? []);
}

/** The attributes of the first line, as XML. */
export function lineOf(borders: XmlElement | undefined): string | undefined {
  const {
    "w:val": kind,
    "w:sz": size = "4",
    "w:color": color = "auto",
  } = borders?.children.find(isOn)?.attributes ?? {};
  return kind && /^\w+ \d+ \w+$/.test(`${kind} ${size} ${color}`)
    ? `w:val="${kind}" w:sz="${size}" w:space="0" w:color="${color}"`
    : undefined;
}

/** Undefined for none, and for white. */
export function readFill(properties: XmlElement | undefined): string | undefined {
  const {
    "w:val": pattern = "",
    "w:fill": fill = "",
    "w:color": color = "",
  } = child(properties, "w:shd")?.attributes ?? {};
  const channels = (hex: string, usual: number): number[] =>
    /^[\da-f]{6}$/i.test(hex) ? [...Buffer.from(hex, "hex")] : [usual, usual, usual];
  // A pattern of dots looks like the mix of its two colours.
  const share = pattern === "solid" ? 1 : Number(/^pct(\d+)$/.exec(pattern)?.[1] ?? 0) / 100;
  const dots = channels(color, 0);
  const mixed = channels(fill, 255).map((value, index) => Math.round(value * (1 - share) + (dots[index] ?? 0) * share));
  const hex = Buffer.from(mixed).toString("hex").toUpperCase();
  return hex === "FFFFFF" || pattern === "nil" ? undefined : hex;
}

/** `cellLine` is the first line that one of its cells states. */
export function readTableLook(
  properties: XmlElement | undefined,
  styles: Styles,
  cellLine: string | undefined,
): TableLook {
  const style = setting(properties, "w:tblStyle") ?? styles.defaultTable;
  const styleBorders: Borders = Object.assign(
    {},
    ...styles.tableProperties(style).map((each) => readBorders(child(each, "w:tblBorders"))),
  );
  const xml = (name: string): string | undefined => {
    const element = child(properties, name);
    return element && elementXml(element);
  };
  return {
    style,
    styleBorders,
    borders: { ...styleBorders, ...readBorders(child(properties, "w:tblBorders")) },
    line: lineOf(child(properties, "w:tblBorders")) ?? cellLine,
    align: /^(center|right|end)$/.exec(setting(properties, "w:jc") ?? "")?.[0].replace("end", "right"),
    indent: xml("w:tblInd"),
    margins: xml("w:tblCellMar"),
  };
}

/** Rows that are a hair out of line with each other leave narrow columns in Word's grid, which mean nothing. */
export function withoutSlivers(widths: readonly number[], rows: readonly WordRow[]): number[] {
  const isSliver = widths.map((width) => width > 0 && width < SLIVER);
  for (const { column, colSpan, borders } of rows.flatMap(({ cells }) => cells)) {
    if (borders && isSliver.slice(column, column + colSpan).every(Boolean)) isSliver[column] = false;
  }
  if (!isSliver.includes(true)) return [...widths];
  const before = (line: number): number => isSliver.slice(0, line).filter((sliver) => !sliver).length;
  const narrowed = (cell: WordCell): WordCell =>
    Object.assign(cell, {
      column: before(cell.column),
      colSpan: before(cell.column + cell.colSpan) - before(cell.column),
    });
  for (const row of rows) row.cells = row.cells.map(narrowed).filter(({ colSpan }) => colSpan > 0);
  const kept = widths.filter((_, column) => !isSliver[column]);
  for (const [column, width] of widths.entries()) {
    const neighbour = Math.max(0, before(column) - 1);
    if (isSliver[column] && column > 0 && column < widths.length - 1) kept[neighbour] = (kept[neighbour] ?? 0) + width;
  }
  return kept;
}
