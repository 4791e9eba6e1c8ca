// "draftwright": what authors import. It is free of Node modules, so definitions run in a browser too.
import { type Cid, cidFunction } from "./define/cid.ts";

export type { Bits } from "./define/bits.ts";
export type { Codec, Open, Stage } from "./define/codec/codec.ts";
export type { Reader } from "./define/codec/reader.ts";
export type { ProjectConfig } from "./define/config.ts";
export type { Constant } from "./define/constant.ts";
export type { Example } from "./define/example.ts";
export * from "./define/exports.ts";
export type { AnyField, Field } from "./define/fields/field.ts";
export type { Panel } from "./define/figure/figure.ts";
export type { Box, BoxRow } from "./define/figure/rows.ts";
export type { InputOf, Layout, ValueOf } from "./define/layout/layout.ts";
export type { ExampleLine, FieldSpan, Stream } from "./define/model.ts";
export type { Rule } from "./define/rule.ts";
export type { Cell, TableColumn } from "./define/table/grid.ts";
export type { Table } from "./define/table/table.ts";

/** Imported directly, as in a test, a definition has every change on. The tool binds its own for each edition. */
export const cid: Cid = cidFunction(() => true);
