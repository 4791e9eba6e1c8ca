// From the Common fields to the RUs of a PPDU, and to the RU of each User field that follows.
import type { Reader } from "draftwright";
import { itemAt } from "../../../common/lists.ts";
import { ruInTonePlan } from "../ru/rules.ts";
import { ruText } from "../ru/text.ts";
import { type Bandwidth, overlap, type Ru, TONE_PLAN } from "../ru/tone-plan.ts";
import { carriedCenter, channelName, channelOf, isFirstSubfield, isWide, placesOf, segmentsOf } from "./channels.ts";
import { commonField } from "./common-field.ts";
import { ruAllocation } from "./ru-allocation.ts";
import { centerBitsEqual, sameRuInAllSubfields, secondSubfieldEmpty, segmentHasValue } from "./rules.ts";

/** A run of User fields in one content channel. */
export interface Claim {
  readonly ru: Ru;
  readonly userFields: number;
}

interface Subfield {
  readonly segment: Ru;
  readonly claims: readonly Claim[];
}

/** For each content channel, its runs of User fields in order. */
export function readCommonFields(bandwidth: Bandwidth, readers: readonly Reader[]): Claim[][] {
  const fields = readers.map((reader) =>
    reader.read(commonField, { parameters: { bandwidth }, label: "Common field" }),
  );
  const subfields = fields.map((field, channel) =>
    segmentsOf(bandwidth, channel).map((segment, at) => subfieldOf(bandwidth, segment, itemAt(field.ruAllocation, at))),
  );
  checkWideRus(subfields.flat());
  if (bandwidth === 80) centerBitsEqual.enforce(fields.map(({ center26 }) => center26));
  return fields.map(({ center26 }, channel) => {
    const center = center26 ? carriedCenter(bandwidth, channel) : undefined;
    return [
      ...itemAt(subfields, channel).flatMap(({ claims }) => claims),
      ...(center ? [{ ru: center, userFields: 1 }] : []),
    ];
  });
}

function subfieldOf(bandwidth: Bandwidth, segment: Ru, code: number): Subfield {
  const where = `${channelName(channelOf(segment))}, RU Allocation value ${code}`;
  const { entries } = ruAllocation.get({ code });
  segmentHasValue.enforce(entries, where);
  const places = placesOf(bandwidth, segment);
  const claims = entries.map(({ size, place, userFields }) => {
    const matches = TONE_PLAN[bandwidth].filter((ru) => ru.size === size && overlap(ru, itemAt(places, place - 1)));
    ruInTonePlan.enforce(matches, where);
    const ru = itemAt(matches, 0);
    if (!isFirstSubfield(bandwidth, segment, ru)) secondSubfieldEmpty.enforce(userFields, where);
    return { ru, userFields };
  });
  return { segment, claims };
}

function checkWideRus(subfields: readonly Subfield[]): void {
  for (const { ru } of subfields.flatMap(({ claims }) => claims).filter((claim) => isWide(claim.ru))) {
    const covered = subfields.filter(({ segment }) => overlap(segment, ru));
    sameRuInAllSubfields.enforce(
      covered.flatMap(({ claims }) => claims.map((claim) => claim.ru.size)),
      ruText(ru),
    );
  }
}
