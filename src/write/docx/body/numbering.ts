import type { HouseStyle } from "../../../define/house-style.ts";
import type { List } from "../../../document/nodes.ts";
import { memoize } from "../../../support/memoize.ts";
import { escapeXml } from "../escape.ts";
import { levels } from "../style-names.ts";

type NumberFormat = "decimal" | "lowerLetter" | "lowerRoman" | "upperLetter" | "bullet";

export interface ListLevel {
  format: NumberFormat;
  /** `%1` is the count of the first level. */
  text: string;
  start: number;
  /** The id of the paragraph style that stands for this level. */
  style?: string;
  /** In twips. Without it, a space follows the number. */
  indent?: number;
}

export const listIndent = 400;

const countFormats = { number: "decimal", letter: "lowerLetter", roman: "lowerRoman" } as const;

function markerAt(
  marker: List["marker"],
  depth: number,
  lists: HouseStyle["lists"],
): Pick<ListLevel, "format" | "text"> {
  if (marker !== "dash")
    return {
      format: countFormats[marker],
      text: lists[marker === "number" ? marker : "letter"].replace("{n}", `%${depth}`),
    };
  const bullets = lists.bullets.trim().split(/\s+/);
  return { format: "bullet", text: bullets[(depth - 1) % bullets.length] ?? "" };
}

function levelXml({ format, text, start, style, indent }: ListLevel, index: number): string {
  return (
    `<w:lvl w:ilvl="${index}"><w:start w:val="${start}"/><w:numFmt w:val="${format}"/>` +
    (style ? `<w:pStyle w:val="${style}"/>` : "") +
    (indent ? "" : '<w:suff w:val="space"/>') +
    `<w:lvlText w:val="${escapeXml(text)}"/><w:lvlJc w:val="left"/>` +
    `<w:pPr><w:ind w:left="${indent ?? 0}" w:hanging="${indent ? listIndent - 80 : 0}"/></w:pPr></w:lvl>`
  );
}

export function numberProperties(list: number, level: number): string {
  return `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${list}"/></w:numPr>`;
}

/** The lists of `numbering.xml`. One id serves a definition and its first instance. */
export class Numbering {
  readonly definitions: string[] = [];
  readonly instances: string[] = [];
  private readonly shared = new Map<string, number>();
  private openLists = 0;
  private lastId: number;
  private readonly lists: HouseStyle["lists"];

  /** `lastId` is the highest id that a template uses. */
  constructor(lastId: number, lists: HouseStyle["lists"]) {
    this.lists = lists;
    this.lastId = lastId;
  }

  define(listLevels: readonly ListLevel[]): number {
    const id = ++this.lastId;
    const content = `<w:multiLevelType w:val="multilevel"/>${listLevels.map(levelXml).join("")}`;
    this.definitions.push(`<w:abstractNum w:abstractNumId="${id}">${content}</w:abstractNum>`);
    this.instances.push(`<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`);
    return id;
  }

  /** Runs `write` with the id for the items of one list, which count from its start. */
  inList<Result>({ marker, start = 1 }: List, level: number, write: (id: number) => Result): Result {
    // Lists of one definition share their counts, so one in a cell or a footnote of another list needs its own.
    const definition = memoize(this.shared, `${marker} ${this.openLists - level}`, () =>
      this.define(
        levels.map((depth) => ({ ...markerAt(marker, depth, this.lists), start: 1, indent: depth * listIndent })),
      ),
    );
    this.openLists++;
    const result = write(marker === "dash" ? definition : this.restart(definition, level, start));
    this.openLists--;
    return result;
  }

  private restart(definition: number, level: number, start: number): number {
    const override = `<w:lvlOverride w:ilvl="${level}"><w:startOverride w:val="${start}"/></w:lvlOverride>`;
    this.instances.push(
      `<w:num w:numId="${++this.lastId}"><w:abstractNumId w:val="${definition}"/>${override}</w:num>`,
    );
    return this.lastId;
  }
}
