// CRCs and checksums, which are computed once their whole layout is read or written.

import { lowFirstTable } from "../../bits/crc.ts";
import { crcModelOf } from "../../define/descriptor/checks.ts";
import { indexOfKey } from "../../define/descriptor/kinds.ts";
import type { ChecksumField, CrcField } from "../../define/descriptor/types.ts";
import { memoize } from "../../support/memoize.ts";
import { coveredSpans } from "../boundaries.ts";
import type { Namespace } from "../identifiers.ts";
import { type Lines, paragraphs, wrapped } from "../lines.ts";
import type { Body } from "./body.ts";
import type { Slot, Struct } from "./model.ts";
import { addressOf, block, comment } from "./syntax.ts";

function words(number: bigint, width: number): string {
  const word = (_: unknown, index: number): string =>
    `0x${BigInt.asUintN(64, number >> BigInt(64 * index)).toString(16)}u`;
  return `{${Array.from({ length: Math.ceil(width / 64) }, word).join(", ")}}`;
}

/** The tables that make the CRCs of frames quick. */
export class CrcTables {
  readonly #names: Namespace;
  readonly #tables = new Map<string, { name: string; entries: Int32Array }>();

  constructor(names: Namespace) {
    this.#names = names;
  }

  nameFor(field: CrcField, { order }: Struct): string | undefined {
    const { width, poly, reflected } = crcModelOf(field);
    if (!reflected || order !== "lsb-first" || width > 32 || width !== field.width) return undefined;
    const key = `dw_crc${width}_table_${poly.toString(16)}`;
    return memoize(this.#tables, key, () => ({ name: this.#names.claim(key), entries: lowFirstTable(poly, width) }))
      .name;
  }

  get definitions(): Lines {
    const tables = Array.from(this.#tables.values(), ({ name, entries }) => {
      const numbers = Array.from(entries, (entry) => `0x${(entry >>> 0).toString(16).padStart(8, "0")},`);
      const rows = Array.from({ length: 8 }, (_, row) =>
        block("", wrapped(numbers.slice(256 * row, 256 * row + 256).join(" "), 96), ","),
      );
      return block(`static const uint32_t ${name}[8][256] =`, rows, ";");
    });
    return [
      comment("Row n of a table has the remainders of each octet with n octets of zeros after it."),
      paragraphs(tables),
    ];
  }
}

/** The variables with the start of each member, and then the end of the last. */
export type Marks = (index: number) => string;

function crcArguments(
  field: CrcField,
  index: number,
  struct: Struct,
  mark: Marks,
  body: Body,
  tables: CrcTables,
): [Lines, string] {
  const { id } = struct.slots[index] as Slot;
  const { width, poly, init, xorOut, reflected } = crcModelOf(field);
  const covered = coveredSpans(field, index, struct.slots).flat().map(mark);
  const [polyName, initName, xorName, model, ranges, scratch] = [
    "poly",
    "init",
    "xor out",
    "model",
    "covers",
    "scratch",
  ].map((part) => body.variable(`${id} ${part}`));
  const table = tables.nameFor(field, struct) ?? "NULL";
  const setUp = [
    `static const uint64_t ${polyName}[] = ${words(poly, width)}, ${initName}[] = ${words(init, width)}, ${xorName}[] = ${words(xorOut, width)};`,
    `static const dw_crc ${model} = {${width}, ${field.width}, ${reflected}, ${body.order}, ${polyName}, ${initName}, ${xorName}, ${table}};`,
    `const int64_t ${ranges}[] = {${covered.join(", ")}};`,
    `uint64_t ${scratch}[${Math.ceil(width / 64)}];`,
  ];
  return [setUp, `${mark(index)}, &${model}, ${ranges}, ${covered.length / 2}, ${scratch}`];
}

function checksumArguments(
  { from, to, pseudoHeader }: ChecksumField,
  index: number,
  { slots }: Struct,
  mark: Marks,
  body: Body,
): string {
  const given = pseudoHeader === undefined ? undefined : body.binding(pseudoHeader);
  const first = given ? `${given.has ? `!${given.has} ? NULL : ` : ""}${addressOf(given.value)}` : "NULL";
  return [mark(index), mark(indexOfKey(slots, from)), mark(indexOfKey(slots, to) + 1), body.order, first].join(", ");
}

/** Compares them if `body` reads, and otherwise stores them. */
export function checksOf(struct: Struct, mark: Marks, body: Body, tables: CrcTables): Lines[] {
  const isReading = body.stream === "in";
  return struct.slots.map(({ key, field }, index): Lines => {
    if (field.kind === "checksum") {
      const given = checksumArguments(field, index, struct, mark, body);
      return isReading
        ? body.check(`dw_checksum_holds(in, ${given})`, key, "is a bad checksum")
        : `dw_store_checksum(out, ${given});`;
    }
    if (field.kind !== "crc") return [];
    const [setUp, given] = crcArguments(field, index, struct, mark, body, tables);
    return [
      setUp,
      isReading
        ? body.check(`dw_crc_holds(in, ${given})`, key, "is a bad CRC")
        : body.attempt(`dw_store_crc(out, ${given})`, key),
    ];
  });
}
