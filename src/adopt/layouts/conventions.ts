// What a standard says once, in prose, of all its tables and figures.

import type { BitOrder } from "../../bits/bit-string.ts";
import { oneLine, unitBits } from "../../office/docx/bits/cells.ts";
import type { WrittenField } from "../../office/docx/bits/model.ts";
import { squeezed } from "../../support/squeezed.ts";
import { lineText } from "../line.ts";
import type { Part } from "../outline/model.ts";
import { widthOf } from "./views.ts";

const FIRST = String.raw`(?: \(\w+\))?(?:[- ](?:is|shall be|being|sent|transmitted))*[- ]first\b`;
const ORDERS: readonly (readonly [BitOrder, RegExp])[] = [
  [
    "msb-first",
    new RegExp(
      String.raw`\b(?:most[- ]significant (?:bit|octet|byte)|msb)${FIRST}|\bbig[- ]endian|\bnetwork (?:byte|bit) order`,
      "i",
    ),
  ],
  [
    "lsb-first",
    new RegExp(String.raw`\b(?:least[- ]significant (?:bit|octet|byte)|lsb)${FIRST}|\blittle[- ]endian`, "i"),
  ],
];
/** These are sent highest coefficient first in either order. */
export const CHECKSUM = /\b(?:crc|fcs|checksum|parity)/i;
const OF_ALL =
  /^(?:unless [^,]*, )?(?:(?:all|every|each) (?:[\w-]+ ){0,2}(?:field|number|integer|value)s?\b(?! (?:of|in) the)|(?:multi-?\w+ )?(?:fields|numbers|integers) (?:are|shall)\b)/i;
const ONLY_WRITTEN = /\b(?:written|shown|listed|printed)\b/i;
const SENT = /\b(?:sent|transmitted)\b/i;
const OFFSET_UNIT = /\boffsets\b[^.]{0,40}\bare (?:\w+ )?in (bits|octets|bytes)\b/i;

interface Statement {
  readonly part: Part;
  readonly sentence: string;
  readonly order: BitOrder;
}

export interface Conventions {
  /** Of each layout that no octet grid shows. */
  readonly order: BitOrder;
  /** The sentence that gives that order to all fields. */
  readonly basis?: Statement;
  /** Every sentence that names an order. */
  readonly statements: readonly Statement[];
  /** The bits that offsets and sizes count. */
  readonly offsetUnit?: number;
}

const ordersIn = (text: string): BitOrder[] => ORDERS.flatMap(([order, says]) => (says.test(text) ? order : []));

export const hasOtherOrder = (field: WrittenField, order: BitOrder): boolean =>
  widthOf(field) !== 1 &&
  !CHECKSUM.test(field.name) &&
  ordersIn(`${field.name} ${oneLine(field.description)}`).some((stated) => stated !== order);

/** `chosen` is the user's order, which settles what the prose would leave in doubt. */
export function readConventions(parts: readonly Part[], chosen: BitOrder | undefined): Conventions {
  const statements: Statement[] = [];
  const units = new Set<number>();
  for (const part of parts) {
    const text = part.type === "paragraph" ? lineText(part.runs) : "";
    if (!/first|endian|order|offsets/i.test(text)) continue;
    for (const sentence of squeezed(text).split(/(?<=\.) (?=\p{Lu})/u)) {
      const [order, other] = ordersIn(sentence);
      const isOfSending = !CHECKSUM.test(sentence) && (!ONLY_WRITTEN.test(sentence) || SENT.test(sentence));
      if (order && !other && isOfSending) statements.push({ part, sentence, order });
      const [, unit] = OFFSET_UNIT.exec(sentence) ?? [];
      if (unit) units.add(unitBits(unit));
    }
  }
  const offsetUnit = units.size === 1 ? [...units][0] : undefined;
  if (chosen) return { order: chosen, statements: [], offsetUnit };
  const general = statements.filter(({ sentence }) => OF_ALL.test(sentence));
  const basis = general.every(({ order }) => order === general[0]?.order) ? general[0] : undefined;
  return { order: basis?.order ?? "lsb-first", basis, statements, offsetUnit };
}
