// Capture files put together by hand from the formats' descriptions, without src/capture/write.ts.
import { OctetStream } from "../../src/capture/octet-stream.ts";
import { readCapture } from "../../src/capture/read.ts";

export const hex = (text: string) => Buffer.from(text.replaceAll(" ", ""), "hex");

export function captureParts(order: "LE" | "BE") {
  const number = (size) => (value) => {
    const octets = Buffer.alloc(size);
    octets[`writeUInt${order}`](value, 0, size);
    return octets;
  };
  const [u16, u32] = [number(2), number(4)];
  const pad = (octets) => Buffer.concat([octets, Buffer.alloc(-octets.length & 3)]);
  const block = (type, ...parts) => {
    const body = pad(Buffer.concat(parts));
    return Buffer.concat([u32(type), u32(body.length + 12), body, u32(body.length + 12)]);
  };
  return {
    u16,
    u32,
    block,
    option: (code, value) => Buffer.concat([u16(code), u16(value.length), pad(value)]),
    header: (link, magic = 0xa1b2c3d4) =>
      Buffer.concat([u32(magic), u16(2), u16(4), u32(0), u32(0), u32(65535), u32(link)]),
    record: (data, original = data.length) => Buffer.concat([u32(1), u32(2), u32(data.length), u32(original), data]),
    section: () => block(0x0a0d0d0a, u32(0x1a2b3c4d), u16(1), u16(0), Buffer.alloc(8, 0xff)),
    link: (type, snap = 0, ...options) => block(1, u16(type), u16(0), u32(snap), ...options),
    packet: (index, data, ...options) =>
      block(6, u32(index), u32(0), u32(0), u32(data.length), u32(data.length), pad(data), ...options),
  };
}

export async function* chunked(octets: Uint8Array, size = octets.length) {
  for (let start = 0; start < octets.length; start += size) yield octets.subarray(start, start + size);
}

export async function packetsOf(octets: Uint8Array, chunkSize?: number) {
  const packets = [];
  for await (const packet of readCapture(new OctetStream(chunked(octets, chunkSize))))
    packets.push({ ...packet, octets: Buffer.from(packet.octets).toString("hex") });
  return packets;
}
