// What JavaScript prints where a template string gets a value that is missing, or is no text.
import type { Node } from "oxc-parser";
import { withoutFloatError } from "../../define/numbers.ts";
import { childrenOf, parseProgram } from "../../project/modules/syntax.ts";

const SCRIPT_VALUE = /(?<![a-z])undefined|NaN|\[object \w+\]|(?<![\d.])\d+\.\d{10,}/g;
const DIRECTIVE = /:[a-z]+\[|\]\{[^{}]*\}/g;

export interface ScriptValue {
  readonly found: string;
  /** The words on either side, if there are any. */
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export function findScriptValues(text: string): ScriptValue[] {
  return [...text.matchAll(SCRIPT_VALUE)].flatMap(({ 0: found, index }) => {
    if (/^\d/.test(found) && withoutFloatError(Number(found)) === Number(found)) return [];
    const words = (part: string): string[] => part.replace(DIRECTIVE, " ").match(/[\p{L}\p{N}]+/gu) ?? [];
    const end = index + found.length;
    const [before, after] = [text.slice(Math.max(0, index - 80), index), text.slice(end, end + 80)];
    return { found, before: words(before).at(-1), after: words(after)[0] };
  });
}

function stringsIn(node: Node): string[] {
  if (node.type === "Literal") return typeof node.value === "string" ? [node.value] : [];
  if (node.type === "TemplateElement") return [node.value.cooked ?? node.value.raw];
  // As in `typeof value === "undefined"`.
  if (node.type === "BinaryExpression" && /^[!=]=/.test(node.operator)) return [];
  return childrenOf(node).flatMap(stringsIn);
}

/** Those that an author typed into the strings of a module. "Undefined" is also a word of standards. */
export function typedScriptValues(file: string, code: string): ScriptValue[] {
  return code.search(SCRIPT_VALUE) < 0 ? [] : stringsIn(parseProgram(file, code)).flatMap(findScriptValues);
}

/** Whether `typed` accounts for `printed`. A string that holds nothing else may be printed among any words. */
export function explains(typed: ScriptValue, printed: ScriptValue, inSameFile: boolean): boolean {
  if (typed.found !== printed.found) return false;
  const sides = (["before", "after"] as const).filter((side) => typed[side] !== undefined);
  if (sides.length > 0) return sides.some((side) => typed[side] === printed[side]);
  return inSameFile || (printed.before === undefined && printed.after === undefined);
}
