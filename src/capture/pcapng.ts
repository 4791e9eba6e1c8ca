// The pcapng format: sections of blocks, each section with its own byte order and interfaces.
import { type OctetStream, octetsIn } from "./octet-stream.ts";
import { DamagedCapture, type Link, MAX_PACKET_OCTETS, type Packet } from "./packet.ts";

export const BLOCK = { section: 0x0a0d0d0a, interface: 1, oldPacket: 2, simplePacket: 3, packet: 6 } as const;
export const OPTION = { end: 0, comment: 1, packetFlags: 2, fcsLength: 13 } as const;
export const BYTE_ORDER_MAGIC = 0x1a2b3c4d;

/** The fixed fields of each block that is read. All others are skipped, whatever their size. */
const FIXED_OCTETS: Readonly<Record<number, number>> = {
  [BLOCK.interface]: 8,
  [BLOCK.oldPacket]: 20,
  [BLOCK.simplePacket]: 4,
  [BLOCK.packet]: 20,
};
/** A packet, and room for its options. */
const MAX_BLOCK_OCTETS = 2 * MAX_PACKET_OCTETS;
const MAX_INTERFACES = 65_536;

interface Block {
  readonly type: number;
  readonly offset: number;
  readonly littleEndian: boolean;
  /** Absent from a block that was skipped. */
  readonly body?: DataView;
}

type ReadBlock = Required<Block>;

interface Interface extends Link {
  /** 0 for no limit. */
  readonly snapLength: number;
}

export const isPcapng = (start: DataView): boolean => start.getUint32(0) === BLOCK.section;

export const padded = (length: number): number => 4 * Math.ceil(length / 4);

/** Reads the first fields of a section's header. */
async function isLittleEndianSection(stream: OctetStream): Promise<boolean> {
  const { offset } = stream;
  const start = await stream.take(8, "a section's header");
  const littleEndian = start.getUint32(0, true) === BYTE_ORDER_MAGIC;
  if (start.getUint32(0, littleEndian) !== BYTE_ORDER_MAGIC)
    throw new DamagedCapture(offset, "A section's header lacks the mark of its byte order.");
  const version = start.getUint16(4, littleEndian);
  if (version !== 1) throw new DamagedCapture(offset + 4, `The pcapng format has the version 1, not ${version}.`);
  return littleEndian;
}

async function readBlock(stream: OctetStream, wasLittleEndian: boolean): Promise<Block> {
  const { offset } = stream;
  const head = await stream.take(8, "a block's header");
  const littleEndian = isPcapng(head) ? await isLittleEndianSection(stream) : wasLittleEndian;
  const [type, length] = [head.getUint32(0, littleEndian), head.getUint32(4, littleEndian)];
  const left = offset + length - 4 - stream.offset;
  const fixed = FIXED_OCTETS[type];
  if (length % 4 !== 0 || left < (fixed ?? 0) || (fixed !== undefined && length > MAX_BLOCK_OCTETS))
    throw new DamagedCapture(offset + 4, `A block of type ${type} cannot have ${length} octets.`);
  let body: DataView | undefined;
  if (fixed === undefined) await stream.skip(left, "a block");
  else body = await stream.take(left, "a block");
  const repeated = (await stream.take(4, "a block")).getUint32(0, littleEndian);
  if (repeated !== length)
    throw new DamagedCapture(offset, `A block has the length ${length} at its start and ${repeated} at its end.`);
  return { type, offset, littleEndian, body };
}

/** The offset of an option's value in the body, if the block has it with that size. */
function optionAt({ body, littleEndian }: ReadBlock, first: number, code: number, size: number): number | undefined {
  for (let at = first; at + 4 + size <= body.byteLength; ) {
    const [found, length] = [body.getUint16(at, littleEndian), body.getUint16(at + 2, littleEndian)];
    if (found === OPTION.end) break;
    if (found === code && length === size) return at + 4;
    at += 4 + padded(length);
  }
  return undefined;
}

function interfaceIn(block: ReadBlock): Interface {
  const { body, littleEndian } = block;
  const fcsLength = optionAt(block, 8, OPTION.fcsLength, 1);
  return {
    linkType: body.getUint16(0, littleEndian),
    snapLength: body.getUint32(4, littleEndian),
    hasFcs: fcsLength === undefined ? undefined : body.getUint8(fcsLength) > 0,
  };
}

function packetIn(block: ReadBlock, interfaces: readonly Interface[]): Packet {
  const { type, offset, body, littleEndian } = block;
  const word = (at: number): number => body.getUint32(at, littleEndian);
  const isSimple = type === BLOCK.simplePacket;
  const index = isSimple ? 0 : type === BLOCK.packet ? word(0) : body.getUint16(0, littleEndian);
  const link = interfaces[index];
  if (!link) throw new DamagedCapture(offset, `A packet names the interface ${index}, which its section lacks.`);
  const [start, originalLength] = isSimple ? [4, word(0)] : [20, word(16)];
  const length = isSimple ? Math.min(originalLength, link.snapLength || Infinity) : word(12);
  if (start + length > body.byteLength)
    throw new DamagedCapture(offset, `A packet announces ${length} octets, which is more than its block holds.`);
  const flags = isSimple ? undefined : optionAt(block, start + padded(length), OPTION.packetFlags, 4);
  const fcsLength = flags === undefined ? 0 : (word(flags) >> 5) & 15;
  const octets = octetsIn(body, start, length);
  return { linkType: link.linkType, hasFcs: fcsLength > 0 || link.hasFcs, octets, originalLength };
}

export async function* readPcapng(stream: OctetStream): AsyncGenerator<Packet> {
  let interfaces: Interface[] = [];
  let littleEndian = true;
  while (!(await stream.atEnd())) {
    const block = await readBlock(stream, littleEndian);
    const { type, offset, body } = block;
    ({ littleEndian } = block);
    if (type === BLOCK.section) interfaces = [];
    if (!body) continue;
    if (type !== BLOCK.interface) yield packetIn({ ...block, body }, interfaces);
    else if (interfaces.push(interfaceIn({ ...block, body })) > MAX_INTERFACES)
      throw new DamagedCapture(offset, `A section may have ${MAX_INTERFACES} interfaces.`);
  }
}
