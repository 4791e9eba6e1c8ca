// The authoring functions that are the same in every edition.
export { bits } from "./bits.ts";
export { codec } from "./codec/codec.ts";
export { project } from "./config.ts";
export { constant } from "./constant.ts";
export { example } from "./example.ts";
export { choice, flag } from "./fields/choice.ts";
export { optional, repeat } from "./fields/compound.ts";
export { crc } from "./fields/crc.ts";
export { reserved, tail } from "./fields/filler.ts";
export { int, uint } from "./fields/number.ts";
export { figure } from "./figure/figure.ts";
export { layout } from "./layout/layout.ts";
export { Refusal } from "./refusal.ts";
export { rule } from "./rule.ts";
export { bitPattern } from "./table/bit-pattern.ts";
export { table } from "./table/table.ts";
