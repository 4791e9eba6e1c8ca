import { type Open, Refusal } from "draftwright";
import { z } from "zod";
import { itemAt, sum } from "../../../common/lists.ts";
import { muMimoUsers } from "../ru/rules.ts";
import { ruText } from "../ru/text.ts";
import { type Bandwidth, byFrequency, type Ru, widestRu } from "../ru/tone-plan.ts";
import { allocate } from "./allocation.ts";
import { channelName, channelsOf, evenSplit, isWide } from "./channels.ts";
import { type Claim, readCommonFields } from "./decode-common.ts";
import { readUserSpecificField, usersOf } from "./decode-users.ts";
import { type GivenPpdu, ppdu } from "./ppdu.ts";

/** The content channels, with what the HE-SIG-A field says of them. */
export const reception = ppdu.omit({ rus: true }).extend({
  users: z.int().min(0).optional().meta({ title: "Users" }),
  contentChannels: z.array(z.unknown()),
});

export function decodeContent(
  { bandwidth, compressed, users, contentChannels }: z.output<typeof reception>,
  open: Open,
): GivenPpdu {
  const channels = channelsOf(bandwidth);
  if (contentChannels.length !== channels.length) {
    throw new Refusal(`contentChannels: ${bandwidth} MHz has ${channels.length}, not ${contentChannels.length}.`);
  }
  const readers = contentChannels.map((source, channel) => open(source, { label: channelName(channel) }));
  const claims = compressed ? compressedClaims(bandwidth, users) : readCommonFields(bandwidth, readers);
  const owners = claims.map((runs) => runs.flatMap(({ ru, userFields }) => Array<Ru>(userFields).fill(ru)));
  const splitOf = (ru: Ru): [number, number] => {
    const [first = 0, second = 0] = owners.map((rus) => rus.filter((owner) => owner === ru).length);
    return [first, second];
  };
  if (users !== undefined && users !== owners.flat().length) {
    throw new Refusal(`users: the Common fields announce ${owners.flat().length}, not ${users}.`);
  }
  // An empty 242-tone RU is simply left out of an input.
  const rus = [...new Set(claims.flat().map(({ ru }) => ru))].filter((ru) => isWide(ru) || sum(splitOf(ru)) > 0);
  for (const ru of rus) muMimoUsers.enforce(sum(splitOf(ru)), ruText(ru));
  const fields = readers.flatMap((reader, channel) =>
    readUserSpecificField(reader, channel, itemAt(owners, channel), (ru) => sum(splitOf(ru)) > 1),
  );
  const decoded = {
    bandwidth,
    compressed,
    rus: rus.sort(byFrequency).map((ru) => ({
      size: ru.size,
      index: ru.index,
      ...(isWide(ru) && { split: splitOf(ru) }),
      users: usersOf(
        ru,
        fields.filter((field) => field.ru === ru),
      ),
    })),
  };
  // What no transmitter may send is refused on reception too.
  allocate(ppdu.parse(decoded));
  return decoded;
}

function compressedClaims(bandwidth: Bandwidth, users: number | undefined): Claim[][] {
  if (!users)
    throw new Refusal('A compressed HE-SIG-B field needs "users", the number of users from HE-SIG-A: 1 or more.');
  muMimoUsers.enforce(users, `${users} users`);
  const ru = widestRu(bandwidth);
  const counts = isWide(ru) ? evenSplit(users) : [users];
  return counts.map((userFields) => [{ ru, userFields }]);
}
