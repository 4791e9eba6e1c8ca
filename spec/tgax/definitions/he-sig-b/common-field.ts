import { flag, layout, repeat, uint } from "draftwright";
import { BANDWIDTHS } from "../ru/tone-plan.ts";
import { crcAndTail } from "./block-end.ts";
import { segmentsOf, signaledCenter } from "./channels.ts";
import { RU_ALLOCATION_BITS } from "./ru-allocation.ts";

export const commonField = layout({
  id: "common-field",
  title: "Common field",
  figureTitle: "Common field format",
  parameters: { bandwidth: { values: BANDWIDTHS, unit: "MHz" } },
  fields: ({ bandwidth }) => ({
    ruAllocation: repeat(uint(RU_ALLOCATION_BITS), {
      count: segmentsOf(bandwidth, 0).length,
      name: "RU Allocation",
      text: "One subfield for each segment. See :ref[ru-allocation].",
    }),
    center26:
      signaledCenter(bandwidth, 0) &&
      flag({ name: "Center 26-tone RU", ifSet: "the center 26-tone RU has a User field" }),
    ...crcAndTail,
  }),
});
