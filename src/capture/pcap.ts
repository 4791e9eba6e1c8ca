// The classic format of libpcap: one header, then a record for each packet.
import { type OctetStream, octetsIn } from "./octet-stream.ts";
import { DamagedCapture, MAX_PACKET_OCTETS, type Packet } from "./packet.ts";

export const MICROSECOND_MAGIC = 0xa1b2c3d4;
const NANOSECOND_MAGIC = 0xa1b23c4d;
/** In the word of the link type: its top four bits give the length of the FCS. */
export const FCS_LENGTH_PRESENT = 0x04000000;

const hasMagic = (start: DataView, littleEndian: boolean): boolean =>
  [MICROSECOND_MAGIC, NANOSECOND_MAGIC].includes(start.getUint32(0, littleEndian));

export const isPcap = (start: DataView): boolean => hasMagic(start, true) || hasMagic(start, false);

export async function* readPcap(stream: OctetStream): AsyncGenerator<Packet> {
  const header = await stream.take(24, "its header");
  const littleEndian = hasMagic(header, true);
  const version = header.getUint16(4, littleEndian);
  if (version !== 2) throw new DamagedCapture(4, `The pcap format has the version 2, not ${version}.`);
  const link = header.getUint32(20, littleEndian);
  const linkType = link & 0xffff;
  const hasFcs = link & FCS_LENGTH_PRESENT ? link >>> 28 > 0 : undefined;
  while (!(await stream.atEnd())) {
    const record = await stream.take(16, "a packet's header");
    const length = record.getUint32(8, littleEndian);
    if (length > MAX_PACKET_OCTETS)
      throw new DamagedCapture(
        stream.offset - 8,
        `A packet announces ${length} octets, and may have ${MAX_PACKET_OCTETS}.`,
      );
    const octets = octetsIn(await stream.take(length, "a packet"));
    yield { linkType, hasFcs, octets, originalLength: record.getUint32(12, littleEndian) };
  }
}
