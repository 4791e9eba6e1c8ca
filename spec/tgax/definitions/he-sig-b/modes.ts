// The OFDM parameters of the HE-SIG-B field.
import { constant, rule, table } from "draftwright";
import type { Point } from "../../../common/complex.ts";
import { range } from "../../../common/lists.ts";
import { dataTones, GAMMA, PILOT_TONES, PILOT_VALUES, type SegmentCount, type TonePlan } from "../../../common/ofdm.ts";
import { DCM_MCS } from "../dcm/rules.ts";
import { MCS, rateOf } from "../mcs.ts";
import { signed, tonesText, yesOrNo } from "../ru/text.ts";
import { BANDWIDTHS, type Bandwidth } from "../ru/tone-plan.ts";

export const SEGMENT_PLAN: TonePlan = { size: 64, edge: 28, pilots: PILOT_TONES };

export const sigbOfdm = constant({
  id: "sigb-ofdm",
  value: {
    size: SEGMENT_PLAN.size,
    usedTones: tonesText({ runs: [[-SEGMENT_PLAN.edge, SEGMENT_PLAN.edge]] }),
    dataTones: dataTones(SEGMENT_PLAN).length,
    pilotTones: PILOT_TONES,
    pilotValues: PILOT_VALUES,
    /** The index of the pilot polarity in the first symbol. */
    firstPolarity: 4,
    columns: 13,
  },
});

export const sigbModes = table({
  id: "sigb-modes",
  title: "HE-SIG-B modulation and coding",
  rows: MCS.flatMap(({ mcs }) =>
    (DCM_MCS.includes(mcs) ? [false, true] : [false]).map((dcm) => ({
      dcm,
      ...rateOf(mcs, sigbOfdm.value.dataTones / (dcm ? 2 : 1)),
    })),
  ),
  columns: [
    { heading: "MCS", cell: "mcs", merge: true, align: "center" },
    { heading: "Modulation", cell: "modulation", merge: true, align: "center" },
    { heading: "*R*", cell: "rate", merge: true, align: "center" },
    { heading: "*N*:sub[BPSCS]", cell: "bitsPerTone", merge: true, align: "center" },
    { heading: "DCM", cell: ({ dcm }) => yesOrNo(dcm), align: "center" },
    { heading: "*N*:sub[SD]", cell: "dataTones", align: "center" },
    { heading: "*N*:sub[CBPS]", cell: "codedBits", align: "center" },
    { heading: "*N*:sub[DBPS]", cell: "dataBits", align: "center" },
  ],
});

export const sigbMode = rule(
  "sigb-mode",
  `The HE-SIG-B field shall use one of MCS 0 to ${MCS.length - 1}, and with DCM only one of MCS ${DCM_MCS.join(", ")}.`,
  (mode: { mcs: number; dcm: boolean }) => sigbModes.find(mode) !== undefined,
);

const SEGMENTS: Readonly<Record<Bandwidth, SegmentCount>> = { 20: 1, 40: 2, 80: 4, 160: 8 };

const unitText = ([i, q]: Point): string => (q === 0 ? signed(i) : `${q < 0 ? "−" : ""}*j*`);

export const gamma = table({
  id: "gamma",
  title: "Phase rotation of each 20 MHz segment",
  rows: BANDWIDTHS.map((bandwidth) => ({ bandwidth, segments: SEGMENTS[bandwidth] })),
  columns: [
    { heading: "Bandwidth", cell: ({ bandwidth }) => `${bandwidth} MHz`, width: 2 },
    ...range(0, SEGMENTS[160] - 1).map((segment) => ({
      heading: `γ:sub[${segment}]`,
      cell: ({ segments }: { segments: SegmentCount }) => GAMMA[segments].map(unitText)[segment],
      align: "center" as const,
      width: 1,
    })),
  ],
});
