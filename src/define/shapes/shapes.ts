// A layout's fields as the flat rows that tables, figures and comparisons read.
import { assert } from "../definition.ts";
import { byKind } from "../descriptor/kinds.ts";
import type { LayoutDescriptor } from "../descriptor/types.ts";
import type { FieldShape, LayoutVariant } from "../model.ts";
import {
  listRows,
  memberRows,
  nestedRows,
  oneOfRows,
  optionalRows,
  repeatRows,
  sizedRows,
  trailingRows,
} from "./compound.ts";
import {
  checksumRow,
  countRow,
  crcRow,
  extensionRow,
  lengthRow,
  octetsRow,
  paddingRow,
  scalarRow,
  varintRow,
} from "./leaves.ts";
import type { Placing } from "./placing.ts";

const alone =
  <Field>(row: (field: Field, at: Placing) => FieldShape) =>
  (field: Field, at: Placing): FieldShape[] => [row(field, at)];

const rows = byKind<[at: Placing], FieldShape[]>({
  uint: alone(scalarRow),
  int: alone(scalarRow),
  flag: alone(scalarRow),
  choice: alone(scalarRow),
  reserved: alone(scalarRow),
  tail: alone(scalarRow),
  varint: alone(varintRow),
  padding: alone(paddingRow),
  octets: alone(octetsRow),
  extension: alone(extensionRow),
  count: alone(countRow),
  length: alone(lengthRow),
  crc: alone(crcRow),
  checksum: alone(checksumRow),
  layout: nestedRows,
  repeat: repeatRows,
  list: listRows,
  optional: optionalRows,
  trailing: trailingRows,
  sized: sizedRows,
  oneOf: oneOfRows,
});

/** Computed when first asked for. A class, as getters in an object literal make each layout far slower to construct. */
export class Shapes {
  readonly descriptor: LayoutDescriptor;
  #variants: readonly LayoutVariant[] | undefined;

  constructor(descriptor: LayoutDescriptor) {
    this.descriptor = descriptor;
  }

  get variants(): readonly LayoutVariant[] {
    this.#variants ??= this.descriptor.variants.map((variant) => ({
      parameters: variant.setting,
      fields: memberRows(this.descriptor, variant, { key: "", start: 0, rows }),
      width: variant.least === variant.most ? variant.least : undefined,
    }));
    return this.#variants;
  }

  get bits(): number {
    const { id, variants } = this.descriptor;
    const [width, other] = new Set(variants.flatMap(({ least, most }) => [least, most ?? Infinity]));
    assert(width !== undefined && other === undefined, () => `The layout "${id}" has no fixed number of bits.`);
    return width;
  }
}
