import { type Bits, bits, cid } from "draftwright";
import { chunks } from "../../../common/lists.ts";
import { type Bandwidth, overlap, type Ru } from "../ru/tone-plan.ts";
import { type Allocation, allocate, usersIn } from "./allocation.ts";
import { USERS_PER_BLOCK, userBlockEnd } from "./block-end.ts";
import { carriedCenter, channelsOf, isFirstSubfield, placesOf, segmentsOf, signaledCenter } from "./channels.ts";
import { commonField } from "./common-field.ts";
import type { Ppdu, User } from "./ppdu.ts";
import { type Entry, ruAllocation } from "./ru-allocation.ts";
import { segmentHasValue } from "./rules.ts";
import { spatialConfiguration } from "./spatial-configuration.ts";
import { unusedStaId } from "./sta-id.ts";
import { muUserField, unusedUserField, userField } from "./user-fields.ts";

/** A content channel before padding. */
export interface Content {
  readonly common?: Bits;
  readonly userBlocks: Bits;
}

/** An RU with those of its users that one RU Allocation subfield announces. */
interface Share {
  readonly ru: Allocation;
  readonly users: readonly User[];
}

export function encodeContent(ppdu: Ppdu): Content[] {
  const { bandwidth, compressed } = ppdu;
  const rus = allocate(ppdu);
  return channelsOf(bandwidth).map((channel) =>
    compressed
      ? { userBlocks: userBlocks(rus.map((ru) => ({ ru, users: usersIn(ru, channel) }))) }
      : withCommonField(bandwidth, channel, rus),
  );
}

function withCommonField(bandwidth: Bandwidth, channel: number, rus: readonly Allocation[]): Content {
  const on = (place: Ru | undefined): Allocation[] => rus.filter((ru) => place && overlap(ru, place));
  const onCenter = (center: Ru | undefined): Allocation[] => on(center).filter(({ size }) => size === center?.size);
  const subfields = segmentsOf(bandwidth, channel).map((segment) => {
    const shares = on(segment).map((ru) => ({
      ru,
      users: isFirstSubfield(bandwidth, segment, ru) ? usersIn(ru, channel) : [],
    }));
    return { shares, code: codeOf(bandwidth, segment, shares) };
  });
  const center = signaledCenter(bandwidth, channel);
  const common = commonField.encode(
    {
      bandwidth,
      ruAllocation: subfields.map(({ code }) => code),
      ...(center && { center26: onCenter(center).length > 0 }),
    },
    { label: "Common field" },
  );
  const last = onCenter(carriedCenter(bandwidth, channel)).map((ru) => ({ ru, users: ru.users }));
  return { common, userBlocks: userBlocks([...subfields.flatMap(({ shares }) => shares), ...last]) };
}

const EMPTY_SEGMENT: Entry[] = [{ size: 242, place: 1, userFields: 0 }];

function codeOf(bandwidth: Bandwidth, segment: Ru, shares: readonly Share[]): number {
  const places = placesOf(bandwidth, segment);
  const found = shares.map(({ ru, users }) => ({
    size: ru.size,
    place: places.findIndex((place) => overlap(place, ru)) + 1,
    userFields: users.length,
  }));
  const entries = found.length > 0 ? found : EMPTY_SEGMENT;
  const free = places.filter((place) => !shares.some(({ ru }) => overlap(ru, place)));
  segmentHasValue.enforce(
    ruAllocation.find({ entries })?.entries,
    `Segment ${segment.index} leaves 26-tone RU ${free.map(({ index }) => index).join(", ")} unused; ` +
      `fill the gap with RUs for STA-ID ${unusedStaId.value}`,
  );
  return ruAllocation.get({ entries }).code;
}

function userBlocks(shares: readonly Share[]): Bits {
  const fields = shares.flatMap(({ ru, users }) => users.map((user) => encodeUser(user, ru)));
  return bits(
    chunks(fields, USERS_PER_BLOCK).map((block) => [
      block,
      userBlockEnd.encode({}, { after: block, label: "CRC & tail" }),
    ]),
  );
}

function encodeUser({ staId, nsts, beamformed, mcs, dcm, coding, arbitrary }: User, { users }: Allocation): Bits {
  const options = { label: `STA ${staId}` };
  if (arbitrary !== undefined) return unusedUserField.encode({ arbitrary }, options);
  if (users.length === 1) return userField.encode({ staId, nsts, beamformed, mcs, dcm, coding }, options);
  const { value } = spatialConfiguration.get({ streams: users.map((user) => user.nsts) });
  return muUserField.encode(
    { staId, spatialConfiguration: value, mcs, coding, ...cid("ED-2", { was: { dcm } }) },
    options,
  );
}
