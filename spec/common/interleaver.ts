/** The two permutations of the BCC interleaver, over the coded bits of one OFDM symbol of one stream. */
export function interleave(symbol: string, columns: number, bitsPerTone = 1): string {
  const size = symbol.length;
  const rows = size / columns;
  if (!Number.isInteger(rows)) throw new RangeError(`${size} bits do not fill ${columns} columns.`);
  const s = Math.max(1, bitsPerTone / 2);
  const output = new Array<string>(size);
  [...symbol].forEach((bit, k) => {
    const i = rows * (k % columns) + Math.floor(k / columns);
    const j = s * Math.floor(i / s) + ((i + size - Math.floor((columns * i) / size)) % s);
    output[j] = bit;
  });
  return output.join("");
}
