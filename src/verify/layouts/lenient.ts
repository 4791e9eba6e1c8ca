// A decoder must refuse an illegal value for itself. So it is sent with its lengths and CRCs right.
import { byKind } from "../../define/descriptor/kinds.ts";
import type { LinkedLayout } from "../../define/descriptor/linked.ts";
import { lineOf } from "../../define/descriptor/number-line.ts";
import type * as Field from "../../define/descriptor/types.ts";
import { toJson } from "../../define/json.ts";
import { memoize } from "../../support/memoize.ts";

type Nest = (layout: Field.LayoutDescriptor) => Field.LayoutDescriptor;

const same = (field: Field.FieldDescriptor): Field.FieldDescriptor => field;

function number(field: Field.NumberField): Field.FieldDescriptor {
  if (field.identifies) return field;
  const { fixed, ...free } = field;
  return { ...free, keep: true, default: fixed ? toJson(lineOf(field).toValue(BigInt(field.low))) : field.default };
}

const filler = (field: Field.FillerField): Field.FieldDescriptor => ({ ...field, kind: "reserved", keep: true });

function holding<Outer extends Extract<Field.FieldDescriptor, { item: unknown }>>(field: Outer, nest: Nest): Outer {
  return { ...field, item: lenientField(field.item, nest) };
}

const lenientField: (field: Field.FieldDescriptor, nest: Nest) => Field.FieldDescriptor = byKind<
  [Nest],
  Field.FieldDescriptor
>({
  uint: number,
  int: number,
  flag: same,
  choice: (field) => ({ ...field, keep: true }),
  reserved: filler,
  tail: filler,
  varint: same,
  octets: (field) => ({ ...field, min: 0, max: undefined }),
  extension: same,
  length: same,
  count: same,
  padding: same,
  crc: same,
  checksum: same,
  layout: (field, nest) => ({ ...field, layout: nest(field.layout) }),
  repeat: holding,
  list: (field, nest) => ({ ...holding(field, nest), min: 0, max: undefined }),
  optional: holding,
  trailing: holding,
  sized: holding,
  oneOf: (field, nest) => ({
    ...field,
    alternatives: field.alternatives.map((one) => ({ ...one, field: lenientField(one.field, nest) })),
  }),
});

/** The same layout with no rule, no bound and no reserved code. */
export function lenient(
  layout: Field.LayoutDescriptor,
  made = new Map<Field.LayoutDescriptor, LinkedLayout>(),
): LinkedLayout {
  return memoize(made, layout, () => {
    const nested = new Map<Field.LayoutDescriptor, LinkedLayout>();
    const nest: Nest = (inner) => {
      const linked = lenient(inner, made);
      nested.set(linked.descriptor, linked);
      return linked.descriptor;
    };
    const variants = layout.variants.map((variant) => ({
      ...variant,
      members: variant.members.map((member) => ({ ...member, field: lenientField(member.field, nest) })),
    }));
    return { descriptor: { ...layout, variants, rules: [] }, rules: [], nested };
  });
}
