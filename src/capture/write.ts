// Little-endian captures. Packets are a millisecond apart from 1970 on, so that equal frames give equal files.
import { MAX_PACKET_OCTETS } from "./packet.ts";
import { FCS_LENGTH_PRESENT, MICROSECOND_MAGIC } from "./pcap.ts";
import { BLOCK, BYTE_ORDER_MAGIC, OPTION, padded } from "./pcapng.ts";

export const CAPTURE_FORMATS = ["pcap", "pcapng"] as const;
export type CaptureFormat = (typeof CAPTURE_FORMATS)[number];

export interface WrittenPacket {
  readonly octets: Uint8Array;
  /** Only pcapng holds it. */
  readonly comment?: string;
}

export interface Capture {
  readonly linkType: number;
  /** The octets of the FCS with which each packet ends, if the file is to say so. */
  readonly fcsOctets?: number;
  readonly packets: readonly WrittenPacket[];
}

const MAX_OPTION_OCTETS = 0xffff;

function words(...values: number[]): Buffer {
  const octets = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) octets.writeUInt32LE(value >>> 0, 4 * index);
  return octets;
}

/** The word that holds two numbers of 16 bits. */
const halves = (first: number, second: number): number => first + second * 0x10000;

function pcap({ linkType, fcsOctets, packets }: Capture): Uint8Array[] {
  const fcs = fcsOctets === undefined ? 0 : FCS_LENGTH_PRESENT | (Math.ceil(fcsOctets / 2) << 28);
  return [
    words(MICROSECOND_MAGIC, halves(2, 4), 0, 0, MAX_PACKET_OCTETS, linkType | fcs),
    ...packets.flatMap(({ octets }, index) => [
      words(Math.floor(index / 1000), 1000 * (index % 1000), octets.length, octets.length),
      octets,
    ]),
  ];
}

const toWords = (octets: Uint8Array): Buffer => Buffer.concat([octets], padded(octets.length));

const onlyOption = (code: number, value: Uint8Array | undefined): Uint8Array[] =>
  value ? [words(halves(code, value.length)), toWords(value), words(OPTION.end)] : [];

function block(type: number, ...parts: Uint8Array[]): Uint8Array {
  const body = Buffer.concat(parts);
  return Buffer.concat([words(type, body.length + 12), body, words(body.length + 12)]);
}

function packetBlock({ octets, comment }: WrittenPacket, index: number): Uint8Array {
  const microseconds = 1000 * index;
  const fixed = words(0, Math.floor(microseconds / 2 ** 32), microseconds, octets.length, octets.length);
  const text = comment ? Buffer.from(comment).subarray(0, MAX_OPTION_OCTETS) : undefined;
  return block(BLOCK.packet, fixed, toWords(octets), ...onlyOption(OPTION.comment, text));
}

function pcapng({ linkType, fcsOctets, packets }: Capture): Uint8Array[] {
  const unknownLength = [-1, -1];
  const fcs = fcsOctets === undefined ? undefined : Uint8Array.of(fcsOctets);
  return [
    block(BLOCK.section, words(BYTE_ORDER_MAGIC, halves(1, 0), ...unknownLength)),
    block(BLOCK.interface, words(linkType, MAX_PACKET_OCTETS), ...onlyOption(OPTION.fcsLength, fcs)),
    ...packets.map(packetBlock),
  ];
}

export const writeCapture = (format: CaptureFormat, capture: Capture): Uint8Array =>
  Buffer.concat({ pcap, pcapng }[format](capture));
