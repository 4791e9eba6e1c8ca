// RFC 1951 with its fixed codes and greedy matches. fflate takes five times as long on the XML of a draft, which adds a
// tenth to a rebuild, and Node's zlib may give other bytes in another build of Node.

const windowSize = 32768;
const shortestMatch = 4;
const longestMatch = 258;
const hashBits = 15;
const endOfBlock = 256;

/** Bits in the order in which they are sent, and their count from bit 24 up. */
type Code = number;

const code = (bits: number, count: number): Code => bits | (count << 24);

/** Huffman codes are sent highest bit first, and all else lowest bit first. */
function huffman(value: number, count: number): Code {
  let bits = 0;
  for (let bit = 0; bit < count; bit++) bits = (bits << 1) | ((value >> bit) & 1);
  return code(bits, count);
}

function symbolCode(symbol: number): Code {
  if (symbol < 144) return huffman(0x30 + symbol, 8);
  if (symbol < 256) return huffman(0x190 + symbol - 144, 9);
  return symbol < 280 ? huffman(symbol - 256, 7) : huffman(0xc0 + symbol - 280, 8);
}

/** For each value from 0: its symbol's code, then its extra bits. Each `group` of symbols spans twice the one before. */
function rangeCodes(values: number, group: number, codeOf: (index: number) => Code): Uint32Array {
  const codes = new Uint32Array(values);
  for (let index = 0, first = 0; first < values; index++) {
    const extra = Math.max(0, Math.floor(index / group) - 1);
    const symbol = codeOf(index);
    for (let offset = 0; offset < 1 << extra; offset++)
      codes[first++] = symbol + code(offset << (symbol >>> 24), extra);
  }
  return codes;
}

const symbolCodes = Uint32Array.from({ length: endOfBlock + 1 }, (_, symbol) => symbolCode(symbol));
const lengthCodes = rangeCodes(longestMatch - 2, 4, (index) => symbolCode(257 + index));
lengthCodes[longestMatch - 3] = symbolCode(285);
const distanceCodes = rangeCodes(windowSize, 2, (index) => huffman(index, 5));

class Bits {
  readonly bytes: Uint8Array<ArrayBuffer>;
  length = 0;
  private pending = 0;
  private count = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  put(next: Code = 0): void {
    this.pending |= (next & 0xffffff) << this.count;
    for (this.count += next >>> 24; this.count >= 8; this.count -= 8) {
      this.bytes[this.length++] = this.pending;
      this.pending >>>= 8;
    }
  }

  align(): void {
    this.put(code(0, -this.count & 7));
  }
}

function matchLength(view: DataView, from: number, at: number, end: number): number {
  const most = Math.min(longestMatch, end - at);
  let length = shortestMatch;
  while (length + 4 <= most && view.getInt32(from + length) === view.getInt32(at + length)) length += 4;
  while (length < most && view.getUint8(from + length) === view.getUint8(at + length)) length++;
  return length;
}

function putSymbols(input: Uint8Array, output: Bits): void {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  const lastSeen = new Int32Array(1 << hashBits).fill(-windowSize - 1);
  const end = input.length;
  for (let at = 0; at < end; ) {
    if (at + shortestMatch <= end) {
      const word = view.getInt32(at);
      const slot = Math.imul(word, 0x1e35a7bd) >>> (32 - hashBits);
      const from = lastSeen[slot] ?? 0;
      lastSeen[slot] = at;
      if (at - from <= windowSize && view.getInt32(from) === word) {
        const length = matchLength(view, from, at, end);
        output.put(lengthCodes[length - 3]);
        output.put(distanceCodes[at - from - 1]);
        at += length;
        continue;
      }
    }
    output.put(symbolCodes[view.getUint8(at++)]);
  }
}

/** One block, then an empty stored one that ends it on a byte, so that the results of several calls can be joined. */
export function deflate(input: Uint8Array, last: boolean): Uint8Array<ArrayBuffer> {
  const output = new Bits(Math.ceil((input.length * 9) / 8) + 16);
  output.put(code(0b010, 3));
  putSymbols(input, output);
  output.put(symbolCodes[endOfBlock]);
  output.put(code(Number(last), 3));
  output.align();
  output.put(code(0, 16));
  output.put(code(0xffff, 16));
  return output.bytes.slice(0, output.length);
}
