import { cid, codec, example, Refusal } from "draftwright";
import { z } from "zod";
import { interleave } from "../../../common/interleaver.ts";
import { rateOf } from "../mcs.ts";
import { mapWithDcm } from "./mapping.ts";
import { BCC_RU_SIZES, dataInterleaver, dcmParameters } from "./parameters.ts";
import { dcmMcs, dcmNoStbc, dcmOneUser, dcmStreams } from "./rules.ts";

/** One full symbol of a Data field with BCC and DCM: from the coded bits of its first stream to its data tones. */
export const dcmDataSymbol = codec({
  id: "dcm-data-symbol",
  title: "Data symbol with DCM",
  input: z
    .object({
      size: z.literal(BCC_RU_SIZES),
      mcs: z.int(),
      nsts: z.int().min(1).default(1),
      users: z.int().min(1).default(1),
      stbc: z.boolean().default(false),
      codedBits: z.string().regex(/^[01]*$/, "Expected only 0 and 1"),
    })
    .transform((input) => ({ ...input, dcm: true })),
  rules: () => [dcmMcs, dcmStreams, dcmOneUser, dcmNoStbc],
  encode({ size, mcs, nsts, codedBits }, stage) {
    const rate = rateOf(mcs, dcmParameters.get({ size }).withDcm, nsts);
    // A rate 1/2 encoder gives bits in pairs, and so cannot fill a symbol of odd length.
    const padding = rate.codedBits % 2 === 1 ? cid("@dcm", { now: "0" }) : "";
    const needed = rate.codedBits / nsts - padding.length;
    if (codedBits.length !== needed)
      throw new Refusal(`codedBits: this symbol takes ${needed} bits, not ${codedBits.length}.`);
    const filled = stage("With the padding bit", stage("Coded bits", codedBits) + padding);
    const { columns } = dataInterleaver.get({ size, dcm: true });
    const interleaved = stage("Interleaved", interleave(filled, columns, rate.bitsPerTone));
    return { tones: stage("Data subcarriers", mapWithDcm(interleaved, rate.modulation)) };
  },
});

export const paddingBitExample = cid("@dcm", {
  now: example({
    id: "padding-bit-example",
    title: "One symbol of a 106-tone RU with MCS 0 and DCM",
    of: dcmDataSymbol,
    input: { size: 106, mcs: 0, codedBits: "11010".repeat(10) },
  }),
});
