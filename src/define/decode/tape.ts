// Received bits, what has been read of them, and what each handler of the decoder is given.
import { type FieldPath, pathText, type Shown, sizeText, spanOf } from "../descriptor/field-path.ts";
import type { Scope } from "../descriptor/scope.ts";
import type { FieldDescriptor } from "../descriptor/types.ts";
import type { FieldSpan } from "../model.ts";
import { Refusal } from "../refusal.ts";

interface Problem {
  readonly message: string;
  readonly start: number;
  /** A bad CRC explains the other problems, so it is told first. */
  readonly crc?: boolean;
}

export interface Tape {
  readonly bits: string;
  position: number;
  /** Undefined where only the values are wanted. */
  readonly spans: FieldSpan[] | undefined;
  readonly problems: Problem[];
  /** Whether messages start with the offset. */
  namesOffsets: boolean;
}

/** How far a field may read. */
export interface Room {
  readonly end: number;
  /** What sets the end, if the bits go on beyond it. */
  readonly by?: string;
}

/** The decoder within one layout. */
export interface Reading extends Scope {
  readonly tape: Tape;
  /** The position of the layout's start. */
  readonly begin: number;
  /** The value. That of a computed field or a filler is what later fields read of it. */
  read(field: FieldDescriptor, at: FieldPath, room: Room, reading: Reading): unknown;
}

export function located({ namesOffsets }: Tape, start: number, message: string): string {
  if (!namesOffsets) return message;
  return `At octet ${Math.floor(start / 8)}${start % 8 === 0 ? "" : `, bit ${start % 8}`}: ${message}`;
}

/** A problem after which reading goes on. */
export function note(tape: Tape, start: number, message: string, crc?: true): void {
  tape.problems.push({ message: located(tape, start, message), start, ...(crc && { crc }) });
}

/** A problem after which the next field's place is unknown. */
export function stop(tape: Tape, start: number, message: string): never {
  throw new Refusal(located(tape, start, message));
}

export const roomLeft = ({ position }: Tape, { end }: Room): number => Math.max(0, end - position);

/** How much room there is, as the end of a sentence. */
export function roomText(left: number, { by }: Room): string {
  return by ? `${by} leaves ${sizeText(left)}` : `the input has ${sizeText(left)} left`;
}

export function take(tape: Tape, width: number, what: FieldPath | string, room: Room): string {
  const left = roomLeft(tape, room);
  if (width > left) {
    const name = typeof what === "string" ? what : pathText(what);
    if (tape.namesOffsets) stop(tape, tape.position, `${name} needs ${sizeText(width)}, but ${roomText(left, room)}.`);
    throw new Refusal(
      `The bits end too soon: ${name} needs ${width} from bit ${tape.position} on, and ${left} ${left === 1 ? "is" : "are"} left.`,
    );
  }
  tape.position += width;
  return tape.bits.slice(tape.position - width, tape.position);
}

/** Of the bits just taken. */
export function addSpan(tape: Tape, at: FieldPath, width: number, shown: Shown): void {
  tape.spans?.push(spanOf(at, tape.position - width, width, shown));
}
