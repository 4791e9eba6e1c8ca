import { choice, cid, example, flag, layout, repeat, reserved, uint } from "draftwright";
import {
  ackIndication,
  aggregation,
  bandwidth,
  coding,
  doppler,
  length,
  mcs,
  nsts,
  shortGi,
  sigCrc,
  sigTail,
  spare,
  stbc,
} from "./subfields.ts";

const symbols = { bits: 24, name: "SIG-A{n}", restart: true };
const USER_POSITIONS = 4;

export const sigASu = layout({
  id: "sig-a-su",
  title: "Fields in the SIG-A field of an SU PPDU",
  figureTitle: "Structure of the SIG-A field of an SU PPDU",
  symbols,
  fields: {
    mu: uint(1, { name: "MU/SU", text: "Marks an SU PPDU.", fixed: 0 }),
    stbc,
    spare,
    bandwidth,
    nsts,
    partialAid: uint(9, { name: "PAID", text: "A partial AID of the recipient." }),
    shortGi,
    coding,
    mcs,
    beamChange: flag({
      name: "Beam-change Indication",
      ifSet: "the spatial mapping changes after the omni portion",
      default: false,
    }),
    aggregation,
    length,
    ackIndication,
    ...cid(145, { was: { spare2: reserved(2, { fill: 1 }) }, now: { spare2: spare, doppler } }),
    crc: sigCrc,
    tail: sigTail,
  },
});

export const sigASuExample = example({
  id: "sig-a-su-example",
  title: "Example of the SIG-A field of an SU PPDU",
  of: sigASu,
  input: {
    bandwidth: 8,
    nsts: 2,
    partialAid: 291,
    coding: "ldpc",
    mcs: 5,
    aggregation: true,
    length: 60,
    ackIndication: "block-ack",
    ...cid(145, { now: { doppler: false } }),
  },
});

export const sigAMu = layout({
  id: "sig-a-mu",
  title: "Fields in the SIG-A field of an MU PPDU",
  figureTitle: "Structure of the SIG-A field of an MU PPDU",
  symbols,
  fields: {
    mu: uint(1, { name: "MU/SU", text: "Marks an MU PPDU.", fixed: 1 }),
    stbc: uint(1, { name: "STBC", text: "An MU PPDU does not use space-time block coding.", fixed: 0 }),
    spare,
    nsts: repeat(uint(2), {
      name: "NSTS",
      text: "For each user position, from 0: its number of space-time streams, or 0 if it has no user.",
      count: USER_POSITIONS,
    }),
    bandwidth,
    groupId: uint(6, { name: "Group ID", text: "The group to which the users belong." }),
    shortGi,
    coding: repeat(choice(1, { bcc: 0, ldpc: 1 }, { labels: { bcc: "BCC", ldpc: "LDPC or no user" } }), {
      name: "Coding",
      text: "One bit for each user position, from 0.",
      count: USER_POSITIONS,
    }),
    ldpcExtra: flag({
      name: "LDPC Extra",
      ifSet: "LDPC encoding added OFDM symbols (see :ref[ldpc-coding])",
      default: false,
    }),
    spare2: spare,
    length: uint(9, { name: "Length", text: "The length of the PPDU in symbols." }),
    ackIndication,
    doppler,
    crc: sigCrc,
    tail: sigTail,
  },
  rules: (rule) => [
    rule("mu-unused-position", "The Coding bit of a user position that has no user shall be set to 1.", (v) =>
      v.nsts.every((streams, position) => streams > 0 || v.coding[position] === "ldpc"),
    ),
    rule(
      "mu-extra-needs-ldpc",
      "The LDPC Extra subfield shall be set to 0 if all users use BCC.",
      (v) => !v.ldpcExtra || v.nsts.some((streams, position) => streams > 0 && v.coding[position] === "ldpc"),
    ),
  ],
});

export const sigAMuExample = example({
  id: "sig-a-mu-example",
  title: "Example of the SIG-A field of an MU PPDU",
  of: sigAMu,
  input: {
    nsts: [2, 1, 0, 0],
    bandwidth: 4,
    groupId: 9,
    coding: ["bcc", "bcc", "ldpc", "ldpc"],
    length: 48,
    ackIndication: "block-ack",
  },
});
