import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { OctetStream } from "./octet-stream.ts";
import { DamagedCapture, type Packet } from "./packet.ts";
import { isPcap, readPcap } from "./pcap.ts";
import { isPcapng, readPcapng } from "./pcapng.ts";

type Reader = (stream: OctetStream) => AsyncIterable<Packet>;

const isGzip = (start: DataView): boolean => start.getUint16(0) === 0x1f8b;

async function* gunzipped(stream: OctetStream): AsyncGenerator<Uint8Array> {
  const gunzip = createGunzip();
  // A failure also ends the iteration below, which reports it.
  pipeline(Readable.from(stream.rest()), gunzip, () => {});
  try {
    yield* gunzip;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith("Z_")) throw error;
    throw new DamagedCapture(gunzip.bytesWritten, "Its gzip compression is damaged or cut short.");
  }
}

async function readerFor(stream: OctetStream, mayBeCompressed: boolean): Promise<Reader | undefined> {
  const octets = await stream.peek(4);
  if (octets.length < 4) return undefined;
  const start = new DataView(octets.buffer, octets.byteOffset, 4);
  if (isPcap(start)) return readPcap;
  if (isPcapng(start)) return readPcapng;
  return mayBeCompressed && isGzip(start) ? (packed) => read(new OctetStream(gunzipped(packed)), false) : undefined;
}

async function* read(stream: OctetStream, mayBeCompressed: boolean): AsyncGenerator<Packet> {
  try {
    const reader = await readerFor(stream, mayBeCompressed);
    if (!reader) throw new DamagedCapture(0, "It is neither pcap nor pcapng.");
    yield* reader(stream);
  } finally {
    await stream.close();
  }
}

/** Goes by the first octets, which it leaves in the stream. */
export const isCapture = async (stream: OctetStream): Promise<boolean> => (await readerFor(stream, true)) !== undefined;

/** The packets of a pcap or pcapng file, also a gzipped one, as they arrive. Throws a `DamagedCapture`. */
export const readCapture = (stream: OctetStream): AsyncGenerator<Packet> => read(stream, true);
