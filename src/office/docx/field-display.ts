// Fields that store no result: Word draws them from their code.
import type { RunContent, WordField } from "./model.ts";
import { symbolText } from "./symbols.ts";

export const textContent = (text: string): RunContent[] => (text ? [{ type: "text", text }] : []);

function symbol(rest: string): RunContent[] {
  const [, number, font] = /^(\w+)(?:.*\\f\s*"([^"]*)")?/.exec(rest) ?? [];
  return textContent(Number(number) >= 0x20 ? symbolText(String.fromCharCode(Number(number)), font) : "");
}

/** A button shows what follows its macro or bookmark. MathType's equation numbers and their references are such. */
function button(rest: string): RunContent[] {
  if (rest.startsWith("MTEditEquationSection")) return [];
  return textContent(rest.replace(/^\S+|\\\*\s*(?:MERGEFORMAT|CHARFORMAT)/gi, "").trim());
}

const undrawn = (kind: string) => (): RunContent[] => [{ type: "graphic", kind, alt: "" }];

const DISPLAYS = new Map<string, (rest: string, field: WordField) => RunContent[]>([
  ["SYMBOL", symbol],
  ["MACROBUTTON", button],
  ["GOTOBUTTON", button],
  ["FORMCHECKBOX", (_, { checked }) => textContent(checked ? "☒" : "☐")],
  ["FORMDROPDOWN", (_, { chosen }) => (chosen === undefined ? undrawn("field")() : textContent(chosen))],
  ["EQ", undrawn("equation field")],
  ...["LISTNUM", "AUTONUM", "AUTONUMLGL", "AUTONUMOUT"].map((name) => [name, undrawn("field")] as const),
]);

export function fieldDisplay(field: WordField): RunContent[] {
  const [, name = "", rest = ""] = /^(\w+)\s*(.*)/s.exec(field.code) ?? [];
  return DISPLAYS.get(name.toUpperCase())?.(rest, field) ?? [];
}
