import { choice, cid, flag, layout, reserved, uint } from "draftwright";
import { dcmMcs, dcmStreams } from "../dcm/rules.ts";
import { SPATIAL_CONFIGURATION_BITS } from "./spatial-configuration.ts";
import { unusedStaId } from "./sta-id.ts";

const STA_ID_BITS = 11;
const FROM_AID = `Holds the ${STA_ID_BITS} LSBs of the AID of the addressed STA (see :ref[aid]).`;
const FROM_MAC = "Identifies the addressed STA, in a way that the MAC is to define.";

const arbitraryWhen = { staId: unusedStaId.value };

/** Until CID 2037, a description had none of the computed lines that say what each value means. */
const described = (name: string, text: string): { name: string; text: string; describe: boolean } => ({
  name,
  text: text + cid(2037, { was: `\n\nMay have any value if the STA-ID subfield is ${unusedStaId.value}.` }),
  describe: cid(2037, { was: false, now: true }),
});

const mcs = uint(4, { ...described("MCS", "The index of the modulation and coding scheme."), max: 11, arbitraryWhen });
const dcm = flag({
  ...described("DCM", "Dual carrier modulation."),
  ifSet: "the data of this user is sent with DCM",
  arbitraryWhen,
});
const coding = choice(
  1,
  { bcc: 0, ldpc: 1 },
  { ...described("Coding", "The code that protects the data."), labels: { bcc: "BCC", ldpc: "LDPC" }, arbitraryWhen },
);

export const userField = layout({
  id: "user-field",
  title: "User field format for a non-MU-MIMO allocation",
  figureTitle: "User field for a non-MU-MIMO allocation",
  fields: {
    staId: uint(STA_ID_BITS, {
      name: "STA-ID",
      text: [
        `${cid([1002, 2036], { was: FROM_MAC, now: FROM_AID })} The special cases are as follows:`,
        "- An AP with one BSS broadcasts with the value 0.",
        "- An AP with multiple BSSs broadcasts to one of them " +
          "with the AID that the TIM has for the group addressed frames of that BSS.",
        "- An AP with multiple BSSs broadcasts to all of them with " +
          cid(2681, { was: "a value set aside for that purpose.", now: "the value 2047." }),
        `- The value ${unusedStaId.value} marks an RU without data.`,
        "- In an uplink HE MU PPDU, the subfield identifies the transmitter by its AID.",
      ].join("\n"),
    }),
    nsts: uint(3, { ...described("NSTS", "The number of space-time streams."), offset: 1, arbitraryWhen }),
    beamformed: flag({
      ...described("Beamformed", "Transmit beamforming."),
      ifSet:
        "a steering matrix shapes the waveform of " +
        cid("@beamformed", { was: "an SU transmission", now: "a non-MU-MIMO allocation" }),
      arbitraryWhen,
    }),
    mcs,
    dcm,
    coding,
  },
  rules: () => [dcmMcs, dcmStreams],
});

export const muUserField = layout({
  id: "mu-user-field",
  title: "User field format for an MU-MIMO allocation",
  figureTitle: "User field for an MU-MIMO allocation",
  fields: {
    staId: uint(STA_ID_BITS, { name: "STA-ID", text: cid(1003, { was: FROM_MAC, now: FROM_AID }) }),
    spatialConfiguration: uint(SPATIAL_CONFIGURATION_BITS, {
      name: "Spatial Configuration",
      text: "Gives the number of streams of every user of the RU. See :ref[spatial-configuration].",
      arbitraryWhen,
    }),
    mcs,
    ...cid("ED-2", { was: { dcm }, now: { reserved: reserved(1, { arbitraryWhen }) } }),
    coding,
  },
});

export const unusedUserField = layout({
  id: "unused-user-field",
  title: "User field that addresses no STA",
  fields: {
    staId: uint(STA_ID_BITS, { name: "STA-ID", fixed: unusedStaId.value }),
    arbitrary: uint(userField.bits - STA_ID_BITS, { name: "Arbitrary" }),
  },
});
