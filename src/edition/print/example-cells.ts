// What the tables of examples share.
import { isRecord } from "../../define/json.ts";
import type { FieldSpan } from "../../define/model.ts";
import { computedNumberText, numberText } from "../../define/numbers.ts";
import { fillFormat } from "../../document/house-style.ts";
import { type Cell, markdownCell, type PrintContext, plainCell } from "./cells.ts";

/** Text from the wire may hold characters that no document can. */
const printable = (text: string): string =>
  text.replace(/[\p{Cc}\ufffe\uffff]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

export function valueCell({ value, meaning, layout, sent }: FieldSpan, context: PrintContext): Cell {
  const isNumber = typeof value === "number" || typeof value === "boolean";
  const plain = isNumber ? computedNumberText(Number(value)) : isRecord(value) ? "" : printable(String(value));
  if (sent !== undefined) {
    const code = numberText(BigInt(sent));
    return markdownCell(fillFormat(context.style.wording.sentFor, { code, value: meaning ?? plain }), context);
  }
  if (meaning !== undefined) return markdownCell(meaning, context);
  return plainCell(layout === undefined ? "" : plain);
}

/** Gives each row the key of its field, and a count where that comes again. */
export function rowKeys(): (field: string) => string {
  const counts = new Map<string, number>();
  return (field) => {
    const count = counts.get(field) ?? 0;
    counts.set(field, count + 1);
    return count === 0 ? field : `${field} ${count}`;
  };
}
