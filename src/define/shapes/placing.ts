// What each handler that makes rows is given.
import { fixedWidth } from "../descriptor/extent.ts";
import { indexOfKey, memberAt, whenPresent } from "../descriptor/kinds.ts";
import type { FieldDescriptor, LayoutDescriptor, Member } from "../descriptor/types.ts";
import { toJson } from "../json.ts";
import type { Fact, FieldShape } from "../model.ts";
import { sizeIn } from "./sizes.ts";

export interface Placing {
  /** The layout of which the field is a part, with its context and its members. */
  readonly layout: LayoutDescriptor;
  readonly members: readonly Member[];
  /** The key of the member in that layout. */
  readonly member: string;
  /** The `FieldShape.key`. */
  readonly key: string;
  readonly start: number | undefined;
  /** The field's own row first, unless it is a layout whose rows stand in its place. */
  rows(field: FieldDescriptor, at: Placing): FieldShape[];
}

export const memberName = (key: string, { members }: Placing): string => memberAt([key], members)?.name ?? key;

const LETTERS = "mnspqrtuvw";

/** Each list of a layout has its own. */
function letterOf({ members, member }: Placing): string {
  const isLettered = ({ field }: Member): boolean => {
    const list = whenPresent(field);
    return (
      (list.kind === "list" || list.kind === "repeat") &&
      fixedWidth(list) === undefined &&
      fixedWidth(list.item) !== undefined
    );
  };
  const rank = members.slice(0, indexOfKey(members, member)).filter(isLettered).length;
  return `*${LETTERS[rank % LETTERS.length]}*${"′".repeat(Math.floor(rank / LETTERS.length))}`;
}

function sizesOf(field: FieldDescriptor, at: Placing): Pick<FieldShape, "width" | "size" | "octets" | "letter"> {
  const width = fixedWidth(field);
  if (width !== undefined) return width % 8 === 0 ? { width, octets: width / 8 } : { width };
  let letter: string | undefined;
  const octets = sizeIn(8, field, () => {
    letter = letterOf(at);
    return letter;
  });
  const size = sizeIn(1, field, () => "*n*");
  return {
    width,
    ...(typeof size === "object" && { size }),
    ...(octets !== undefined && { octets }),
    ...(letter && { letter }),
  };
}

export function rowOf(field: FieldDescriptor, at: Placing, coding: object, facts: readonly Fact[]): FieldShape {
  const { key, start } = at;
  return {
    key,
    name: field.name ?? key.slice(key.lastIndexOf(".") + 1),
    kind: field.kind,
    text: field.text ?? "",
    start,
    ...sizesOf(field, at),
    coding: toJson(coding),
    facts: field.describe === false ? [] : facts,
  };
}
