// The variables of one generated method.
import { takesValue } from "../../define/descriptor/kinds.ts";
import type { Member, NestedField } from "../../define/descriptor/types.ts";
import { Namespace } from "../identifiers.ts";
import { keysRead } from "../keys-read.ts";
import type { Lines } from "../lines.ts";
import { type Module, nameIn, type Shape } from "./module.ts";
import { block, KEYWORDS, literal } from "./syntax.ts";
import { attributeName, isComputed, orNone, typeOf } from "./types.ts";

/** No member may hide what the methods and annotations name. */
export const RESERVED = [
  ...KEYWORDS,
  ...["self", "bits", "end", "received", "word", "rt", "dataclasses", "encode", "decode", "staticmethod"],
  ...["bool", "bytes", "float", "int", "len", "list", "object", "range", "str"],
];

export class Scope {
  readonly module: Module;
  readonly shape: Shape;
  /** A decoder has the members in variables, and the other methods have them in `self`. */
  readonly #hasSelf: boolean;
  readonly #locals = new Namespace(RESERVED);
  readonly #boundaries = new Map<number, string>();

  constructor(module: Module, shape: Shape, hasSelf: boolean, boundaries: readonly number[] = []) {
    this.module = module;
    this.shape = shape;
    this.#hasSelf = hasSelf;
    for (const name of shape.names.values()) this.#locals.claim(name);
    for (const index of new Set(boundaries)) {
      const member = shape.variant.members[index];
      const wanted = member ? `${nameIn(shape, member.key)}_start` : "stop";
      this.#boundaries.set(index, this.local(index === 0 ? "start" : wanted));
    }
  }

  local(wanted: string): string {
    return this.#locals.claim(wanted);
  }

  /** The variable that holds where this member starts, if it is needed. */
  boundary(index: number): string | undefined {
    return this.#boundaries.get(index);
  }

  mark(index: number): Lines {
    return this.#boundaries.has(index) && `${this.boundary(index)} = bits.position`;
  }

  member(wanted: string): Member {
    return [...this.shape.context, ...this.shape.variant.members].find(({ key }) => key === wanted) as Member;
  }

  isContext(member: Member): boolean {
    return this.shape.context.includes(member);
  }

  /** Whether a condition, a quantity or a nested layout reads this member. */
  isRead({ key }: Member): boolean {
    return this.shape.variant.members.some(({ field }) => keysRead(field).has(key));
  }

  /** What conditions and quantities read. */
  valueOf(member: Member): string {
    const isAttribute =
      this.#hasSelf && !this.isContext(member) && takesValue(member.field) && !isComputed(member.field);
    return isAttribute ? this.attribute(member) : nameIn(this.shape, member.key);
  }

  attribute({ key, field }: Member): string {
    return `self.${attributeName(nameIn(this.shape, key), field)}`;
  }

  /** How an error names a member. */
  label({ key }: Member): string {
    return literal(`${this.shape.layout.descriptor.id}.${key}`);
  }

  contextArguments({ layout }: NestedField): string[] {
    return layout.context.map(({ key }) => this.valueOf(this.member(key)));
  }

  /** The holder's field may be absent, so each can be None. */
  contextParameters(): string[] {
    return this.shape.context.map(
      ({ key, field }) => `${nameIn(this.shape, key)}: ${orNone(typeOf(field, this.module))}`,
    );
  }
}

/** `problem` is the source of a string. */
export const refusal = (label: string, problem: string): string => `raise CodingError(${label}, ${problem})`;

export const refusalIf = (condition: string, label: string, problem: string): Lines =>
  block(`if ${condition}`, refusal(label, problem));
