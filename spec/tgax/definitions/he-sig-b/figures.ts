import { type Box, type BoxRow, figure } from "draftwright";
import { itemAt, range, sum } from "../../../common/lists.ts";
import { tonesText } from "../ru/text.ts";
import { BANDWIDTHS, type Bandwidth, type Ru, rusOf } from "../ru/tone-plan.ts";
import { USERS_PER_BLOCK, userBlockEnd } from "./block-end.ts";
import { channelOf, segmentsOf, signaledCenter } from "./channels.ts";
import { commonField } from "./common-field.ts";
import { userField } from "./user-fields.ts";

/** The subfields of a layout at its first setting, which for the Common field is 20 MHz. */
const boxesOf = ({ variants }: typeof commonField | typeof userBlockEnd): { text: string; width: number }[] =>
  itemAt(variants, 0).fields.map(({ name, width = 0 }) => ({ text: name, width }));

export const encodingStructure = figure({
  id: "encoding-structure",
  title: "HE-SIG-B encoding structure, for three users in a 20 MHz PPDU",
  draw() {
    const common = sum(boxesOf(commonField).map(({ width }) => width));
    const blocks = [USERS_PER_BLOCK, 1].map((users) => ({
      width: users * userField.bits + userBlockEnd.bits,
      parts: [
        ...range(1, users).map((): Box => ({ text: "User field", width: userField.bits })),
        ...boxesOf(userBlockEnd),
      ],
    }));
    const widths = [common, ...blocks.map(({ width }) => width)];
    const padding = { text: "Padding", width: userField.bits, shade: 2 } as const;
    return [
      {
        type: "rows",
        rows: [
          {
            above: [{ from: common, to: sum(widths) + padding.width, text: "User Specific field" }],
            boxes: [
              { text: "Common field", width: common, shade: 1 },
              ...blocks.map(({ width }): Box => ({ text: "User Block field", width, shade: 1 })),
              padding,
            ],
          },
          { boxes: [...boxesOf(commonField), ...blocks.flatMap(({ parts }) => parts)], height: 64 },
        ],
        axis: { title: "Bits", ticks: range(0, widths.length).map((count) => sum(widths.slice(0, count))) },
      },
      {
        type: "flow",
        steps: [
          "Padding",
          "BCC and puncturing",
          "Interleaver",
          "Mapping and DCM",
          "PAPR signs",
          "Pilots",
          "Duplication and rotation",
        ],
      },
    ];
  },
});

export const channelFigures = BANDWIDTHS.map((bandwidth) =>
  figure({
    id: `channels-${bandwidth}`,
    title:
      bandwidth < 80
        ? `HE-SIG-B content channel${bandwidth > 20 ? "s" : ""} of a ${bandwidth} MHz PPDU`
        : `HE-SIG-B content channels and their duplication in ${bandwidth === 80 ? "an" : "a"} ${bandwidth} MHz PPDU`,
    draw: () => ({
      type: "rows",
      rows: rusOf(bandwidth, 242)
        .toReversed()
        .map((segment) => segmentRow(bandwidth, segment)),
    }),
  }),
);

/** The highest segment is on top, under the braces. */
function segmentRow(bandwidth: Bandwidth, segment: Ru): BoxRow {
  const channel = channelOf(segment);
  const center = signaledCenter(bandwidth, channel);
  const common = [
    ...segmentsOf(bandwidth, channel).map((described) => ({ text: `RU Allocation ${tonesText(described)}`, width: 3 })),
    ...(center ? [{ text: `Center RU ${center.index}`, width: 2 }] : []),
    { text: "CRC, Tail", width: 1.5 },
  ];
  const from = sum(common.map(({ width }) => width));
  const users = { text: `User fields of channel ${channel + 1}`, width: 4 };
  const braces = [
    { from: 0, to: from, text: "Common field" },
    { from, to: from + users.width, text: "User Specific field" },
  ];
  return {
    label: `Segment ${segment.index}`,
    boxes: [...common, users].map((box): Box => ({ ...box, shade: channel === 0 ? 0 : 1 })),
    above: segment.index === rusOf(bandwidth, 242).length ? braces : [],
    gap: 4,
  };
}
