// The names in the generated module, and the declarations that wait for the class that needs them.
import type { BitOrder } from "../../bits/bit-string.ts";
import { variantOf } from "../../define/descriptor/kinds.ts";
import type { FieldDescriptor, Member, NestedField, Variant } from "../../define/descriptor/types.ts";
import { memoize } from "../../support/memoize.ts";
import { Namespace } from "../identifiers.ts";
import type { Lines } from "../lines.ts";
import type { GeneratedLayout, Specification } from "../model.ts";
import { KEYWORDS } from "./syntax.ts";

export const RUNTIME_NAMES = ["Bits", "CodingError", "Varint"];
const IMPORTS = [
  "IntEnum",
  "IPv4Address",
  "IPv6Address",
  "Literal",
  "Reader",
  "Stream",
  "Writer",
  "Union",
  ...RUNTIME_NAMES,
];

/** The dataclass of one variant. */
export interface Shape {
  readonly name: string;
  readonly layout: GeneratedLayout;
  readonly variant: Variant;
  readonly order: BitOrder;
  readonly context: readonly Member[];
  /** Of each member's attribute or variable and of the context's arguments, by key. */
  readonly names: ReadonlyMap<string, string>;
}

export class Module {
  readonly specification: Specification;
  readonly names = new Namespace([...KEYWORDS, ...IMPORTS]);
  readonly shapes = new Map<Variant, Shape>();
  /** The enum, alias or constant that belongs to a field. */
  readonly fieldNames = new Map<FieldDescriptor, string>();
  readonly exported: string[] = [];
  readonly #declared = new Map<string, string>();
  readonly #waiting: Lines[] = [];

  constructor(specification: Specification) {
    this.specification = specification;
  }

  shapeOf(field: NestedField): Shape {
    return this.shapes.get(variantOf(field)) as Shape;
  }

  nameOf(field: FieldDescriptor): string {
    return this.fieldNames.get(field) as string;
  }

  /** Declarations with the same signature are made once. */
  declare(signature: unknown, wanted: string, source: (name: string) => Lines): string {
    return memoize(this.#declared, JSON.stringify(signature), () => {
      const name = this.names.claim(wanted, { stem: "N" });
      this.#waiting.push(source(name));
      if (!name.startsWith("_")) this.exported.push(name);
      return name;
    });
  }

  takeDeclarations(): Lines[] {
    return this.#waiting.splice(0);
  }
}

export const nameIn = ({ names }: Shape, key: string): string => names.get(key) as string;
