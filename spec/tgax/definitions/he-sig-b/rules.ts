// What the HE-SIG-B field can and cannot signal.
import { cid, rule } from "draftwright";
import { sum } from "../../../common/lists.ts";
import { type Bandwidth, type RuSize, widestRu } from "../ru/tone-plan.ts";
import { evenSplit, isWide } from "./channels.ts";
import type { Entry } from "./ru-allocation.ts";
import { isUnused, unusedStaId } from "./sta-id.ts";

const allEqual = (values: readonly unknown[]): boolean => new Set(values).size <= 1;

export const compressedFullBandwidth = rule(
  "compressed-full-bandwidth",
  "A PPDU with a compressed HE-SIG-B field shall have one RU, which spans its whole bandwidth.",
  ({ bandwidth, sizes }: { bandwidth: Bandwidth; sizes: readonly RuSize[] }) =>
    sizes.length === 1 && sizes[0] === widestRu(bandwidth).size,
);

export const widestRuCompressed = rule(
  "widest-ru-compressed",
  "A PPDU with a 2×996-tone RU shall have a compressed HE-SIG-B field.",
  ({ size, compressed }: { size: RuSize; compressed: boolean }) => compressed || size !== 1992,
);

export const segmentHasValue = rule(
  "segment-has-value",
  "The RUs of each 20 MHz segment, with their numbers of User fields, " +
    "shall match an RU Allocation value that is not reserved.",
  (entries: readonly Entry[] | undefined) => entries !== undefined && entries.length > 0,
);

export const sameRuInAllSubfields = rule(
  "same-ru-in-all-subfields",
  cid(14078, {
    was: "An RU that overlaps several segments has an RU Allocation subfield for each of them.",
    now:
      "If an RU overlaps the subcarrier ranges of several RU Allocation subfields, " +
      "all of those subfields shall refer to that RU.",
  }),
  (sizes: readonly number[]) => allEqual(sizes),
);

export const secondSubfieldEmpty = rule(
  "second-subfield-empty",
  "The second RU Allocation subfield that a content channel has for a 996-tone RU shall signal no User field.",
  (userFields: number) => userFields === 0,
);

export const centerBitsEqual = rule(
  "center-bits-equal",
  "In an 80 MHz PPDU, the Center 26-tone RU subfield shall have the same value in both content channels.",
  (values: readonly unknown[]) => allEqual(values),
);

interface Split {
  readonly size: RuSize;
  readonly users: number;
  readonly split: readonly number[];
}

export const splitWideRu = rule(
  "split-wide-ru",
  "The User fields of an RU of 242 or fewer tones shall not be split between the content channels.",
  (ru: Split) => isWide(ru),
);

export const splitAddsUp = rule(
  "split-adds-up",
  "The User fields that the two content channels have for an RU shall add up to its number of users.",
  ({ users, split }: Split) => sum(split) === users,
);

export const compressedSplit = rule(
  "compressed-split",
  "In a compressed HE-SIG-B field with two content channels, the first half of the User fields, rounded up, " +
    "shall be in content channel 1 and the rest in content channel 2.",
  ({ users, split }: Split) => split[0] === evenSplit(users)[0],
);

export const oneRuPerSta = cid([1010, 2151], {
  now: rule(
    "one-ru-per-sta",
    `A STA shall not be given more than one RU of a PPDU, ` +
      `and no STA-ID other than ${unusedStaId.value} shall occur in more than one User field.`,
    ({ staId, userFields }: { staId: number; userFields: number }) => userFields === 1 || isUnused({ staId }),
  ),
});

export const muMimoOrder = rule(
  "mu-mimo-order",
  "The users of an MU-MIMO allocation shall be ordered so that none has more streams than the one before it.",
  (streams: readonly number[]) => streams.every((count, at) => count <= (streams[at - 1] ?? count)),
);

export const sameSpatialConfiguration = rule(
  "same-spatial-configuration",
  "All User fields of an MU-MIMO allocation that address a STA " +
    "shall have the same Spatial Configuration value, which shall not be a reserved one.",
  ({ values, defined }: { values: readonly number[]; defined: boolean }) => defined && allEqual(values),
);

export const muMimoNotBeamformed = rule(
  "mu-mimo-not-beamformed",
  "Beamforming shall be indicated only for the user of a non-MU-MIMO allocation.",
  (beamformed: boolean) => !beamformed,
);
