// From the User Specific fields to the users of each RU.
import { type Reader, Refusal, type ValueOf } from "draftwright";
import { chunks, itemAt } from "../../../common/lists.ts";
import { ruText } from "../ru/text.ts";
import type { Ru } from "../ru/tone-plan.ts";
import { USERS_PER_BLOCK, userBlockEnd } from "./block-end.ts";
import { channelName } from "./channels.ts";
import type { GivenUser } from "./ppdu.ts";
import { sameSpatialConfiguration } from "./rules.ts";
import { spatialConfiguration } from "./spatial-configuration.ts";
import { isUnused } from "./sta-id.ts";
import { muUserField, unusedUserField, userField } from "./user-fields.ts";

interface MuField {
  readonly values: ValueOf<typeof muUserField>;
  readonly arbitrary: number;
}

/** One User field. What an MU-MIMO one means is known only when all those of its RU have been read. */
export type UserField = { readonly ru: Ru } & ({ readonly single: GivenUser } | { readonly mu: MuField });

/** `owners` has the RU of each User field of the channel, in order. */
export function readUserSpecificField(
  reader: Reader,
  channel: number,
  owners: readonly Ru[],
  isShared: (ru: Ru) => boolean,
): UserField[] {
  const fields = chunks(owners, USERS_PER_BLOCK).flatMap((block, at) => {
    const name = `User Block field ${at + 1}`;
    const label = ({ staId }: { staId: number }): string[] => [name, `STA ${staId}`];
    const from = reader.position;
    const read = block.map((ru): UserField => {
      if (!isShared(ru)) return { ru, single: reader.read(userField, { label }) };
      const { arbitrary } = reader.peek(unusedUserField);
      return { ru, mu: { arbitrary, values: reader.read(muUserField, { label }) } };
    });
    reader.read(userBlockEnd, { from, label: [name, "CRC & tail"] });
    return read;
  });
  readPadding(reader, channel);
  return fields;
}

/** Ones here may be User fields that a wrong bandwidth or user count has left unread. */
function readPadding(reader: Reader, channel: number): void {
  const { position } = reader;
  if (!reader.take(reader.remaining, { label: "Padding" }).includes("1")) return;
  const advice = "Check the bandwidth and the number of users; if those bits are padding, leave them out.";
  throw new Refusal(
    `${channelName(channel)}: its fields end after ${position} bits, but what follows is not all zeros. ${advice}`,
  );
}

export function usersOf(ru: Ru, fields: readonly UserField[]): GivenUser[] {
  const shared = fields.flatMap((field) => ("mu" in field ? [field.mu] : []));
  return shared.length > 0
    ? muMimoUsers(ru, shared)
    : fields.flatMap((field) => ("single" in field ? [field.single] : []));
}

function muMimoUsers(ru: Ru, fields: readonly MuField[]): GivenUser[] {
  const values = fields.filter((field) => !isUnused(field.values)).map((field) => field.values.spatialConfiguration);
  const row = { users: fields.length, value: values[0] ?? 0 };
  const where = `${ruText(ru)}, with ${row.users} users and the values ${values.join(", ")}`;
  sameSpatialConfiguration.enforce({ values, defined: spatialConfiguration.find(row) !== undefined }, where);
  const { streams } = spatialConfiguration.get(row);
  return fields.map(({ values, arbitrary }, at) => {
    const { staId, mcs, coding, dcm = false } = values;
    const nsts = itemAt(streams, at);
    const plain = (): string => muUserField.encode({ ...values, spatialConfiguration: row.value }).bits;
    if (isUnused(values) && plain() !== unusedUserField.encode({ arbitrary }).bits) return { staId, nsts, arbitrary };
    return { staId, nsts, beamformed: false, mcs, dcm, coding };
  });
}
