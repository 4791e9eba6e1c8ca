import { cid, example, layout } from "draftwright";
import {
  ackIndication,
  aggregation,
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

export const BITS_PER_SYMBOL = 6;

export const sig1Mhz = layout({
  id: "sig-1mhz",
  title: "Fields in the SIG field of a 1 MHz PPDU",
  figureTitle: "Structure of the SIG field of a 1 MHz PPDU",
  symbols: { bits: BITS_PER_SYMBOL, name: "SIG-{n}" },
  fields: {
    nsts,
    shortGi,
    coding,
    stbc,
    spare,
    mcs,
    aggregation,
    length,
    ackIndication,
    smoothing,
    ...cid(873, { was: { ndpIndication, doppler }, now: { doppler, ndpIndication } }),
    crc: sigCrc,
    tail: sigTail,
  },
});

// Doppler is 1 and NDP Indication 0, so this example shows their order.
export const sig1MhzExample = example({
  id: "sig-1mhz-example",
  title: "Example of the SIG field of a 1 MHz PPDU",
  of: sig1Mhz,
  input: {
    nsts: 1,
    shortGi: false,
    coding: "bcc",
    stbc: false,
    mcs: 3,
    aggregation: true,
    length: 37,
    ackIndication: "other",
    smoothing: false,
    ndpIndication: false,
    doppler: true,
  },
});
