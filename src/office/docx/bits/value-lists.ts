// Tables that say what the values of a field mean.
import type { WordTable } from "../model.ts";
import { cellText, tableGrid } from "../text.ts";
import { filled, oneLine, untagged } from "./cells.ts";

const PLACE = /\((?:octet|byte) (\d+)(?:,? bits? (\d)(?: ?(?:to|and|[-–]) ?(?:bit )?(\d))?)?\):?$/i;
const OTHERS_RESERVED = /^all other values are reserved\.?$/i;
const NOTE_MARK = / ?\((?:see )?NOTE(?: \w+)?\)/gi;

export interface ValueList {
  /** The line above it, which names the field; empty where the caption does. */
  readonly heading: string;
  /** As the grid numbers them. */
  readonly octet?: number;
  bits?: { readonly high: number; readonly low: number };
  /** The codes as written: `011`, `5`, `0x1F`. */
  readonly rows: { readonly code: string; readonly meaning: string }[];
  othersReserved?: boolean;
}

/** Each row as its cells, or each line of a row's only cell as the parts between its tabs. */
function linesOf(table: WordTable): string[][] {
  const lines = tableGrid(table).flatMap((row) => {
    const [only, second] = filled(row);
    if (second) return [filled(row).map(oneLine)];
    return cellText(only)
      .split("\n")
      .map((line) => line.split("\t").flatMap((part) => part.replace(/\s+/g, " ").trim() || []));
  });
  return lines.filter(({ length }) => length > 0);
}

/** Adds a line to a list. Returns false for what one list of single codes cannot hold: a range, or a second list. */
function addLine(list: ValueList, line: readonly string[]): boolean {
  const words = line.findIndex((part) => !/^\d(?: \d)*$/.test(part));
  const digits = (words < 0 ? line : line.slice(0, words)).join("").replaceAll(" ", "");
  if (digits === "") {
    list.othersReserved ||= OTHERS_RESERVED.test(line.join(" "));
    return !/^(?:to|through|…|\.{3}|[-–:x])$/i.test(line[0] ?? "") && !/^[01x ]+$/i.test(line[0] ?? "");
  }
  if (words < 0) {
    const [high, low] = [Number(digits[0]), Number(digits.at(-1))];
    const agrees = !list.bits || (list.bits.high === high && list.bits.low === low);
    list.bits = { high, low };
    return agrees && list.rows.length === 0 && "876543210".includes(digits);
  }
  const meaning = line.slice(words).join(" ").replace(NOTE_MARK, "");
  const isNew = list.rows.every(({ code }) => code !== digits && code.length === digits.length);
  list.rows.push({ code: digits, meaning });
  return isNew && /^[01]+$/.test(digits) && !/^(?:[-–x]|to|through)(?: |$)/.test(meaning);
}

/** Lists of bit patterns, each under a line such as "Cause (octet 2, bits 1 to 3)". */
function placedLists(table: WordTable): ValueList[] {
  const lists: ValueList[] = [];
  const spoiled = new Set<ValueList>();
  let list: ValueList | undefined;
  for (const line of linesOf(table)) {
    const [heading = ""] = line;
    if (line.length > 1 || !/\((?:octet|byte)s? [^()]*\):?$/i.test(heading)) {
      if (list && !addLine(list, line)) spoiled.add(list);
      continue;
    }
    const [, octet, from, to = from] = PLACE.exec(heading) ?? [];
    const ends = [Number(from), Number(to)];
    const bits = from ? { high: Math.max(...ends), low: Math.min(...ends) } : undefined;
    list = octet ? { heading: heading.replace(PLACE, ""), octet: Number(octet), bits, rows: [] } : undefined;
    if (list) lists.push(list);
  }
  return lists.filter((one) => one.rows.length > 0 && !spoiled.has(one));
}

/** Two columns, "Value" and its meaning. Only reserved values may stand as a range. */
function plainList(table: WordTable): ValueList[] {
  const [head = [], ...body] = tableGrid(table).map((row) => filled(row).map(untagged));
  if (head.length !== 2 || !/\b(?:values?|codes?|encoding)$/i.test(head[0] ?? "")) return [];
  const rows = body.map(([code = "", meaning = ""]) => ({ code, meaning: meaning.replace(NOTE_MARK, "") }));
  const singles = rows.filter(({ code }) => /^(?:\d+|0x[\da-f]+)$/i.test(code));
  const others = rows.filter((row) => !singles.includes(row));
  const isRead =
    singles.every(({ meaning }) => meaning) && others.every(({ meaning }) => /^reserved\.?$/i.test(meaning));
  return isRead && singles.length > 0 ? [{ heading: "", rows: singles, othersReserved: others.length > 0 }] : [];
}

export const readValueLists = (table: WordTable): ValueList[] => [...placedLists(table), ...plainList(table)];
