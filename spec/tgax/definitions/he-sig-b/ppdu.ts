// The input of the HE-SIG-B codecs: who gets which RU.
import { z } from "zod";
import { BANDWIDTHS, RU_SIZES } from "../ru/tone-plan.ts";
import { isUnused, unusedStaId } from "./sta-id.ts";

const NEEDED = ["nsts", "mcs", "coding"] as const;

/** The ranges of the values are those of the User fields, which check them. */
const user = z
  .object({
    staId: z.int().meta({ field: "user-field.staId" }),
    nsts: z.int().optional().meta({ field: "user-field.nsts" }),
    mcs: z.int().optional().meta({ field: "user-field.mcs" }),
    coding: z.enum(["bcc", "ldpc"]).optional().meta({ field: "user-field.coding" }),
    beamformed: z.boolean().default(false).meta({ field: "user-field.beamformed" }),
    dcm: z.boolean().default(false).meta({ field: "user-field.dcm" }),
    /** For a User field that addresses no STA: all its bits after the STA-ID, as one number. */
    arbitrary: z.int().optional().meta({ field: "unused-user-field.arbitrary" }),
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
  size: z.literal(RU_SIZES).meta({ title: "Tones" }),
  index: z.int().meta({ title: "Index, from 1" }),
  /** How many of the users go to content channels 1 and 2. */
  split: z
    .tuple([z.int().min(0), z.int().min(0)])
    .optional()
    .meta({ title: "Users in each content channel" }),
  users: z.array(user).meta({ title: "Users" }),
});

export const ppdu = z.object({
  bandwidth: z.literal(BANDWIDTHS).meta({ title: "Bandwidth in MHz" }),
  compressed: z.boolean().default(false).meta({ title: "Compressed" }),
  rus: z.array(ru).meta({ title: "RUs" }),
});

export type Ppdu = z.output<typeof ppdu>;
export type User = z.output<typeof user>;
export type GivenPpdu = z.input<typeof ppdu>;
export type GivenUser = z.input<typeof user>;
