import { table } from "draftwright";
import { range, sum } from "../../../common/lists.ts";
import { MU_MIMO } from "../ru/rules.ts";

export const SPATIAL_CONFIGURATION_BITS = 4;

interface Row {
  readonly users: number;
  readonly value: number;
  /** Of each user, in the order of the User fields. */
  readonly streams: readonly number[];
}

/** Every legal list of stream counts that never rises, in the order of the values: the first count changes fastest. */
function configurations(users: number, after: readonly number[] = []): (readonly number[])[] {
  if (sum(after) > MU_MIMO.streams) return [];
  if (after.length === users) return [after];
  return range(after[0] ?? 1, MU_MIMO.streamsPerUser).flatMap((count) => configurations(users, [count, ...after]));
}

/** A cell for a line of several rows: one text, or the first and the last. */
function spanning(text: (row: Row) => string | number | undefined): (row: Row, group: readonly Row[]) => string {
  return (row, group) => [...new Set([text(row), text(group.at(-1) ?? row)])].join("–");
}

export const spatialConfiguration = table({
  id: "spatial-configuration",
  title: "Spatial Configuration subfield encoding",
  rows: range(2, MU_MIMO.users).flatMap((users) =>
    configurations(users).map((streams, value): Row => ({ users, value, streams })),
  ),
  groupBy: ({ streams }) => streams.slice(1).join(),
  columns: [
    { heading: "*N*:sub[user]", cell: "users", merge: true, align: "center", width: 3 },
    {
      heading: "Bits, MSb first",
      cell: spanning(({ value }) => value.toString(2).padStart(SPATIAL_CONFIGURATION_BITS, "0")),
      align: "center",
      width: 6,
    },
    ...range(1, MU_MIMO.users).map((position) => ({
      heading: ["*N*:sub[STS] of the user at position", String(position)],
      cell: spanning(({ streams }) => streams[position - 1]),
      align: "center" as const,
      width: 2.5,
    })),
    { heading: "Total *N*:sub[STS]", cell: spanning(({ streams }) => sum(streams)), align: "center", width: 4 },
  ],
  notes: ["In a row with ranges, all three ranges rise in step. Values that are not listed are reserved."],
});
