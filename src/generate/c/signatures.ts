// The functions that layouts.h declares.
import type { List, Struct } from "./model.ts";
import type { Types } from "./types.ts";

export function signaturesOf({ name, context }: Struct) {
  const given = context ? `const ${context.name} *context, ` : "";
  return {
    init: `void ${name}_init(${name} *value)`,
    decode: `bool ${name}_decode(const uint8_t *data, size_t size, ${given}${name} *value, dw_error *error)`,
    encode: `bool ${name}_encode(uint8_t *buffer, size_t capacity, size_t *size, ${given}const ${name} *value, dw_error *error)`,
    read: `bool ${name}_read(dw_reader *DW_RESTRICT in, int64_t end, ${given}${name} *value)`,
    write: `bool ${name}_write(dw_writer *out, ${given}const ${name} *value)`,
  };
}

export const nextSignature = ({ name, item }: List, types: Types): string =>
  `bool ${name}_next(${name} *rest, ${types.typeOf(item)} *item)`;
