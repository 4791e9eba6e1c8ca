import { child, childrenNamed, type XmlElement } from "../../ooxml/xml.ts";
import type { WordNumber, WordParagraph } from "./model.ts";
import { formatCount } from "./number-formats.ts";
import { applyFormat, applySettings, integer, isOn, setting } from "./properties.ts";
import { symbolText } from "./symbols.ts";

const LEVELS = 9;

interface Level {
  readonly start: number;
  readonly format: string;
  /** Such as `%1.%2`. */
  readonly pattern: string;
  /** The count starts again after a paragraph above this level. */
  readonly restartsAbove: number;
  /** Shows the counts of all levels in decimal. */
  readonly legal: boolean;
  readonly style: string | undefined;
  readonly indent: number | undefined;
  readonly hanging: number | undefined;
}

interface List {
  /** Lists of one definition share their counts. */
  readonly definition: XmlElement | undefined;
  readonly levels: readonly (Level | undefined)[];
  /** The levels that start afresh when this list first uses them. */
  readonly restarts: readonly number[];
}

export type Lists = ReadonlyMap<string, List>;

function atLevel(parent: XmlElement | undefined, name: string, index: number): XmlElement | undefined {
  return childrenNamed(parent, name).find((level) => integer(level.attributes["w:ilvl"]) === index);
}

function readLevel(definition: XmlElement | undefined, list: XmlElement, index: number): Level | undefined {
  const override = atLevel(list, "w:lvlOverride", index);
  const level = child(override, "w:lvl") ?? atLevel(definition, "w:lvl", index);
  if (!level) return undefined;
  const { indent, hanging } = applySettings({}, child(level, "w:pPr"));
  const fallback = child(child(level, "mc:AlternateContent"), "mc:Fallback");
  return {
    start: integer(setting(override, "w:startOverride") ?? setting(level, "w:start")) ?? 0,
    format: setting(level, "w:numFmt") ?? setting(fallback, "w:numFmt") ?? "decimal",
    pattern: symbolText(setting(level, "w:lvlText") ?? "", applyFormat({}, child(level, "w:rPr")).font),
    restartsAbove: Math.min(integer(setting(level, "w:lvlRestart")) ?? index, index),
    legal: isOn(child(level, "w:isLgl")),
    style: setting(level, "w:pStyle"),
    indent,
    hanging,
  };
}

export function readLists(root: XmlElement | undefined): Lists {
  const definitions = childrenNamed(root, "w:abstractNum");
  const byId = new Map(definitions.map((found) => [found.attributes["w:abstractNumId"], found]));
  const byStyle = new Map(definitions.map((found) => [setting(found, "w:styleLink") ?? "", found]));
  const indexes = Array.from({ length: LEVELS }, (_, index) => index);
  return new Map(
    childrenNamed(root, "w:num").map((list) => {
      const named = byId.get(setting(list, "w:abstractNumId"));
      const link = setting(named, "w:numStyleLink");
      const definition = link ? byStyle.get(link) : named;
      const levels = indexes.map((index) => readLevel(definition, list, index));
      const restarts = indexes.filter((index) => child(atLevel(list, "w:lvlOverride", index), "w:startOverride"));
      return [list.attributes["w:numId"] ?? "", { definition, levels, restarts }];
    }),
  );
}

/** Returns a function that gives each paragraph its number, if called for all of them in order. */
export function listCounter(lists: Lists): (paragraph: WordParagraph) => WordNumber | undefined {
  const countsOf = new Map<XmlElement | undefined, (number | undefined)[]>();
  const used = new Set<string>();
  return ({ list: place }) => {
    const list = place && lists.get(place.id);
    const level = place && list?.levels[place.level];
    if (!place || !list || !level) return undefined;
    const counts = countsOf.get(list.definition) ?? [];
    countsOf.set(list.definition, counts);
    const key = `${place.id} ${place.level}`;
    if (!used.has(key) && list.restarts.includes(place.level)) counts[place.level] = undefined;
    used.add(key);
    const value = (counts[place.level] ?? level.start - 1) + 1;
    for (const [index, other] of list.levels.entries()) {
      if (index < place.level) counts[index] ??= other?.start;
      else if (other && place.level < other.restartsAbove) counts[index] = undefined;
    }
    counts[place.level] = value;
    const label = level.pattern.replace(/%([1-9])/g, (_, digit: string) => {
      const shown = list.levels[Number(digit) - 1];
      const format = level.legal ? "decimal" : (shown?.format ?? "decimal");
      return formatCount(counts[Number(digit) - 1] ?? shown?.start ?? 0, format);
    });
    // Files that come from other programs have every number, however long, as a bullet of its own.
    const format = level.format === "bullet" && /\d|\p{L}./u.test(label.trim()) ? "text" : level.format;
    return label.trim() ? { label: label.trim(), level: place.level, format, value } : undefined;
  };
}
