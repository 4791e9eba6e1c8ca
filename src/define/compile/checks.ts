// The code that compares a layout's CRCs and checksums, once all its members are read.
import { octetCrc } from "../../bits/crc.ts";
import { internetChecksumOf, wordSum } from "../../bits/internet-checksum.ts";
import { type CheckField, crcModelOf, expectedCheck, pseudoHeaderSum } from "../descriptor/checks.ts";
import { indexOfKey } from "../descriptor/kinds.ts";
import type { ChecksumField, CrcField, Variant } from "../descriptor/types.ts";
import { bitsBetween } from "./codes.ts";
import type { Phase, Source } from "./source.ts";

/** Where a member starts: a variable. One more stands for the layout's end. */
export interface Start {
  readonly position: string;
  readonly phase: Phase;
}

interface Surroundings {
  readonly index: number;
  readonly variant: Variant;
  readonly starts: readonly Start[];
  readonly source: Source;
}

/** The indexes of the octets at which these members start, if they all start one of the input's own. */
function octetIndexes(indexes: readonly number[], { starts, source }: Surroundings): string[] | undefined {
  const chosen = indexes.map((index) => starts[index] as Start);
  const isAligned = source.layout.descriptor.order === source.program.order && chosen.every(({ phase }) => phase === 0);
  return isAligned ? chosen.map(({ position }) => `(${position} >> 3)`) : undefined;
}

function tableCrc(field: CrcField, code: string, around: Surroundings): string | undefined {
  const { program } = around.source;
  const bounds = octetIndexes([0, around.index], around);
  if (!bounds || field.over || field.width > 32 || field.width !== field.model.width) return undefined;
  return `${program.constant(octetCrc(crcModelOf(field), program.order))}(b, ${bounds}) === ${code}`;
}

function directChecksum({ from, to }: ChecksumField, given: string, around: Surroundings): string | undefined {
  const { members } = around.variant;
  const [first, last] = [indexOfKey(members, from), indexOfKey(members, to)];
  const bounds = octetIndexes([first, around.index, last + 1], around);
  const isRight = (octets: Uint8Array, start: number, own: number, end: number, pseudoHeader: unknown): boolean => {
    const [high, low] = [octets[own] as number, octets[own + 1] as number];
    const ownShare = own < start || own >= end ? 0 : (own - start) % 2 === 0 ? 256 * high + low : 256 * low + high;
    const sum =
      wordSum(octets, start, end) - ownShare + (pseudoHeader === undefined ? 0 : pseudoHeaderSum(pseudoHeader));
    return internetChecksumOf(sum) === 256 * high + low;
  };
  return bounds && `${around.source.program.constant(isRight)}(b, ${bounds}, ${given})`;
}

function interpreted(field: CheckField, given: string, { index, variant, starts, source }: Surroundings): string {
  const { layout, program } = source;
  const isRight = (octets: Uint8Array, positions: readonly number[], pseudoHeader: unknown): boolean => {
    const sent = variant.members.map((_, at) =>
      bitsBetween(octets, positions[at] as number, positions[at + 1] as number, program.order),
    );
    const known = field.kind === "checksum" && field.pseudoHeader ? { [field.pseudoHeader]: pseudoHeader } : {};
    return expectedCheck(field, index, { layout, variant, known }, sent, "") === sent[index];
  };
  return `${program.constant(isRight)}(b, [${starts.map(({ position }) => position)}], ${given})`;
}

export function compileChecks(variant: Variant, starts: readonly Start[], source: Source): void {
  for (const [index, { key, field }] of variant.members.entries()) {
    if (field.kind !== "crc" && field.kind !== "checksum") continue;
    const around = { index, variant, starts, source };
    const given = String(
      field.kind === "checksum" && field.pseudoHeader ? source.variables.get(field.pseudoHeader) : undefined,
    );
    const quick =
      field.kind === "crc"
        ? tableCrc(field, source.variables.get(key) as string, around)
        : directChecksum(field, given, around);
    source.require(quick ?? interpreted(field, given, around));
  }
}
