// How a layout's frames lie in the packets of one link type: behind a header, and with or without their CRC.
import { octetCrc } from "../bits/crc.ts";
import { hexOf, parseOctets } from "../bits/octets.ts";
import type { CaptureConfig } from "../define/config.ts";
import { crcModelOf } from "../define/descriptor/checks.ts";
import { memberAt, whenPresent } from "../define/descriptor/kinds.ts";
import { isRecord } from "../define/json.ts";
import type { LayoutDefinition, Runnable } from "../define/model.ts";
import { Refusal, under } from "../define/refusal.ts";
import type { Packet } from "./packet.ts";

export interface Unwrapped {
  readonly frame: Uint8Array;
  /** The octets of a CRC that the capture lacks, and that was computed for the decoder. */
  readonly addedOctets: number;
}

export interface Framing {
  readonly linkType: number;
  /** What a file that we write says of the FCS. Undefined if a header says it, or nothing does. */
  readonly fcsOctets: number | undefined;
  unwrap(packet: Packet): Unwrapped;
  wrap(frame: Uint8Array): Uint8Array;
}

interface FinalCrc {
  readonly octets: number;
  append(frame: Uint8Array): Uint8Array;
}

/** The CRC that ends a layout and covers all before it, if it has up to four whole octets. */
function finalCrcOf({ descriptor: { variants, order } }: LayoutDefinition): FinalCrc | undefined {
  const field = variants[0]?.members.at(-1)?.field;
  if (field?.kind !== "crc" || field.over || field.width !== field.model.width) return undefined;
  const octets = field.width / 8;
  if (![1, 2, 3, 4].includes(octets)) return undefined;
  const crcOf = octetCrc(crcModelOf(field), order);
  return {
    octets,
    append(frame) {
      const whole = Buffer.concat([frame], frame.length + octets);
      whole[order === "lsb-first" ? "writeUIntLE" : "writeUIntBE"](crcOf(frame, 0, frame.length), frame.length, octets);
      return whole;
    },
  };
}

export function encodedOctets(definition: Runnable, input: unknown): Uint8Array {
  const [stream, second] = definition.run(input).streams;
  if (!stream || second) throw new Refusal("A packet holds one string of bits, and this result is something else.");
  if (stream.bits.length % 8 !== 0)
    throw new Refusal(`A packet holds whole octets, and this has ${stream.bits.length} bits.`);
  return parseOctets(stream.hex);
}

/** The key of the octets at the header's end, which are the frame. */
function frameKey({ id, descriptor }: LayoutDefinition, crc: CaptureConfig["crc"]): string {
  const members = descriptor.variants[0]?.members ?? [];
  const last = members.at(-1);
  if (last?.field.kind !== "octets" || last.field.form !== "hex")
    throw new Refusal(`The header "${id}" must end with an octets() field, which holds the frame.`);
  const flag = typeof crc === "string" ? memberAt(crc.split("."), members) : undefined;
  if (typeof crc === "string" && (!flag || whenPresent(flag.field).kind !== "flag"))
    throw new Refusal(`The header "${id}" has no flag "${crc}".`);
  return last.key;
}

const isSet = (values: unknown, keys: readonly string[]): boolean =>
  keys.reduce((value, key) => (isRecord(value) ? value[key] : undefined), values) === true;

/** Refuses a declaration that does not suit its layouts. */
export function framingOf(config: CaptureConfig, layout: LayoutDefinition, header?: LayoutDefinition): Framing {
  const { linkType, crc = true, headerValues } = config;
  const finalCrc = finalCrcOf(layout);
  if (crc !== true && !finalCrc)
    throw new Refusal(`"${layout.id}" does not end with a CRC of one to four octets over all before it.`);
  if (!header && (typeof crc === "string" || headerValues)) throw new Refusal("The link type needs its header.");
  const key = header && frameKey(header, crc);
  const flag = typeof crc === "string" ? crc.split(".") : undefined;

  function opened(octets: Uint8Array, hasFcs?: boolean): { frame: Uint8Array; hasCrc: boolean } {
    if (!header || key === undefined) return { frame: octets, hasCrc: hasFcs ?? crc === true };
    const values = under([header.id], () => header.decodeJson(octets)) as Record<string, string>;
    // Hex has two digits and a space for each octet, less the last space.
    const frame = octets.subarray(octets.length - Math.ceil((values[key] as string).length / 3));
    return { frame, hasCrc: flag ? isSet(values, flag) : (hasFcs ?? crc === true) };
  }

  const enclosed = (frame: Uint8Array): Uint8Array =>
    header && key !== undefined
      ? under([header.id], () => encodedOctets(header, { ...headerValues, [key]: hexOf(frame) }))
      : frame;

  return {
    linkType,
    fcsOctets: !header && crc === true ? finalCrc?.octets : undefined,
    unwrap({ octets, originalLength, hasFcs }) {
      if (octets.length < originalLength)
        throw new Refusal(`The capture has kept only ${octets.length} of the packet's ${originalLength} octets.`);
      const { frame, hasCrc } = opened(octets, hasFcs);
      return hasCrc || !finalCrc
        ? { frame, addedOctets: 0 }
        : { frame: finalCrc.append(frame), addedOctets: finalCrc.octets };
    },
    wrap(frame) {
      const packet = enclosed(frame);
      return opened(packet).hasCrc || !finalCrc ? packet : enclosed(frame.subarray(0, -finalCrc.octets));
    },
  };
}
