// What the value tables of a clause say of its fields.
import type { WrittenField } from "../../office/docx/bits/model.ts";
import { readValueLists, type ValueList } from "../../office/docx/bits/value-lists.ts";
import { runsText } from "../../office/docx/text.ts";
import { slugWords } from "../outline/ids.ts";
import { isEntry } from "../outline/model.ts";
import { fieldsOf, type View, widthOf } from "./views.ts";

const ABOUT_VALUES = /^(?:the|of|for|in|(?:sub)?fields?|values?|encodings?|codes?|coding|definitions?|meanings?)$/;
const RESERVED = /^reserved\.?$/i;
/** A receiver makes something of these, so it must not refuse them. */
const TOLERATED = /^(?:unused|not used|spare|reserved)\b/i;
const WIDEST = 32;

export interface Values {
  readonly meanings: readonly { readonly code: number; readonly meaning: string }[];
  /** Whether no other value may be sent. */
  readonly isClosed: boolean;
}

const nameWords = (text: string): string[] => slugWords(text).filter((word) => !ABOUT_VALUES.test(word));

/** By its place in the grid and a word of its name; with no bit numbers, by all its words. */
function isOf({ heading, octet, bits }: ValueList, { name, range }: WrittenField, { first }: View): boolean {
  const [own, said] = [nameWords(name), nameWords(heading)];
  if (octet === undefined) return own.length > 0 && own.join() === said.join();
  if (!range || first.rowBits !== 8 || first.topBit === undefined) return false;
  const start = 8 * (octet - (/\b0$/.test(first.firstOctet ?? "") ? 0 : 1));
  if (range.first < start || range.last >= start + 8) return false;
  if (!bits) return own.length > 0 && own.every((word) => said.includes(word));
  const isThere = range.first === start + first.topBit - bits.high && range.last === start + first.topBit - bits.low;
  return isThere && own.some((word) => said.includes(word));
}

/** Undefined where "10" could be two or ten. */
function codesOf({ octet, rows }: ValueList, width: number): number[] | undefined {
  const texts = rows.map(({ code }) => code);
  if (texts.every((text) => text.length === width && /^[01]+$/.test(text)))
    return texts.map((text) => Number(`0b${text}`));
  const mayBeBinary = texts.every((text) => /^[01]+$/.test(text)) && texts.some(({ length }) => length > 1);
  const mayBeHex = texts.some((text) => /^0\d/.test(text));
  return octet !== undefined || mayBeBinary || mayBeHex ? undefined : texts.map(Number);
}

function valuesIn(list: ValueList, width: number): Values | undefined {
  const codes = codesOf(list, width);
  if (!codes || new Set(codes).size < codes.length || codes.some((code) => code >= 2 ** width)) return undefined;
  const rows = list.rows.map(({ meaning }, at) => ({ code: Number(codes[at]), meaning }));
  const meanings = rows.filter(({ meaning }) => !RESERVED.test(meaning));
  const isWhole = Boolean(list.othersReserved) || rows.length === 2 ** width;
  const isClosed = width > 1 && isWhole && !meanings.some(({ meaning }) => TOLERATED.test(meaning));
  return meanings.length > 0 ? { meanings, isClosed } : undefined;
}

/** The values of each field that exactly one list describes. */
export function fieldValues(view: View): Map<WrittenField, Values> {
  const lists = view.clause.flatMap((part) => {
    const [blocks, caption] = isEntry(part) ? [part.content, runsText(part.title)] : [[part], ""];
    const found = blocks.flatMap((block) => (block.type === "table" ? readValueLists(block) : []));
    return found.map((list) => ({ ...list, heading: list.heading || caption }));
  });
  const fields = fieldsOf(view);
  return new Map(
    fields.flatMap((field) => {
      const [list, second] = lists.filter((one) => isOf(one, field, view));
      const width = widthOf(field) ?? Infinity;
      const isOwn = list && !second && fields.every((other) => other === field || !isOf(list, other, view));
      const values = isOwn && width <= WIDEST ? valuesIn(list, width) : undefined;
      return values ? [[field, values] as const] : [];
    }),
  );
}
