import type { BitOrder } from "../../bits/bit-string.ts";
import { Bits, plainSpan } from "../bits.ts";
import { readLayout } from "../decode/decode.ts";
import { located, type Tape, take } from "../decode/tape.ts";
import { assert, checkOptions } from "../definition.ts";
import type { Values } from "../descriptor/expression.ts";
import { sizeText } from "../descriptor/field-path.ts";
import { outermostScope } from "../encode/encode.ts";
import { builderOf, type Field } from "../fields/field.ts";
import { ledBy, under } from "../refusal.ts";

type Labels = string | readonly string[];

export interface ReadOptions<Output> {
  /** Names these bits in messages and in the bit explorer, outermost first. */
  readonly label?: Labels | ((value: Output) => Labels);
  /** The layout's parameters and its context. */
  readonly parameters?: Readonly<Values>;
  /** The position at which the block began, for a CRC that covers bits before this layout. */
  readonly from?: number;
}

/** Reads one received bit string from its start. It notes bad values and CRCs and goes on; the decoder then refuses. */
export interface Reader {
  readonly position: number;
  readonly remaining: number;
  read<Output>(layout: Field<unknown, Output>, options?: ReadOptions<NoInfer<Output>>): Output;
  /** What `read` would give, without moving on or noting anything. */
  peek<Output>(layout: Field<unknown, Output>, options?: Pick<ReadOptions<Output>, "parameters">): Output;
  /** Bits that belong to no layout, such as padding. */
  take(count: number, options?: { readonly label?: Labels }): string;
}

const listed = (labels: Labels = []): readonly string[] => (typeof labels === "string" ? [labels] : labels);

function readFrom(tape: Tape, field: unknown, given: Readonly<Values>, before: string): Values {
  const layout = builderOf(field)?.layout;
  assert(layout, () => "A reader reads layouts.");
  tape.namesOffsets ||= layout.descriptor.isFrame;
  return readLayout(outermostScope(layout, given), tape, before);
}

export class TapeReader implements Reader {
  readonly tape: Tape;
  private readonly order: BitOrder;
  private readonly label: string | undefined;

  constructor(tape: Tape, order: BitOrder, label: string | undefined) {
    this.tape = tape;
    this.order = order;
    this.label = label;
  }

  get position(): number {
    return this.tape.position;
  }

  get remaining(): number {
    return this.tape.bits.length - this.tape.position;
  }

  read<Output>(layout: Field<unknown, Output>, options: ReadOptions<Output> = {}): Output {
    checkOptions("read()", options, { label: ["string", "list", "function"], parameters: "record", from: "number" });
    const { label, parameters = {}, from = this.position } = options;
    const before = this.tape.bits.slice(from, this.position);
    return this.labelled(label, (part) => readFrom(part, layout, parameters, before) as Output);
  }

  peek<Output>(layout: Field<unknown, Output>, { parameters = {} }: ReadOptions<Output> = {}): Output {
    const ahead: Tape = { ...this.tape, spans: undefined, problems: [] };
    return under([this.label], () => readFrom(ahead, layout, parameters, "") as Output);
  }

  take(count: number, { label }: { readonly label?: Labels } = {}): string {
    assert(Number.isInteger(count) && count >= 0, () => `take() needs a number of bits, not ${count}.`);
    return this.labelled(label, (part) => {
      const bits = take(part, count, "this part", { end: part.bits.length });
      if (bits) part.spans?.push(plainSpan(part.position - count, bits, listed(label).at(-1)));
      return bits;
    });
  }

  /** Notes bits that were not read, unless they are zeros that fill the last octet. */
  finish(): void {
    const { bits, position, problems } = this.tape;
    if (this.remaining <= (8 - (position % 8)) % 8 && !bits.includes("1", position)) return;
    const message = this.tape.namesOffsets
      ? located(this.tape, position, `The fields end here, but the input has ${sizeText(this.remaining)} more.`)
      : `${this.remaining} bits follow the ${position} that were read; only zeros up to the end of the octet may.`;
    problems.push({ message: ledBy([this.label], message), start: position });
  }

  get received(): Bits {
    return new Bits(this.tape.bits, this.order, this.tape.spans ?? [], this.label);
  }

  /** Keeps what was read, under its labels, even where the bits end in the middle of it. */
  private labelled<Output>(label: ReadOptions<Output>["label"], read: (part: Tape) => Output): Output {
    const part: Tape = { ...this.tape, spans: this.tape.spans && [], problems: [] };
    let group = typeof label === "function" ? [] : listed(label);
    try {
      const value = under([this.label, ...group], () => read(part));
      if (typeof label === "function") group = listed(label(value));
      return value;
    } finally {
      this.tape.position = part.position;
      this.tape.namesOffsets = part.namesOffsets;
      for (const span of part.spans ?? []) this.tape.spans?.push({ ...span, group });
      for (const problem of part.problems)
        this.tape.problems.push({ ...problem, message: ledBy([this.label, ...group], problem.message) });
    }
  }
}
