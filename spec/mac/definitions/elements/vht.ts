import { choice, extension, layout, nested, uint } from "draftwright";
import { bit, code, spare } from "../subfields.ts";
import { header } from "./element-header.ts";
import { forEachNss } from "./mcs-map.ts";

export const vhtCapabilitiesInformation = layout({
  id: "vht-capabilities-information",
  title: "VHT Capabilities Information field format",
  fields: {
    maxMpduLength: choice(
      2,
      { 3895: 0, 7991: 1, 11454: 2 },
      { name: "Maximum MPDU Length", text: "In octets.", default: 3895, keep: true },
    ),
    channelWidthSet: uint(2, {
      name: "Supported Channel Width Set",
      max: 2,
      labels: { 0: "up to 80 MHz", 1: "160 MHz too", 2: "160 MHz and 80+80 MHz too" },
      default: 0,
      keep: true,
    }),
    rxLdpc: bit("Rx LDPC", "the STA receives LDPC"),
    shortGi80: bit("Short GI for 80 MHz", "the STA receives it"),
    shortGi160: bit("Short GI for 160 and 80+80 MHz", "the STA receives it"),
    txStbc: bit("Tx STBC", "the STA transmits with STBC"),
    rxStbc: uint(3, { name: "Rx STBC", text: "The most spatial streams with STBC.", max: 4, default: 0, keep: true }),
    suBeamformer: bit("SU Beamformer Capable", "the STA steers to one user"),
    suBeamformee: bit("SU Beamformee Capable", "the STA gives feedback as the only user"),
    beamformeeSts: code(3, "Beamformee STS Capability", "One less than the most streams of an NDP that it measures."),
    soundingDimensions: code(3, "Number of Sounding Dimensions", "One less than the most streams that it sounds."),
    muBeamformer: bit("MU Beamformer Capable", "the AP steers to several users"),
    muBeamformee: bit("MU Beamformee Capable", "the STA gives feedback as one of several users"),
    txopPs: bit("TXOP PS", "the STA supports dozing during a TXOP"),
    htcVht: bit("+HTC-VHT Capable", "the STA receives the VHT variant HT Control field"),
    maxAmpduExponent: code(3, "Maximum A-MPDU Length Exponent", "For a value $n$, the limit is $2^{13+n}-1$ octets."),
    linkAdaptation: choice(
      2,
      { none: 0, unsolicited: 2, both: 3 },
      { name: "VHT Link Adaptation Capable", default: "none", keep: true },
    ),
    rxPatternConsistency: bit("Rx Antenna Pattern Consistency", "the receive pattern stays the same"),
    txPatternConsistency: bit("Tx Antenna Pattern Consistency", "the transmit pattern stays the same"),
    extendedNssBw: code(2, "Extended NSS BW Support", "Adds widths at which fewer streams are supported."),
  },
});

export const vhtMcsMap = layout({
  id: "vht-mcs-map",
  title: "VHT-MCS Map subfield format",
  fields: forEachNss((streams) =>
    choice(2, { 7: 0, 8: 1, 9: 2, none: 3 }, { name: `Max VHT-MCS for ${streams} SS`, default: "none" }),
  ),
});

export const vhtMcsSet = layout({
  id: "vht-mcs-set",
  title: "Supported VHT-MCS and NSS Set field format",
  fields: {
    rxMap: nested(vhtMcsMap, { name: "Rx VHT-MCS Map" }),
    rxHighestRate: code(13, "Rx Highest Supported Long GI Data Rate", "In Mb/s, or 0 if it is not stated."),
    maxNstsTotal: code(3, "Maximum NSTS Total", "Bounds the streams of an MU PPDU, over all its users."),
    txMap: nested(vhtMcsMap, { name: "Tx VHT-MCS Map" }),
    txHighestRate: code(13, "Tx Highest Supported Long GI Data Rate", "In Mb/s, or 0 if it is not stated."),
    extendedNssBwCapable: bit("VHT Extended NSS BW Capable", "the STA reads Extended NSS BW Support"),
    reserved62: spare(2),
  },
});

export const vhtCapabilities = layout({
  id: "vht-capabilities",
  title: "VHT Capabilities element format",
  figureForm: "octets",
  fields: { ...header(191), information: vhtCapabilitiesInformation, mcsSet: vhtMcsSet, later: extension() },
});
