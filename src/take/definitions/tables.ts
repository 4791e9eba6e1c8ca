// Rows and cells of a `table()` whose rows are typed as records.
import type { Node } from "oxc-parser";
import { literal, object, property } from "../../adopt/typescript.ts";
import { escapeMarkdown } from "../../document/dialect/escape.ts";
import type { TableRow } from "../../document/nodes.ts";
import { keyOf, literalOf } from "../../project/modules/syntax.ts";
import { escapeRegExp } from "../../support/escape-regexp.ts";
import type { Edit } from "../edits.ts";
import { placeOf } from "../place/context.ts";
import { cannotPlace } from "../place/placement.ts";
import type { PrintedUnit } from "../printed/units.ts";
import { readable } from "../text.ts";
import { type Cell, isDeleted, isInserted, type Row } from "../word/model.ts";
import { blocksSource, filledBlocks } from "./cell-source.ts";
import type { Code, Codes, Member } from "./code.ts";
import { shownIn, type View } from "./views.ts";

/** The keys that a column shows, and the fixed text around them. */
interface Column {
  readonly keys: readonly string[];
  readonly texts: readonly string[];
}

/** Of `"code"`, or of a function such as ``({ step, unit }) => `${step} ${unit}` ``. Any other is computed. */
function columnOf(cell: Node | undefined): Column | undefined {
  const key = literalOf(cell);
  if (typeof key === "string") return { keys: [key], texts: ["", ""] };
  if (cell?.type !== "ArrowFunctionExpression" || cell.body.type !== "TemplateLiteral") return undefined;
  const [row] = cell.params;
  const bound = row?.type === "ObjectPattern" ? row.properties.map(keyOf) : [];
  const keys = cell.body.expressions.flatMap((one) => {
    if (one.type === "Identifier") return bound.includes(one.name) ? one.name : [];
    return one.type === "MemberExpression" && !one.computed && one.object.type === "Identifier"
      ? one.property.name
      : [];
  });
  return keys.length === cell.body.expressions.length
    ? { keys, texts: cell.body.quasis.map(({ value }) => value.cooked ?? "") }
    : undefined;
}

export class TableEditor {
  readonly #view: View;
  readonly #codes: Codes;
  readonly #code: Code;
  readonly #rows: Member[];
  readonly #columns: (Column | undefined)[];

  constructor(view: View, codes: Codes) {
    const { code, options } = codes.of(view.definition.id);
    const listed = (key: string): Member[] => {
      const value = code.valueOf(code.member(options, key));
      return code.members(value?.type === "Identifier" ? code.value(code.constant(value.name)) : value);
    };
    [this.#view, this.#codes, this.#code] = [view, codes, code];
    this.#rows = code.member(options, "groupBy") ? [] : listed("rows");
    this.#columns = listed("columns").map((column) =>
      columnOf(code.valueOf(code.member(code.valueOf(column), "cell"))),
    );
  }

  /** Undefined for a heading or the notes, and where code makes the rows. */
  #record(place: PrintedUnit | undefined): Member | undefined {
    if (place?.type !== "row" || place.table.type !== "table") return undefined;
    const body = place.table.children.filter(({ header, key }) => !header && !key);
    const isTyped =
      body.length === this.#rows.length &&
      this.#rows.every((row) => this.#code.valueOf(row)?.type === "ObjectExpression");
    return isTyped ? this.#rows[body.indexOf(place.node as TableRow)] : undefined;
  }

  #byHand(): never {
    return cannotPlace(`Code computes the rows of "${this.#view.definition.id}". Edit ${this.#code.file}.`);
  }

  /** As source, by key. `model` tells which values are numbers. */
  #values(cell: Cell, { keys, texts }: Column, model: Node | undefined): [string, string][] {
    const [code, shown] = [this.#code, shownIn(cell, "now")];
    const pattern = texts.map(escapeRegExp).join("(.*?)");
    const [, ...parts] =
      new RegExp(`^${pattern}$`).exec(shown) ?? cannotPlace(`"${shown}" does not have the form of its column.`);
    return keys.map((key, index) => {
      const text = parts[index] ?? "";
      const old = code.valueOf(code.member(model, key));
      if (typeof literalOf(old) === "string")
        return [
          key,
          shown && texts.join("") === ""
            ? blocksSource(filledBlocks(cell), code.file, this.#codes.placing)
            : literal(escapeMarkdown(text)),
        ];
      const number = text.replace("−", "-");
      const isNumber = typeof literalOf(old?.type === "UnaryExpression" ? old.argument : old) === "number";
      if (!isNumber) this.#byHand();
      if (!/^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(number))
        cannotPlace(`"${text}" is no number, and the table's "${key}" holds numbers.`);
      return [key, number];
    });
  }

  /** Whether the edit is one of values. The words of a string with markup are placed like any others. */
  takes(edit: Edit): boolean {
    if (!edit.within) return edit.kind === "rows";
    const { row, cell } = edit.within;
    const record = this.#code.valueOf(this.#record(this.#view.matching.rowOf(row)));
    const column = row.cells.length === this.#columns.length ? this.#columns[row.cells.indexOf(cell)] : undefined;
    const isPlain = (key: string): boolean => {
      const value = literalOf(this.#code.valueOf(this.#code.member(record, key)));
      return typeof value !== "string" || readable(this.#view.matching.cells.get(cell)?.text ?? "").includes(value);
    };
    return edit.kind !== "look" && record !== undefined && column?.keys.every(isPlain) === true;
  }

  #setCell(row: Row, cell: Cell): void {
    const [code, { matching }] = [this.#code, this.#view];
    const [old, printed] = [shownIn(cell, "old"), readable(matching.cells.get(cell)?.text ?? "")];
    if (old !== printed) cannotPlace(`The file has "${old}" in this cell, and the draft "${printed}".`);
    const record = code.valueOf(this.#record(matching.rowOf(row)), true);
    for (const [key, source] of this.#values(cell, this.#columns[row.cells.indexOf(cell)] ?? this.#byHand(), record))
      code.replace(code.valueOf(code.member(record, key), true) ?? this.#byHand(), source);
  }

  #addRow(row: Row): void {
    const [code, { rows, matching }] = [this.#code, this.#view];
    const nearest = (among: readonly Row[]): Member | undefined =>
      among.map((one) => (isDeleted(one) ? undefined : this.#record(matching.rowOf(one)))).find(Boolean);
    const above = nearest(rows.slice(0, rows.indexOf(row)).reverse());
    const beside = above ?? nearest(rows.slice(rows.indexOf(row))) ?? this.#byHand();
    if (row.cells.length !== this.#columns.length)
      cannotPlace(`The new row has ${row.cells.length} cells, and the table ${this.#columns.length} columns.`);
    const model = code.valueOf(beside);
    const values = new Map(
      row.cells.flatMap((cell, index) => (this.#columns[index] ? this.#values(cell, this.#columns[index], model) : [])),
    );
    const entries = code.members(model).map(({ node }) => {
      const key = keyOf(node) ?? this.#byHand();
      return property(
        key,
        values.get(key) ??
          cannotPlace(`A row of this table has a value "${key}" that no column shows plainly. Edit ${code.file}.`),
      );
    });
    code.insert(object(entries, 0), above ? "after" : "before", beside);
  }

  apply(edits: readonly Edit[]): void {
    for (const [cell, row] of new Map(
      edits.flatMap(({ within }) => (within ? [[within.cell, within.row] as const] : [])),
    ))
      this.#setCell(row, cell);
    for (const row of edits.flatMap((edit) => (edit.kind === "rows" && !edit.within ? edit.units : []))) {
      if (row.type === "row" && isInserted(row)) this.#addRow(row);
      else
        for (const item of row.items.old)
          this.#code.remove(this.#record(placeOf(item, this.#codes.placing)) ?? this.#byHand());
    }
  }
}
