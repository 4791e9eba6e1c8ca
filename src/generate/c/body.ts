// One C function while it is being written: its variables, and where it finds each earlier field.
import type { BitOrder } from "../../bits/bit-string.ts";
import { isScalar, whenPresent } from "../../define/descriptor/kinds.ts";
import type { FieldDescriptor } from "../../define/descriptor/types.ts";
import { Namespace } from "../identifiers.ts";
import { flatLines, indented, type Lines } from "../lines.ts";
import { type Captured, orderName, type Slot } from "./model.ts";
import { heldOf } from "./numbers.ts";
import { arraySize, isSometimes } from "./shapes.ts";
import { KEYWORDS, memberOf, stringLiteral } from "./syntax.ts";
import { memberName, type Types } from "./types.ts";

/** Where a field's value is. */
export interface Binding {
  /** Without `optional` or `trailing` around it. */
  readonly field: FieldDescriptor;
  readonly value: string;
  /** Undefined if it is always there. */
  readonly has?: string;
}

const PARAMETERS = [
  "in",
  "out",
  "end",
  "value",
  "context",
  "node",
  "json",
  "begin",
  "input",
  "error",
  "buffer",
  "capacity",
  "fault",
];

export function bindingIn(holder: string, { field, id, flag }: Captured): Binding {
  return { field: whenPresent(field), value: memberOf(holder, id), has: flag && memberOf(holder, flag) };
}

const withoutText = (line: string): string => line.replace(/"(?:[^"\\]|\\.)*"|\/\*.*|^\s*\*[ /].*/g, "");

/** `int x = 0;` and a later `x = 1;` of the same paragraph become `int x = 1;`. */
function withLateDeclarations(lines: readonly string[]): string[] {
  const text = lines.join("\n");
  return text.replace(/^(\w+) (\w+) = 0;\n((?:DW_NEED.*\n)?)\2 = /gm, "$3const $1 $2 = ").split("\n");
}

export class Body {
  readonly types: Types;
  readonly bitOrder: BitOrder;
  readonly order: string;
  readonly scope = new Map<string, Binding>();
  /** `in` or `out`. */
  readonly stream: string;
  readonly #names = new Namespace([...KEYWORDS, ...PARAMETERS]);
  readonly #variables = ["begin"];

  constructor(types: Types, order: BitOrder, stream: string, context: readonly Captured[] = []) {
    [this.types, this.bitOrder, this.order, this.stream] = [types, order, orderName(order), stream];
    for (const one of context) this.scope.set(one.key, bindingIn("*context", one));
  }

  variable(wanted: string): string {
    const name = this.#names.claim(memberName(wanted));
    this.#variables.push(name);
    return name;
  }

  binding(key: string): Binding {
    return this.scope.get(key) as Binding;
  }

  /** Enters a member into the scope. What its struct does not hold gets a variable. */
  declare(slot: Slot): Lines {
    const stored = bindingIn("*value", slot);
    const { field } = stored;
    const held = "number" in field || (!slot.isStored && isScalar(field)) ? heldOf(field) : undefined;
    const value = held ? this.variable(slot.id) : stored.value;
    const has = stored.has ?? (isSometimes(slot.field) ? this.variable(`has_${slot.id}`) : undefined);
    this.scope.set(slot.key, { field, value, has });
    return [
      held && `${held.type} ${value} = ${held.octets ? "{{0}}" : 0};`,
      has !== stored.has && `bool ${has} = false;`,
    ];
  }

  /** Copies earlier fields into the context of a nested layout or of a list. */
  passed(target: string, wanted: readonly Captured[]): Lines {
    return wanted.map((one) => {
      const [from, to] = [this.binding(one.key), bindingIn(target, one)];
      return [
        arraySize(to.field)
          ? `memcpy(${to.value}, ${from.value}, sizeof ${to.value});`
          : `${to.value} = ${from.value};`,
        to.has && `${to.has} = ${from.has ?? "true"};`,
      ].filter(Boolean);
    });
  }

  /** Sets up a context, and gives the argument for it with its comma. */
  context(type: string | undefined, wanted: readonly Captured[] = []): [setUp: Lines, argument: string] {
    if (wanted.length === 0) return [[], ""];
    const name = this.variable("given");
    return [[`${type} ${name};`, this.passed(name, wanted)], `&${name}, `];
  }

  check(condition: string, path: string, message: string): Lines {
    if (condition === "true") return [];
    const [head, tail] = [
      `DW_CHECK(${this.stream}, ${condition},`,
      `${stringLiteral(path)}, ${stringLiteral(message)});`,
    ];
    return head.length + tail.length < 112 ? `${head} ${tail}` : [head, `         ${tail}`];
  }

  attempt(call: string, path: string): string {
    return `DW_TRY(${this.stream}, ${call}, ${stringLiteral(path)});`;
  }

  /** The function. Variables that nothing reads are dropped, and unused parameters are marked. */
  finish(signature: string, body: Lines): Lines {
    let lines = flatLines(body);
    for (let before = Infinity; lines.length < before; ) {
      before = lines.length;
      lines = this.#withoutUnread(lines);
    }
    lines = withLateDeclarations(lines);
    const code = lines.map(withoutText).join("\n");
    const parameters = Array.from(signature.matchAll(/(\w+)[,)]/g), ([, name]) => name);
    const unused = parameters.filter((name) => !new RegExp(`(?<![\\w.]|->)${name}\\b`).test(code));
    const kept = lines.filter((line, index) => line !== "" || (index > 0 && lines[index - 1] !== ""));
    return [signature, "{", indented([unused.map((name) => `(void)${name};`), kept]), "}"];
  }

  #withoutUnread(lines: readonly string[]): string[] {
    const setting = /^(\s*)(?:const )?(?:\w+ \*?)?(\w+) \+?= /;
    const read = new Set(
      lines.flatMap(
        (line) =>
          withoutText(line)
            .replace(setting, "")
            .match(/(?<![\w.]|->)\w+/g) ?? [],
      ),
    );
    const unread = new Set(this.#variables.filter((name) => !read.has(name)));
    return lines.flatMap((line) => {
      const [head, indent, name] = setting.exec(line) ?? [];
      if (!head || !unread.has(name as string)) return line;
      const width = /dw_take\(in, (\d+)/.exec(line)?.[1];
      return width ? `${indent}in->position += ${width};` : [];
    });
  }
}
