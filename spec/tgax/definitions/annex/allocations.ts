// The tables of Annex Z that show what goes into the encoder.
import { table } from "draftwright";
import { itemAt, range } from "../../../common/lists.ts";
import { allocate } from "../he-sig-b/allocation.ts";
import { channelName, channelsOf } from "../he-sig-b/channels.ts";
import { heSigB } from "../he-sig-b/codec.ts";
import { ppdu } from "../he-sig-b/ppdu.ts";
import { RU_ALLOCATION_BITS } from "../he-sig-b/ru-allocation.ts";
import { ruText, tonesText, yesOrNo } from "../ru/text.ts";
import { example1, example2, example3 } from "./examples.ts";

export const allocations = [example1, example2, example3].map(({ id, input }, at) =>
  table({
    id: `${id}-allocation`,
    title: `Resource allocation for example ${at + 1}`,
    rows: () => allocate(ppdu.parse(input)).flatMap((ru) => ru.users.map((user) => ({ ru, ...user }))),
    columns: [
      { heading: "RU", cell: ({ ru }) => ruText(ru), merge: true, width: 5 },
      { heading: "Subcarriers", cell: ({ ru }) => tonesText(ru), merge: true, width: 5 },
      { heading: "STA-ID", cell: "staId", align: "center", width: 3 },
      { heading: "Streams", cell: "nsts", align: "center", width: 3 },
      { heading: "MCS", cell: "mcs", align: "center", width: 2 },
      { heading: "Coding", cell: ({ coding }) => coding.toUpperCase(), align: "center", width: 3 },
      {
        heading: "Beamformed",
        cell: ({ ru, beamformed }) => (ru.users.length > 1 ? "–" : yesOrNo(beamformed)),
        align: "center",
        width: 4,
      },
    ],
  }),
);

const { users } = itemAt(example1.input.rus, 0);

/** The first RU Allocation subfield of each channel, in transmission order. */
function subfieldsFor(split: readonly [number, number]): string[] {
  const { contentChannels } = heSigB.encode({ bandwidth: 80, rus: [{ size: 484, index: 1, split, users }] });
  return contentChannels.map(({ bits }) => bits.slice(0, RU_ALLOCATION_BITS));
}

const bothOrders = (sent: string): string => `MSb first: ${[...sent].reverse().join("")}<br>LSb first: ${sent}`;

interface Split {
  readonly split: readonly number[];
  readonly subfields: readonly string[];
}

export const splits = table<Split>({
  id: "splits",
  title: "RU Allocation subfields for each split of two MU-MIMO users in the lowest 484-tone RU",
  rows: () =>
    range(0, users.length).map((second) => {
      const split = [users.length - second, second] as const;
      return { split, subfields: subfieldsFor(split) };
    }),
  columns: channelsOf(80).flatMap((channel) => [
    { heading: [channelName(channel), "User fields"], cell: ({ split }) => split[channel], align: "center", width: 1 },
    {
      heading: [channelName(channel), "RU Allocation subfield"],
      cell: ({ subfields }) => bothOrders(itemAt(subfields, channel)),
      align: "center",
      width: 2,
    },
  ]),
});
