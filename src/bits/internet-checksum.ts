/** The sum of the 16-bit words, high octet first. An odd last octet is a high one. */
export function wordSum(octets: Uint8Array, start = 0, end = octets.length): number {
  let [sum, at] = [0, start];
  for (; at + 1 < end; at += 2) sum += ((octets[at] as number) << 8) | (octets[at + 1] as number);
  return at < end ? sum + ((octets[at] as number) << 8) : sum;
}

/** RFC 1071: the ones' complement of the ones' complement sum. */
export const internetChecksumOf = (sum: number): number => (sum === 0 ? 0xffff : 0xfffe - ((sum - 1) % 0xffff));
