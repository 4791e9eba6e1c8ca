import { type Bits, bits, codec } from "draftwright";
import { channelName } from "./channels.ts";
import { decodeContent, reception } from "./decode.ts";
import { type Content, encodeContent } from "./encode.ts";
import { ppdu } from "./ppdu.ts";

/** The annex pads only this far; `he-sig-b-symbols` pads as a transmitter does. */
const HEX_DIGIT_BITS = 4;

export const heSigB = codec({
  id: "he-sig-b",
  title: "HE-SIG-B content channels",
  input: ppdu,
  encode: (input) => ({ contentChannels: padded(encodeContent(input), HEX_DIGIT_BITS) }),
  received: reception,
  known: ({ bandwidth, compressed, rus }) => ({
    bandwidth,
    compressed,
    users: compressed ? rus.flatMap(({ users }) => users).length : undefined,
  }),
  decode: decodeContent,
});

/** Adds zeros until all channels have the same length, the least that is a multiple of `unit`. */
export function padded(contents: readonly Content[], unit: number): Bits[] {
  const lengthOf = ({ common, userBlocks }: Content): number => (common?.length ?? 0) + userBlocks.length;
  const length = Math.ceil(Math.max(...contents.map(lengthOf)) / unit) * unit;
  return contents.map((content, channel) => {
    const padding = bits("0".repeat(length - lengthOf(content)), { label: "Padding" });
    return bits([content.common, bits([content.userBlocks, padding], { label: "User fields" })], {
      label: channelName(channel),
    });
  });
}
