// Makes the changes of a layout's fields in its source. Its table and its figure may both ask for one.
import { kindOf } from "../../adopt/layouts/field-kinds.ts";
import { camelCase } from "../../adopt/layouts/fields.ts";
import { Names, slugWords } from "../../adopt/outline/ids.ts";
import { property } from "../../adopt/typescript.ts";
import type { LayoutDefinition } from "../../define/model.ts";
import { fillFormat } from "../../document/house-style.ts";
import { sliceOf } from "../../document/range.ts";
import { applySplices } from "../../edit/splices.ts";
import { factText } from "../../edition/print/cells.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { blocksText } from "../../office/docx/text.ts";
import { addTo } from "../../support/collections.ts";
import { wordingFault } from "../match/wording.ts";
import { cannotPlace } from "../place/placement.ts";
import { wordKey } from "../text.ts";
import { type Cell, itemsOf } from "../word/model.ts";
import { blocksSource, filledBlocks, lineSource } from "./cell-source.ts";
import type { Codes } from "./code.ts";
import { statedValues } from "./examples.ts";
import {
  type FieldChange,
  type NewField,
  nameKey,
  printedDescription,
  printedNames,
  shapesOf,
  type Widths,
} from "./field-changes.ts";
import {
  addOptions,
  byHand,
  callOf,
  type FieldSource,
  type Fields,
  fieldsOf,
  findField,
  literalText,
  resize,
  widthSource,
} from "./layout-source.ts";
import { shownIn } from "./views.ts";

const MOST_KEY_WORDS = 4;
const WIDEST_NUMBER = 53;

function joinedWidths(all: readonly Widths[], name: string): Widths {
  const widths = new Map<number, number>();
  for (const [variant, bits] of all.flatMap((one) => [...one])) {
    const other = widths.get(variant) ?? bits;
    if (other !== bits) cannotPlace(`The file gives ${name} ${other} bits in one place, and ${bits} in another.`);
    widths.set(variant, bits);
  }
  return widths;
}

/** One for each new field, however many views and edits show it. */
function joinedFields(added: readonly NewField[]): NewField[] {
  const byField = new Map<string, NewField[]>();
  const seen = new Map<string, Cell[]>();
  for (const field of added) {
    const { name, after, description, widths } = field;
    const identity = `${nameKey(shownIn(name, "now"))} ${kindOf(shownIn(name, "now"), "", 1).kind === "reserved" ? after : ""}`;
    const view = `${identity} ${description !== undefined} ${[...widths.keys()]}`;
    if (!seen.get(view)?.includes(name)) addTo(seen, view, name);
    addTo(byField, `${identity} ${seen.get(view)?.indexOf(name)}`, field);
  }
  return [...byField.values()].flatMap((all) => {
    const main = all.find(({ description }) => description) ?? all[0];
    return main
      ? {
          ...main,
          widths: joinedWidths(
            all.map(({ widths }) => widths),
            shownIn(main.name, "now"),
          ),
        }
      : [];
  });
}

export class LayoutEditor {
  readonly #layout: LayoutDefinition;
  readonly #codes: Codes;
  readonly #fields: Fields;

  constructor(layout: LayoutDefinition, codes: Codes) {
    this.#layout = layout;
    this.#codes = codes;
    this.#fields = fieldsOf(layout.id, codes);
  }

  #field(key: string): FieldSource {
    return findField(key, this.#fields, this.#codes) ?? byHand(this.#fields, `the field "${key}"`);
  }

  #widths(key: string): number[] {
    return shapesOf(this.#layout, key).map((shape) => shape?.width ?? 0);
  }

  /** The options for a description, of which the field prints `computed` itself, if the cell ends with those lines. */
  #described(cell: Cell | undefined, computed: readonly string[], { code }: Fields): string[] {
    const blocks = filledBlocks(cell);
    const own = blocks.slice(0, Math.max(0, blocks.length - computed.length));
    const words = (list: readonly WordBlock[]): string => wordKey(blocksText(list));
    const hasLines = blocks.length === 0 || words(blocks.slice(own.length)) === wordKey(computed.join(" "));
    const text = hasLines ? own : blocks;
    return [
      ...(text.length > 0 ? [`text: ${blocksSource(text, code.file, this.#codes.placing)}`] : []),
      ...(hasLines ? [] : ["describe: false"]),
    ];
  }

  /** A number has a default, so that examples and encoders stay valid: the bits that it takes over, or else 0. */
  #newSource({ name, description, widths }: NewField, fields: Fields, fill: number): string {
    const { placing } = this.#codes;
    const all = this.#layout.variants.map((_, index) => widths.get(index) ?? 0);
    if (all.includes(0)) cannotPlace(`A field that only some variants have needs code. Edit ${fields.code.file}.`);
    const [bits, shown, said] = [Math.min(...all), shownIn(name, "now"), shownIn(description, "now")];
    const found = kindOf(shown, said, bits);
    const kind = found.fixed === undefined ? found.kind : "uint";
    const ownFill = said && !found.doubt ? (found.fill ?? 0) : fill;
    const { wording } = placing.matching.draft.document.style;
    const line = fillFormat(kind === "tail" ? wording.setTo : wording.reserved, {
      code: kind === "tail" || !ownFill ? 0 : bits > 1 ? "all 1s" : 1,
    });
    const keepsOnes = fill === 1 && bits === Math.max(...all) && bits <= WIDEST_NUMBER;
    const options = [
      ...(shown === { uint: "", reserved: "Reserved", tail: "Tail" }[kind]
        ? []
        : [`name: ${lineSource(name, fields.code.file, placing)}`]),
      ...this.#described(description, kind === "uint" ? [] : [line], fields),
      ...(kind === "uint"
        ? [`default: ${keepsOnes ? 2 ** bits - 1 : 0}`]
        : kind === "reserved" && ownFill
          ? ["fill: 1"]
          : []),
    ];
    return `${fields.code.callee(kind)}(${widthSource(all, this.#layout, fields)}${options.length > 0 ? `, { ${options.join(", ")} }` : ""})`;
  }

  /** A field that is cut and pasted keeps its source. Undefined if its words or its kind of width have changed. */
  #movedSource(added: NewField, key: string): string | undefined {
    const [field, old] = [this.#field(key), this.#widths(key)];
    const { matching } = this.#codes.placing;
    const printed = printedDescription(this.#layout, key, matching)?.units ?? [];
    const said = itemsOf(added.description?.flow ?? [], "now");
    if (said.length > 0 && wordingFault(said, printed)) return undefined;
    const { node } = field.member;
    const widths = old.map((bits, index) => added.widths.get(index) ?? bits);
    if (widths.every((bits, index) => bits === old[index])) return sliceOf(field.code.text, node);
    const size = callOf(field)?.arguments[0];
    if (!size || Number(sliceOf(field.code.text, size)) !== old[0]) return undefined;
    const text = widthSource(widths, this.#layout, field);
    return applySplices(sliceOf(field.code.text, node), [
      { start: size.start - node.start, end: size.end - node.start, text },
    ]);
  }

  /** Beside the nearer neighbour; between two fields of a nested layout, inside that. */
  #anchor({ after, before }: NewField, removed: readonly string[]): { side: "after" | "before"; field: FieldSource } {
    const [a, b] = [after?.split(".") ?? [], before?.split(".") ?? []];
    const shared = a.findIndex((part, index) => part !== b[index]);
    const path = (parts: string[]): string => parts.slice(0, Math.max(0, shared) + 1).join(".");
    const previous = after === undefined ? undefined : findField(path(a), this.#fields, this.#codes);
    if (previous) return { side: "after", field: previous };
    return { side: "before", field: this.#field(before === undefined ? (removed[0] ?? path(a)) : path(b)) };
  }

  #addAndRemove(added: readonly NewField[], removed: readonly string[], fill: number): void {
    const names = printedNames(this.#layout, this.#codes.placing.matching);
    const gone = new Set(removed);
    const keys = new Names("");
    const reserve = ({ code, record }: Fields): void => {
      for (const word of new Set(record ? sliceOf(code.text, record).match(/\w+(?=:)/g) : [])) keys.take(word);
    };
    for (const key of new Set([...Object.keys(this.#layout.parameters), ...names.keys()])) keys.take(key);
    reserve(this.#fields);
    for (const field of added) {
      const { side, field: beside } = this.#anchor(field, removed);
      const shown = shownIn(field.name, "now");
      const same = [...gone].find((key) => names.get(key) === nameKey(shown) && this.#field(key).id === beside.id);
      const isThere = [...names].some(([key, name]) => name === nameKey(shown) && !removed.includes(key));
      if (isThere && kindOf(shown, "", 1).kind === "uint") cannotPlace(`The layout has a field ${shown} already.`);
      const moved = same === undefined ? undefined : this.#movedSource(field, same);
      if (same !== undefined && moved !== undefined) gone.delete(same);
      const words = slugWords(shown).slice(0, MOST_KEY_WORDS);
      const key = (): string => keys.take(camelCase(/^[a-z]/.test(words[0] ?? "") ? words : ["field", ...words]));
      beside.code.insert(moved ?? property(key(), this.#newSource(field, beside, fill)), side, beside.member);
    }
    for (const key of removed) {
      const field = this.#field(key);
      field.code.remove(field.member);
      if (gone.has(key)) for (const { code, member } of statedValues(field, this.#codes)) code.remove(member);
    }
  }

  #resize(key: string, all: readonly Widths[]): void {
    const field = this.#field(key);
    const widths = joinedWidths(all, shapesOf(this.#layout, key).find(Boolean)?.name ?? key);
    if (!resize(field, this.#widths(key), widths, this.#layout, this.#codes)) return;
    for (const { code, member } of statedValues(field, this.#codes)) {
      const value = code.valueOf(member, true);
      if (value) code.replace(value, String(Number(literalText(code, member) === "true")));
    }
  }

  #addStrings(key: string, changes: readonly FieldChange[]): void {
    const { placing } = this.#codes;
    const field = this.#field(key);
    const cellOf = (kind: "name" | "text"): Cell | undefined =>
      changes.flatMap((one) => (one.kind === kind ? one.cell : []))[0];
    const [name, text] = [cellOf("name"), cellOf("text")];
    const computed =
      shapesOf(this.#layout, key)[0]?.facts.map((fact) => factText(fact, placing.matching.draft.document.style)) ?? [];
    const options = [
      ...(name ? [`name: ${lineSource(name, field.code.file, placing)}`] : []),
      ...(text ? this.#described(text, computed, field) : []),
    ];
    if (options.includes("describe: false"))
      cannotPlace(`The layout computes these words from the field's values. Edit ${field.code.file}.`);
    if (options.length > 0) addOptions(field, options);
  }

  apply(changes: readonly FieldChange[]): void {
    const byKey = new Map<string, FieldChange[]>();
    for (const change of changes) if (change.kind !== "add") addTo(byKey, change.key, change);
    const removed = [...byKey].flatMap(([key, own]) => (own.some(({ kind }) => kind === "remove") ? key : []));
    const isOnes = (key: string): boolean =>
      shapesOf(this.#layout, key).some(
        (shape) => shape?.kind === "reserved" && JSON.stringify(shape.coding).includes('"fill":1'),
      );
    const added = joinedFields(changes.filter((change) => change.kind === "add"));
    this.#addAndRemove(added, removed, Number([...byKey.keys()].some(isOnes)));
    for (const [key, own] of byKey) {
      if (removed.includes(key)) continue;
      const widths = own.flatMap((change) => (change.kind === "resize" ? change.widths : []));
      if (widths.length > 0) this.#resize(key, widths);
      if (widths.length < own.length) this.#addStrings(key, own);
    }
  }
}
