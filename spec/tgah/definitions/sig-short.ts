import { cid, example, flag, layout, uint } from "draftwright";
import {
  ackIndication,
  aggregation,
  bandwidth,
  coding,
  doppler,
  length,
  mcs,
  ndpIndication,
  nsts,
  shortGi,
  sigCrc,
  sigTail,
  smoothing,
  spare,
  stbc,
} from "./subfields.ts";

export const sigShort = layout({
  id: "sig-short",
  title: "Fields in the SIG field of the short preamble",
  figureTitle: "Structure of the SIG field of the short preamble",
  symbols: { bits: 24, name: "SIG-{n}", restart: true },
  fields: {
    spare,
    stbc,
    uplink: flag({ name: "Uplink Indication", ifSet: "the PPDU is sent on the uplink", default: false }),
    bandwidth,
    nsts,
    id: uint(9, {
      name: "ID",
      text: "On the uplink, a partial AID. Otherwise three bits of COLOR, then a partial AID of six bits.",
    }),
    shortGi,
    coding,
    mcs,
    smoothing,
    aggregation,
    length,
    ackIndication,
    ...cid(872, { was: { ndpIndication, doppler }, now: { doppler, ndpIndication } }),
    crc: sigCrc,
    tail: sigTail,
  },
});

export const sigShortExample = example({
  id: "sig-short-example",
  title: "Example of the SIG field of the short preamble",
  of: sigShort,
  input: { uplink: true, bandwidth: 4, id: 291, mcs: 2, length: 200, doppler: true },
});
