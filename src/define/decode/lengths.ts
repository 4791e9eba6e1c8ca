// The lengths of one layout while it is read: the room that they leave each member, and whether they were right.
import { bareValue } from "../descriptor/expression.ts";
import { type FieldPath, memberPath, pathText, sizeText } from "../descriptor/field-path.ts";
import { type Region, regionsOf } from "../descriptor/regions.ts";
import type { Member } from "../descriptor/types.ts";
import { note, type Reading, type Room, roomText, stop } from "./tape.ts";

export class Lengths {
  readonly #regions: readonly Region[];
  readonly #rooms = new Map<string, Room>();
  readonly #reading: Reading;
  readonly #at: FieldPath;
  /** The position of each member so far, and then of the next. */
  readonly #starts: readonly number[];

  constructor(reading: Reading, at: FieldPath, starts: readonly number[]) {
    this.#regions = regionsOf(reading.variant.members);
    this.#reading = reading;
    this.#at = at;
    this.#starts = starts;
  }

  /** Opens the regions that bound this member and no earlier one, from the outside in, and gives its room. */
  roomOf(index: number, outer: Room): Room {
    const { tape, variant } = this.#reading;
    let room = outer;
    for (const region of this.#regions.toReversed()) {
      if (index <= region.at || index < region.from || index > region.to) continue;
      const known = this.#rooms.get(region.key);
      const inner = known ?? { end: this.#start(region.from) + this.#size(region), by: this.#name(region) };
      const says = (): string => `${inner.by} announces ${sizeText(this.#size(region))}, but`;
      if (inner.end > room.end)
        stop(
          tape,
          this.#start(region.at),
          `${says()} ${roomText(Math.max(0, room.end - this.#start(region.from)), room)}.`,
        );
      if (inner.end < tape.position)
        stop(
          tape,
          this.#start(region.at),
          `${says()} ${sizeText(tape.position - this.#start(region.from))} come before ${variant.members[index]?.key}.`,
        );
      this.#rooms.set(region.key, inner);
      room = inner;
    }
    return room;
  }

  /** Compares the lengths that are complete with this member, and skips what one covers in excess. */
  close(index: number): void {
    const { tape } = this.#reading;
    for (const region of this.#regions) {
      if (Math.max(region.at, region.to) !== index) continue;
      const end = region.to === index ? tape.position : this.#start(region.to + 1);
      const [size, taken] = [this.#size(region), end - this.#start(region.from)];
      if (size === taken) continue;
      const message = `${this.#name(region)} announces ${sizeText(size)}, but the fields that it covers take ${sizeText(taken)}.`;
      note(tape, this.#start(region.at), message);
      tape.position = this.#rooms.get(region.key)?.end ?? tape.position;
    }
  }

  #start(index: number): number {
    return this.#starts[index] as number;
  }

  #size({ key, length }: Region): number {
    return Number(bareValue(this.#reading.known[key])) * length.unit;
  }

  #name({ at }: Region): string {
    return pathText(memberPath(this.#at, this.#reading.variant.members[at] as Member));
  }
}
