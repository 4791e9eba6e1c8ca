// Which part of the spectrum each content channel describes. Channels count from 0 here, and from 1 in print.
import { range } from "../../../common/lists.ts";
import { type Bandwidth, centerRus, overlap, type Ru, rusOf } from "../ru/tone-plan.ts";

export const channelsOf = (bandwidth: Bandwidth): number[] => range(0, bandwidth === 20 ? 0 : 1);

export const channelName = (channel: number): string => `HE-SIG-B content channel ${channel + 1}`;

/** A 20 MHz segment is known by its 242-tone RU. The channels take the segments in turn. */
export const channelOf = (segment: Ru): number => (segment.index - 1) % 2;

export const segmentsOf = (bandwidth: Bandwidth, channel: number): Ru[] =>
  rusOf(bandwidth, 242).filter((segment) => channelOf(segment) === channel);

/** The nine 26-tone RUs of a segment: the places that the RU Allocation table has as columns. */
export const placesOf = (bandwidth: Bandwidth, segment: Ru): Ru[] =>
  rusOf(bandwidth, 26).filter((place) => overlap(place, segment));

/** The center RU whose User field the channel carries. */
export const carriedCenter = (bandwidth: Bandwidth, channel: number): Ru | undefined => centerRus(bandwidth)[channel];

/** The center RU that the channel's bit refers to: at 80 MHz, both channels refer to the only one. */
export const signaledCenter = (bandwidth: Bandwidth, channel: number): Ru | undefined =>
  carriedCenter(bandwidth, channel) ?? carriedCenter(bandwidth, 0);

/** Whether an RU spans both content channels. */
export const isWide = ({ size }: { readonly size: number }): boolean => size > 242;

/** Of the subfields that a channel has for an RU, only the first counts User fields. */
export const isFirstSubfield = (bandwidth: Bandwidth, segment: Ru, ru: Ru): boolean =>
  segmentsOf(bandwidth, channelOf(segment)).find((other) => overlap(other, ru)) === segment;

/** Half the users to each channel, and the odd one to the first. */
export const evenSplit = (users: number): [number, number] => [Math.ceil(users / 2), Math.floor(users / 2)];
