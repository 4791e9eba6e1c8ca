// The JavaScript of one layout's decoder while it is written.
//
// In that code `b` is the octets, `p` a position and `e` the end of the room, both in bits, and `o` is `p >> 3`. Fields of
// fixed width do not move `p`: the compiler adds up their offsets. The code returns nothing wherever something is wrong.
import type { BitOrder } from "../../bits/bit-string.ts";
import type { LinkedLayout } from "../descriptor/linked.ts";
import type { FieldDescriptor, Member, Variant } from "../descriptor/types.ts";

/** The position within its octet, from 0 to 7. Undefined where it depends on the input. */
export type Phase = number | undefined;

/** The function that decodes a nested layout. */
export interface Callee {
  readonly name: string;
  readonly endPhase: Phase;
}

/** What all the functions of one decoder share. */
export interface Program {
  /** How the input's bits form octets. */
  readonly order: BitOrder;
  /** The name under which the code finds a value of ours. */
  constant(value: unknown): string;
  callee(layout: LinkedLayout, variant: Variant, phase: Phase): Callee;
  /** Writes the code that reads a field before `end`, and gives an expression for the result. */
  read(field: FieldDescriptor, end: string, source: Source): string;
}

export class Source {
  readonly program: Program;
  readonly layout: LinkedLayout;
  /** The context and the members, and the variable of each that has been read. */
  readonly members: readonly Member[];
  readonly variables = new Map<string, string>();
  readonly startPhase: Phase;
  readonly lines: string[] = [];
  /** The bits of fixed width that come next, so that one check of the room serves them all. */
  ahead = 0;
  #phase: Phase;
  #offset = 0;
  #checked = { end: "", bits: 0 };
  #names = 0;

  constructor(program: Program, layout: LinkedLayout, variant: Variant, phase: Phase) {
    this.program = program;
    this.layout = layout;
    this.members = [...layout.descriptor.context, ...variant.members];
    this.startPhase = phase;
    this.#phase = phase;
  }

  get position(): string {
    return this.#offset === 0 ? "p" : `(p + ${this.#offset})`;
  }

  get phase(): Phase {
    return this.#phase === undefined ? undefined : (this.#phase + this.#offset) % 8;
  }

  /** The position's distance from the start of octet `o`. */
  get bitsFromOctet(): number | undefined {
    return this.#phase === undefined ? undefined : this.#phase + this.#offset;
  }

  add(line: string): void {
    this.lines.push(line);
  }

  variable(value = "undefined"): string {
    const name = `v${this.#names++}`;
    this.add(`var ${name} = ${value};`);
    return name;
  }

  require(condition: string): void {
    this.add(`if (!(${condition})) return;`);
  }

  requireRoom(width: number, end: string): void {
    if (this.#checked.end === end && this.#checked.bits >= this.#offset + width) return;
    this.#checked = { end, bits: this.#offset + Math.max(width, this.ahead) };
    this.require(`p + ${this.#checked.bits} <= ${end}`);
  }

  skip(width: number): void {
    this.#offset += width;
  }

  moveTo(position: string, phase: Phase): void {
    if (position !== "p") this.add(`p = ${position}; o = p >> 3;`);
    [this.#phase, this.#offset, this.#checked, this.ahead] = [phase, 0, { end: "", bits: 0 }, 0];
  }

  /** Brings `p` up to the position, as branches and loops need. */
  settle(phase: Phase = this.phase): void {
    this.moveTo(this.position, phase);
  }

  /** Writes a block that starts in the given phase, and gives the one in which it ends. */
  block(head: string, phase: Phase, body: () => void): Phase {
    this.moveTo("p", phase);
    this.add(`${head} {`);
    body();
    this.settle();
    this.add("}");
    return this.phase;
  }
}

export const commonPhase = (phases: readonly Phase[]): Phase => (new Set(phases).size === 1 ? phases[0] : undefined);
