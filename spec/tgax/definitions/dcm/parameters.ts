import { type TableColumn, table } from "draftwright";
import { rateOf } from "../mcs.ts";
import { sizeText, yesOrNo } from "../ru/text.ts";
import { RU_SIZES, type RuSize } from "../ru/tone-plan.ts";
import { DCM_MCS } from "./rules.ts";

/** N_SD without DCM: the tones of an RU that are not pilots. */
const DATA_TONES: Readonly<Record<RuSize, number>> = {
  26: 24,
  52: 48,
  106: 102,
  242: 234,
  484: 468,
  996: 980,
  1992: 1960,
};

interface Row {
  readonly size: RuSize;
  readonly withoutDcm: number;
  readonly withDcm: number;
}

const centered = { align: "center" } as const;

export const dcmParameters = table({
  id: "dcm-parameters",
  title: "Data subcarriers and bits per symbol with DCM, for one stream",
  rows: RU_SIZES.map((size): Row => ({ size, withoutDcm: DATA_TONES[size], withDcm: DATA_TONES[size] / 2 })),
  columns: [
    { heading: "RU size", cell: ({ size }) => sizeText(size), ...centered },
    { heading: ["*N*:sub[SD]", "No DCM"], cell: "withoutDcm", ...centered },
    { heading: ["*N*:sub[SD]", "DCM"], cell: "withDcm", ...centered },
    ...DCM_MCS.flatMap((mcs): TableColumn<Row>[] => [
      { heading: [`MCS ${mcs}`, "*N*:sub[CBPS]"], cell: (row) => rateOf(mcs, row.withDcm).codedBits, ...centered },
      { heading: [`MCS ${mcs}`, "*N*:sub[DBPS]"], cell: (row) => rateOf(mcs, row.withDcm).dataBits, ...centered },
    ]),
  ],
});

export const BCC_RU_SIZES = [26, 52, 106, 242] as const;

/** N_COL and N_ROT, without DCM and with it. */
const INTERLEAVERS = {
  26: [
    { columns: 8, rotation: 2 },
    { columns: 4, rotation: 2 },
  ],
  52: [
    { columns: 16, rotation: 11 },
    { columns: 8, rotation: 2 },
  ],
  106: [
    { columns: 17, rotation: 29 },
    { columns: 17, rotation: 11 },
  ],
  242: [
    { columns: 26, rotation: 58 },
    { columns: 13, rotation: 29 },
  ],
};

export const dataInterleaver = table({
  id: "data-interleaver",
  title: "BCC interleaver parameters",
  rows: BCC_RU_SIZES.flatMap((size) => INTERLEAVERS[size].map((shape, at) => ({ size, dcm: at === 1, ...shape }))),
  columns: [
    { heading: "RU size", cell: "size", merge: true, ...centered },
    { heading: "DCM", cell: ({ dcm }) => yesOrNo(dcm), ...centered },
    { heading: "*N*:sub[COL]", cell: "columns", ...centered },
    {
      heading: "*N*:sub[ROW]",
      cell: ({ size, dcm, columns }) => `${DATA_TONES[size] / (dcm ? 2 : 1) / columns} × *N*:sub[BPSCS]`,
      ...centered,
    },
    { heading: "*N*:sub[ROT]", cell: "rotation", ...centered },
  ],
});
