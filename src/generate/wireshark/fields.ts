// The fields of one protocol: how each is filtered, shown and checked.
import { byKind } from "../../define/descriptor/kinds.ts";
import { isWholeLine } from "../../define/descriptor/number-line.ts";
import { fillCode, specialSteps, stepBounds } from "../../define/descriptor/scalars.ts";
import type { FieldDescriptor, FillerField, NumberField } from "../../define/descriptor/types.ts";
import { memoize } from "../../support/memoize.ts";
import { Namespace, snakeCase } from "../identifiers.ts";
import type { Lines } from "../lines.ts";
import { isWide } from "./expressions.ts";
import { KEYWORDS, type Properties, record, table, words } from "./syntax.ts";

type Plain = (markdown: string) => string;

/** `type` names a constructor of ProtoField. */
type Form = Properties & { readonly type: string };

/** Wireshark's smallest type for these values. It has none beyond 64 bits, so there the code is shown in hex. */
function integerType(least: bigint, most: bigint): string {
  const fits = (width: bigint): boolean =>
    least < 0n ? least >= -(2n ** (width - 1n)) && most < 2n ** (width - 1n) : most < 2n ** width;
  const width = [32n, 64n].find(fits);
  return width ? `${least < 0n ? "int" : "uint"}${width}` : "string";
}

const unsignedType = (width: number): string => integerType(0n, 2n ** BigInt(width) - 1n);

/** Of a decimal step and offset, so that three steps of 0.1 are 0.3. */
function decimalsOf({ scale = 1, offset }: NumberField): number | undefined {
  return Array.from({ length: 13 }, (_, count) => count).find((count) =>
    [scale, offset].every((one) => Number(one.toFixed(count)) === one),
  );
}

/** Steps as the runtime compares them: wide ones as digits that sort in the same order. */
function rank(field: NumberField | FillerField, steps: bigint): string {
  if (!isWide(field)) return String(steps);
  const least = field.kind === "int" ? stepBounds(field)[0] : 0n;
  return `"${(steps - least).toString(2).padStart(field.width, "0")}"`;
}

function numberForm(field: NumberField, plain: Plain): Form {
  const [[least, most], low, high] = [stepBounds(field), BigInt(field.low), BigInt(field.high)];
  const isScaled = !isWholeLine(field);
  const whole = (): string =>
    isWide(field) && field.offset !== 0
      ? "string"
      : integerType(least + BigInt(field.offset), most + BigInt(field.offset));
  const ranges: [bigint, bigint][] = [
    [low, high],
    ...specialSteps(field).map((steps): [bigint, bigint] => [steps, steps]),
  ];
  const labels = field.labels.map(({ steps, text }) => `[${rank(field, BigInt(steps))}] = ${words(plain(text))}`);
  return {
    type: isScaled ? "double" : whole(),
    width: field.width,
    wide: isWide(field),
    signed: field.kind === "int",
    swapped: field.byteOrder !== undefined,
    scale: field.scale,
    offset: field.offset || undefined,
    decimals: isScaled ? decimalsOf(field) : undefined,
    unit: field.unit && words(plain(field.unit)),
    legal:
      (low > least || high < most) && table(ranges.map((range) => table(range.map((steps) => rank(field, steps))))),
    kept: field.keep,
    labels: labels.length > 0 && table(labels),
  };
}

function fillerForm(field: FillerField): Form {
  const fill = rank(field, fillCode(field));
  const { width, keep } = field;
  return { type: unsignedType(width), width, wide: isWide(field), legal: table([table([fill, fill])]), kept: keep };
}

const subtree = (): Form => ({ type: "none" });
const OCTET_TYPES = { hex: "bytes", text: "string", mac: "ether", ipv4: "ipv4", ipv6: "ipv6" };

const formOf: (field: FieldDescriptor, plain: Plain) => Form = byKind<[Plain], Form>({
  uint: numberForm,
  int: numberForm,
  flag: () => ({ type: "bool", width: 1 }),
  choice: ({ width, choices, keep, byteOrder }, plain) => ({
    type: unsignedType(width),
    width,
    swapped: byteOrder !== undefined,
    names: table(choices.map(({ code, label }) => `[${code}] = ${words(plain(label))}`)),
    kept: keep,
  }),
  reserved: fillerForm,
  tail: fillerForm,
  varint: ({ form }) => ({ type: "uint64", form: `"${form}"` }),
  octets: ({ form, min, max }) => ({ type: OCTET_TYPES[form], min: min || undefined, max }),
  extension: () => ({ type: "bytes" }),
  length: ({ number }, plain) => formOf(number, plain),
  count: ({ number }, plain) => formOf(number, plain),
  padding: ({ boundary, fill, keep }) => ({ type: "string", boundary, fill: `"${fill}"`, kept: keep }),
  crc({ width, model }) {
    const digits = (word: number | string): string => `"${BigInt(word).toString(2).padStart(model.width, "0")}"`;
    const { poly, init, xorOut, reflected } = model;
    return {
      type: unsignedType(width),
      hex: true,
      width,
      poly: digits(poly),
      init: digits(init),
      xor_out: digits(xorOut),
      reflected,
    };
  },
  checksum: () => ({ type: "uint32", hex: true, width: 16 }),
  layout: subtree,
  repeat: subtree,
  list: ({ min, max }) => ({ type: "none", min: min || undefined, max }),
  optional: ({ item }, plain) => formOf(item, plain),
  trailing: ({ item }, plain) => formOf(item, plain),
  sized: ({ item }, plain) => formOf(item, plain),
  oneOf: subtree,
});

export interface Naming {
  /** The member's key, then those of alternatives. */
  readonly keys: readonly string[];
  /** Plain text, like `citation`. */
  readonly name: string;
  readonly citation: string;
}

export class ProtocolFields {
  readonly declarations: Lines[] = [];
  readonly #plain: Plain;
  readonly #variables = new Namespace(KEYWORDS);
  readonly #filters = new Namespace(["expert"]);
  readonly #filterOf = new Map<string, string>();
  readonly #declared = new Map<string, string>();

  constructor(plain: Plain) {
    this.#plain = plain;
  }

  /** Variants share a filter name wherever the field has one type in them. */
  declare(field: FieldDescriptor, { keys, name, citation }: Naming): string {
    const { type, ...form } = formOf(field, this.#plain);
    const wanted = keys.map(snakeCase).join("_");
    const filter = memoize(this.#filterOf, JSON.stringify([keys, type]), () =>
      this.#filters.claim(wanted, { stem: "field_" }),
    );
    const about = [field.text && this.#plain(field.text), citation].filter(Boolean).join(" ");
    const source = `"${filter}", ${words(name.trim() || filter)}, "${type}", ${record({ ...form, about: about !== "" && words(about) })}`;
    return memoize(this.#declared, source, () => {
      const variable = `f.${this.#variables.claim(filter)}`;
      this.declarations.push(`${variable} = field(layout, ${source})`);
      return variable;
    });
  }
}
