import { type CodeRate, dataBitsIn } from "../../common/bcc.ts";
import { MODULATIONS, type Modulation } from "../../common/constellation.ts";
import { itemAt } from "../../common/lists.ts";

interface Mcs {
  readonly mcs: number;
  readonly modulation: Modulation;
  readonly rate: CodeRate;
}

/** The MCSs that the HE-SIG-B field or DCM can use. */
export const MCS: readonly Mcs[] = [
  { mcs: 0, modulation: "BPSK", rate: "1/2" },
  { mcs: 1, modulation: "QPSK", rate: "1/2" },
  { mcs: 2, modulation: "QPSK", rate: "3/4" },
  { mcs: 3, modulation: "16-QAM", rate: "1/2" },
  { mcs: 4, modulation: "16-QAM", rate: "3/4" },
  { mcs: 5, modulation: "64-QAM", rate: "2/3" },
];

/** What one OFDM symbol holds: N_SD, N_BPSCS, N_CBPS and N_DBPS. */
export interface Rate extends Mcs {
  readonly dataTones: number;
  readonly bitsPerTone: number;
  readonly codedBits: number;
  readonly dataBits: number;
}

export function rateOf(mcs: number, dataTones: number, streams = 1): Rate {
  const scheme = itemAt(MCS, mcs);
  const { bitsPerTone } = MODULATIONS[scheme.modulation];
  const codedBits = dataTones * bitsPerTone * streams;
  return { ...scheme, dataTones, bitsPerTone, codedBits, dataBits: dataBitsIn(codedBits, scheme.rate) };
}
