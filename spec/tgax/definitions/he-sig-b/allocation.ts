// Places the RUs of an input in the tone plan, and refuses what cannot be sent.
import { itemAt } from "../../../common/lists.ts";
import { dcmOneUser } from "../dcm/rules.ts";
import { muMimoRuSize, muMimoStreams, muMimoUsers, ruHasUser, ruInTonePlan, rusDisjoint } from "../ru/rules.ts";
import { ruText } from "../ru/text.ts";
import { byFrequency, type Ru, rusOf } from "../ru/tone-plan.ts";
import { evenSplit, isWide } from "./channels.ts";
import type { Ppdu, User } from "./ppdu.ts";
import {
  compressedFullBandwidth,
  compressedSplit,
  muMimoNotBeamformed,
  muMimoOrder,
  oneRuPerSta,
  splitAddsUp,
  splitWideRu,
  widestRuCompressed,
} from "./rules.ts";

export interface Allocation extends Ru {
  readonly users: readonly User[];
  /** How many of the users of a wide RU are in content channel 1. */
  readonly inFirstChannel: number;
}

type GivenRu = Ppdu["rus"][number];

/** The RUs of a PPDU, lowest frequency first. */
export function allocate(ppdu: Ppdu): Allocation[] {
  const { bandwidth, compressed, rus } = ppdu;
  if (compressed) compressedFullBandwidth.enforce({ bandwidth, sizes: rus.map(({ size }) => size) });
  const allocations = rus.map((ru) => allocationOf(ppdu, ru)).sort(byFrequency);
  for (const [at, ru] of allocations.entries()) {
    for (const other of allocations.slice(0, at))
      rusDisjoint.enforce([other, ru], `${ruText(other)} overlaps ${ruText(ru)}`);
  }
  const staIds = allocations.flatMap(({ users }) => users.map(({ staId }) => staId));
  for (const staId of new Set(staIds)) {
    oneRuPerSta?.enforce({ staId, userFields: staIds.filter((other) => other === staId).length }, `STA ${staId}`);
  }
  return allocations;
}

/** The users of an RU whose User fields are in this channel, given that the channel describes the RU. */
export function usersIn(ru: Allocation, channel: number): readonly User[] {
  if (!isWide(ru)) return ru.users;
  return channel === 0 ? ru.users.slice(0, ru.inFirstChannel) : ru.users.slice(ru.inFirstChannel);
}

function allocationOf({ bandwidth, compressed }: Ppdu, given: GivenRu): Allocation {
  const { size, index, users, split } = given;
  const name = ruText(given);
  const all = rusOf(bandwidth, size);
  const matches = all.filter((ru) => ru.index === index);
  ruInTonePlan.enforce(matches, `${name}, where ${bandwidth} MHz has ${all.length} of that size`);
  widestRuCompressed.enforce({ size, compressed }, name);
  if (split) {
    for (const rule of [splitWideRu, splitAddsUp, ...(compressed ? [compressedSplit] : [])]) {
      rule.enforce({ size, users: users.length, split }, `${name}, split ${split.join(" + ")}`);
    }
  }
  // A split of 0 + 0 says in so many words that a wide RU is signaled but not allocated.
  if (!split || compressed) ruHasUser.enforce(users.length, name);
  if (users.length > 1) checkMuMimo(given);
  return { ...itemAt(matches, 0), users, inFirstChannel: (split ?? evenSplit(users.length))[0] };
}

function checkMuMimo(ru: GivenRu): void {
  const name = ruText(ru);
  const streams = ru.users.map(({ nsts }) => nsts);
  muMimoRuSize.enforce(ru.size, `${name}, with ${ru.users.length} users`);
  muMimoUsers.enforce(ru.users.length, `${name}, with ${ru.users.length} users`);
  for (const rule of [muMimoStreams, muMimoOrder])
    rule.enforce(streams, `${name}, with ${streams.join(" + ")} streams`);
  for (const { staId, dcm, beamformed } of ru.users) {
    dcmOneUser?.enforce({ dcm, users: ru.users.length }, `${name}, STA ${staId}`);
    muMimoNotBeamformed.enforce(beamformed, `${name}, STA ${staId}`);
  }
}
