import { choice, layout } from "draftwright";
import { bit, code, spare } from "../subfields.ts";

const receives = (name: string) => bit(name, "the STA receives it");
const transmits = (name: string) => bit(name, "the STA transmits it");
const supports = (name: string) => bit(name, "the STA supports it");

const dcmConstellation = (name: string) =>
  choice(
    2,
    { none: 0, bpsk: 1, qpsk: 2, qam16: 3 },
    { name, labels: { none: "no DCM", bpsk: "BPSK", qpsk: "QPSK", qam16: "16-QAM" }, default: "none" },
  );

const dcmStreams = (name: string) => choice(1, { 1: 0, 2: 1 }, { name, text: "Spatial streams.", default: 1 });
const measured = (name: string) => code(3, name, "One less than the most streams of an NDP that the STA measures.");
const sounded = (name: string) => code(3, name, "One less than the most streams that the STA sounds.");

export const hePhyCapabilities = layout({
  id: "he-phy-capabilities",
  title: "HE PHY Capabilities Information field format",
  fields: {
    reserved0: spare(1),
    width40In2g4: supports("40 MHz in 2.4 GHz"),
    width40And80: supports("40 and 80 MHz in 5 and 6 GHz"),
    width160: supports("160 MHz in 5 and 6 GHz"),
    width80p80: supports("80+80 MHz in 5 and 6 GHz"),
    ru242In2g4: supports("242-tone RUs in 2.4 GHz"),
    ru242In5g: supports("242-tone RUs in 5 and 6 GHz"),
    reserved7: spare(1),
    puncturedPreambleRx: code(4, "Punctured Preamble Rx", "One bit for each pattern of puncturing that it receives."),
    deviceClass: choice(1, { B: 0, A: 1 }, { name: "Device Class", text: "Class A is more exact.", default: "B" }),
    ldpc: supports("LDPC Coding in Payload"),
    su1xLtf: receives("HE SU PPDU with 1x HE-LTF and 0.8 µs GI"),
    midambleMaxNsts: code(2, "Midamble Tx/Rx Max NSTS", "One less than the most streams with a midamble."),
    ndp4xLtf: receives("NDP with 4x HE-LTF and 3.2 µs GI"),
    stbcTxUpTo80: transmits("STBC Tx ≤ 80 MHz"),
    stbcRxUpTo80: receives("STBC Rx ≤ 80 MHz"),
    dopplerTx: bit("Doppler Tx", "the STA transmits midambles"),
    dopplerRx: bit("Doppler Rx", "the STA receives midambles"),
    fullUlMuMimo: supports("Full Bandwidth UL MU-MIMO"),
    partialUlMuMimo: supports("Partial Bandwidth UL MU-MIMO"),
    dcmConstellationTx: dcmConstellation("DCM Max Constellation Tx"),
    dcmNssTx: dcmStreams("DCM Max NSS Tx"),
    dcmConstellationRx: dcmConstellation("DCM Max Constellation Rx"),
    dcmNssRx: dcmStreams("DCM Max NSS Rx"),
    rxPartialSu: receives("Rx Partial BW SU in 20 MHz HE MU PPDU"),
    suBeamformer: bit("SU Beamformer", "the STA steers to one user"),
    suBeamformee: bit("SU Beamformee", "the STA gives feedback for steering"),
    muBeamformer: bit("MU Beamformer", "the AP steers to several users"),
    beamformeeStsUpTo80: measured("Beamformee STS ≤ 80 MHz"),
    beamformeeStsAbove80: measured("Beamformee STS > 80 MHz"),
    soundingDimensionsUpTo80: sounded("Number of Sounding Dimensions ≤ 80 MHz"),
    soundingDimensionsAbove80: sounded("Number of Sounding Dimensions > 80 MHz"),
    ng16Su: supports("Ng = 16 SU Feedback"),
    ng16Mu: supports("Ng = 16 MU Feedback"),
    codebookSu: bit("Codebook Size SU Feedback", "the STA supports angles of 4 and 2 bits"),
    codebookMu: bit("Codebook Size MU Feedback", "the STA supports angles of 7 and 5 bits"),
    triggeredSuFeedback: supports("Triggered SU Beamforming Feedback"),
    triggeredMuFeedback: supports("Triggered MU Beamforming Partial BW Feedback"),
    triggeredCqi: supports("Triggered CQI Feedback"),
    partialExtendedRange: supports("Partial Bandwidth Extended Range"),
    partialDlMuMimo: receives("Partial Bandwidth DL MU-MIMO"),
    ppeThresholdsPresent: bit("PPE Thresholds Present", "the element has that field"),
    psr: supports("PSR-based SR Support"),
    powerBoost: bit("Power Boost Factor Support", "the amplitude of an RU may be scaled by 0.5 to 2"),
    suMu4xLtf: receives("HE SU PPDU and HE MU PPDU with 4x HE-LTF and 0.8 µs GI"),
    maxNc: code(3, "Max Nc", "One less than the most columns of a feedback matrix."),
    stbcTxAbove80: transmits("STBC Tx > 80 MHz"),
    stbcRxAbove80: receives("STBC Rx > 80 MHz"),
    erSu4xLtf: receives("HE ER SU PPDU with 4x HE-LTF and 0.8 µs GI"),
    width20In40: supports("20 MHz in 40 MHz HE PPDU in 2.4 GHz Band"),
    width20In160: supports("20 MHz in 160/80+80 MHz HE PPDU"),
    width80In160: supports("80 MHz in 160/80+80 MHz HE PPDU"),
    erSu1xLtf: receives("HE ER SU PPDU with 1x HE-LTF and 0.8 µs GI"),
    midamble2xAnd1x: supports("Midamble Tx/Rx 2x and 1x HE-LTF"),
    dcmMaxRu: choice(2, { 242: 0, 484: 1, 996: 2, 1992: 3 }, { name: "DCM Max RU", text: "In tones.", default: 242 }),
    longSigB: receives("Longer Than 16 HE-SIG-B OFDM Symbols Support"),
    nonTriggeredCqi: supports("Non-Triggered CQI Feedback"),
    tx1024QamSmallRu: transmits("Tx 1024-QAM < 242-tone RU Support"),
    rx1024QamSmallRu: receives("Rx 1024-QAM < 242-tone RU Support"),
    rxFullSuCompressed: receives("Rx Full BW SU Using HE MU PPDU with Compressed HE-SIG-B"),
    rxFullSuNoncompressed: receives("Rx Full BW SU Using HE MU PPDU with Non-Compressed HE-SIG-B"),
    nominalPacketPadding: choice(
      2,
      { 0: 0, 8: 1, 16: 2 },
      { name: "Nominal Packet Padding", text: "In µs, where no thresholds are given.", default: 0, keep: true },
    ),
    muMaxLtf: bit("HE MU PPDU with More Than One RU Rx Max N_HE-LTF", "the STA receives up to 8 HE-LTF symbols there"),
    reserved81: spare(7),
  },
});
