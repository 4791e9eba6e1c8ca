// The input of the HE-SIG-B codecs: who gets which RU.
import { z } from "zod";
import { BANDWIDTHS, RU_SIZES } from "../ru/tone-plan.ts";
import { isUnused, unusedStaId } from "./sta-id.ts";

const NEEDED = ["nsts", "mcs", "coding"] as const;

/** The ranges of the values are those of the User fields, which check them. */
const user = z
  .object({
    staId: z.int(),
    nsts: z.int().optional(),
    mcs: z.int().optional(),
    coding: z.enum(["bcc", "ldpc"]).optional(),
    beamformed: z.boolean().default(false),
    dcm: z.boolean().default(false),
    /** For a User field that addresses no STA: all its bits after the STA-ID, as one number. */
    arbitrary: z.int().optional(),
  })
  .superRefine((given, context) => {
    const refuse = (key: string, message: string): void => context.addIssue({ code: "custom", path: [key], message });
    for (const key of NEEDED) {
      if (given[key] === undefined && !isUnused(given)) refuse(key, `Needed unless the STA-ID is ${unusedStaId.value}`);
    }
    const described = given.mcs !== undefined || given.coding !== undefined || given.beamformed || given.dcm;
    if (given.arbitrary !== undefined && (described || !isUnused(given))) {
      refuse("arbitrary", `Only for the STA-ID ${unusedStaId.value}, in place of mcs, coding, beamformed and dcm`);
    }
  })
  .transform(({ nsts = 1, mcs = 0, coding = "bcc", ...rest }) => ({ ...rest, nsts, mcs, coding }));

const ru = z.object({
  size: z.literal(RU_SIZES),
  index: z.int(),
  /** How many of the users go to content channels 1 and 2. */
  split: z.tuple([z.int().min(0), z.int().min(0)]).optional(),
  users: z.array(user),
});

export const ppdu = z.object({
  bandwidth: z.literal(BANDWIDTHS),
  compressed: z.boolean().default(false),
  rus: z.array(ru),
});

export type Ppdu = z.output<typeof ppdu>;
export type User = z.output<typeof user>;
export type GivenPpdu = z.input<typeof ppdu>;
export type GivenUser = z.input<typeof user>;
