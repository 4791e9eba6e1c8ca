import { DamagedCapture } from "./packet.ts";

/** Octets by the count, from chunks of any size. It holds only what has arrived and is not yet taken. */
export class OctetStream {
  /** Of the next octet, from the start of the input. */
  offset = 0;
  #held: Uint8Array = new Uint8Array();
  readonly #chunks: AsyncIterator<Uint8Array>;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  /** The next octets, which stay in the stream. There are fewer only at its end. */
  async peek(count: number): Promise<Uint8Array> {
    if (this.#held.length < count) {
      const parts = [this.#held];
      for (let size = this.#held.length; size < count; ) {
        const { done, value } = await this.#chunks.next();
        if (done) break;
        parts.push(value);
        size += value.length;
      }
      this.#held = Buffer.concat(parts);
    }
    return this.#held.subarray(0, count);
  }

  async atEnd(): Promise<boolean> {
    return (await this.peek(1)).length === 0;
  }

  /** `what` names them, in case the input ends first. */
  async take(count: number, what: string): Promise<DataView> {
    const octets = await this.peek(count);
    if (octets.length < count) throw new DamagedCapture(this.offset + octets.length, `It ends inside ${what}.`);
    this.#held = this.#held.subarray(count);
    this.offset += count;
    return new DataView(octets.buffer, octets.byteOffset, count);
  }

  async skip(count: number, what: string): Promise<void> {
    for (let left = count; left > 0; )
      left -= (await this.take(Math.min(left, this.#held.length || 1), what)).byteLength;
  }

  async *rest(): AsyncGenerator<Uint8Array> {
    while (!(await this.atEnd())) yield octetsIn(await this.take(this.#held.length, "itself"));
  }

  /** Releases the file or pipe behind the stream. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}

export const octetsIn = (view: DataView, start = 0, length = view.byteLength - start): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset + start, length);
