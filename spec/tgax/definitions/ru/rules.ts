// What the RUs of any HE MU PPDU have to meet.
import { rule } from "draftwright";
import { sum } from "../../../common/lists.ts";
import { overlap, type Ru, type RuSize } from "./tone-plan.ts";

export const MU_MIMO = { smallestRu: 106, users: 8, streamsPerUser: 4, streams: 8 } as const;

export const ruInTonePlan = rule(
  "ru-in-tone-plan",
  "Each RU shall be one of those defined for the bandwidth of the PPDU.",
  (matches: readonly Ru[]) => matches.length > 0,
);

export const rusDisjoint = rule(
  "rus-disjoint",
  "No two RUs shall share a subcarrier.",
  ([a, b]: readonly [Ru, Ru]) => !overlap(a, b),
);

export const ruHasUser = rule(
  "ru-has-user",
  "An allocated RU shall have at least one user.",
  (users: number) => users > 0,
);

export const muMimoRuSize = rule(
  "mu-mimo-ru-size",
  `An MU-MIMO allocation shall have an RU of at least ${MU_MIMO.smallestRu} tones.`,
  (size: RuSize) => size >= MU_MIMO.smallestRu,
);

export const muMimoUsers = rule(
  "mu-mimo-users",
  `An MU-MIMO allocation shall have at most ${MU_MIMO.users} users.`,
  (users: number) => users <= MU_MIMO.users,
);

export const muMimoStreams = rule(
  "mu-mimo-streams",
  `An MU-MIMO allocation shall have 1 to ${MU_MIMO.streamsPerUser} streams for each user, ` +
    `and at most ${MU_MIMO.streams} streams in total.`,
  (streams: readonly number[]) =>
    streams.every((count) => count >= 1 && count <= MU_MIMO.streamsPerUser) && sum(streams) <= MU_MIMO.streams,
);
