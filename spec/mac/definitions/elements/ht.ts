import { choice, extension, layout, nested, uint } from "draftwright";
import { bit, code, spare } from "../subfields.ts";
import { header } from "./element-header.ts";

const oneToFour = (name: string, text: string) => uint(2, { name, text, offset: 1, default: 1 });

const feedback = (name: string) =>
  choice(2, { none: 0, delayed: 1, immediate: 2, both: 3 }, { name, text: "When it can be sent.", default: "none" });

export const htCapabilityInformation = layout({
  id: "ht-capability-information",
  title: "HT Capability Information field format",
  fields: {
    ldpc: bit("LDPC Coding Capability", "the STA receives LDPC"),
    width40: bit("Supported Channel Width Set", "the STA supports 40 MHz as well as 20 MHz"),
    smPowerSave: choice(2, { static: 0, dynamic: 1, off: 3 }, { name: "SM Power Save", default: "off", keep: true }),
    greenfield: bit("HT-Greenfield", "the STA receives the greenfield format"),
    shortGi20: bit("Short GI for 20 MHz", "the STA receives it"),
    shortGi40: bit("Short GI for 40 MHz", "the STA receives it"),
    txStbc: bit("Tx STBC", "the STA transmits with STBC"),
    rxStbc: code(2, "Rx STBC", "The most spatial streams that the STA receives with STBC."),
    delayedBlockAck: bit("HT-Delayed Block Ack", "the STA supports it"),
    maxAmsduLength: choice(
      1,
      { 3839: 0, 7935: 1 },
      { name: "Maximum A-MSDU Length", text: "In octets.", default: 3839 },
    ),
    dsssCck40: bit("DSSS/CCK Mode in 40 MHz", "DSSS and CCK are used in a 40 MHz BSS"),
    reserved13: spare(1),
    fortyIntolerant: bit("Forty MHz Intolerant", "nearby BSSs are to stay at 20 MHz"),
    lSigTxopProtection: bit("L-SIG TXOP Protection Support", "the STA supports it"),
  },
});

export const ampduParameters = layout({
  id: "ampdu-parameters",
  title: "A-MPDU Parameters field format",
  fields: {
    maxLengthExponent: code(2, "Maximum A-MPDU Length Exponent", "For a value $n$, the limit is $2^{13+n}-1$ octets."),
    minStartSpacing: code(3, "Minimum MPDU Start Spacing", "For a value $n$ above 0, the limit is $2^{n-3}$ µs."),
    reserved5: spare(3),
  },
});

export const htMcsSet = layout({
  id: "ht-mcs-set",
  title: "Supported MCS Set field format",
  fields: {
    rxMcs0To31: code(32, "Rx MCS 0–31", "One bit for each MCS that the STA receives, lowest first."),
    rxMcs32: bit("Rx MCS 32", "the STA receives MCS 32"),
    rxMcs33To76: code(44, "Rx MCS 33–76", "One bit for each MCS with unequal modulation."),
    reserved77: spare(3),
    rxHighestRate: code(10, "Rx Highest Supported Data Rate", "In Mb/s, or 0 if it is not stated."),
    reserved90: spare(6),
    txSetDefined: bit("Tx MCS Set Defined", "the STA states what it transmits"),
    txRxNotEqual: bit("Tx Rx MCS Set Not Equal", "that differs from what it receives"),
    txMaxStreams: oneToFour("Tx Maximum Number Spatial Streams Supported", "Applies if the sets differ."),
    txUnequalModulation: bit("Tx Unequal Modulation Supported", "the STA transmits with it"),
    reserved101: spare(27),
  },
});

export const htExtendedCapabilities = layout({
  id: "ht-extended-capabilities",
  title: "HT Extended Capabilities field format",
  fields: {
    pco: bit("PCO", "the STA supports phased coexistence"),
    pcoTransitionTime: code(2, "PCO Transition Time", "How long a change of width takes."),
    reserved3: spare(5),
    mcsFeedback: choice(2, { none: 0, unsolicited: 2, both: 3 }, { name: "MCS Feedback", default: "none", keep: true }),
    htcSupport: bit("+HTC-HT Support", "the STA receives the HT variant HT Control field"),
    rdResponder: bit("RD Responder", "the STA uses a reverse direction grant"),
    reserved12: spare(4),
  },
});

export const beamformingCapabilities = layout({
  id: "beamforming-capabilities",
  title: "Transmit Beamforming Capabilities field format",
  fields: {
    implicitRx: bit("Implicit Transmit Beamforming Receiving Capable", "the STA receives implicitly steered PPDUs"),
    rxStaggeredSounding: bit("Receive Staggered Sounding Capable", "the STA receives staggered sounding"),
    txStaggeredSounding: bit("Transmit Staggered Sounding Capable", "the STA transmits staggered sounding"),
    rxNdp: bit("Receive NDP Capable", "the STA measures the channel from an NDP"),
    txNdp: bit("Transmit NDP Capable", "the STA sounds the channel with an NDP"),
    implicitTx: bit("Implicit Transmit Beamforming Capable", "the STA steers without feedback"),
    calibration: choice(2, { none: 0, responds: 1, both: 3 }, { name: "Calibration", default: "none", keep: true }),
    csiSteering: bit("Explicit CSI Transmit Beamforming Capable", "the STA steers from CSI"),
    noncompressedSteering: bit("Explicit Noncompressed Steering Capable", "the STA steers from whole matrices"),
    compressedSteering: bit("Explicit Compressed Steering Capable", "the STA steers from compressed matrices"),
    csiFeedback: feedback("Explicit Transmit Beamforming CSI Feedback"),
    noncompressedFeedback: feedback("Explicit Noncompressed Beamforming Feedback Capable"),
    compressedFeedback: feedback("Explicit Compressed Beamforming Feedback Capable"),
    minimalGrouping: code(2, "Minimal Grouping", "The low bit allows groups of 2 subcarriers, the high bit of 4."),
    csiAntennas: oneToFour("CSI Number of Beamformer Antennas Supported", "For CSI feedback."),
    noncompressedAntennas: oneToFour("Noncompressed Steering Number of Beamformer Antennas", "For whole matrices."),
    compressedAntennas: oneToFour("Compressed Steering Number of Beamformer Antennas", "For compressed matrices."),
    csiMaxRows: oneToFour("CSI Max Number of Rows Beamformer Supported", "The rows of CSI that the STA takes."),
    channelEstimation: oneToFour("Channel Estimation Capability", "The space-time streams estimated at once."),
    reserved29: spare(3),
  },
});

export const aselCapability = layout({
  id: "asel-capability",
  title: "ASEL Capability field format",
  fields: {
    antennaSelection: bit("Antenna Selection Capable", "the STA selects antennas"),
    txFromCsi: bit("Explicit CSI Feedback Based Transmit ASEL Capable", "it selects transmit antennas from CSI"),
    txFromIndices: bit("Antenna Indices Feedback Based Transmit ASEL Capable", "it selects them from indices"),
    csiFeedback: bit("Explicit CSI Feedback Capable", "it sends CSI for a peer's selection"),
    indicesFeedback: bit("Antenna Indices Feedback Capable", "it sends indices for a peer's selection"),
    rxSelection: bit("Receive ASEL Capable", "it selects receive antennas"),
    txSounding: bit("Transmit Sounding PPDUs Capable", "it sounds the channel for a peer's selection"),
    reserved7: spare(1),
  },
});

export const htCapabilities = layout({
  id: "ht-capabilities",
  title: "HT Capabilities element format",
  figureForm: "octets",
  fields: {
    ...header(45),
    information: htCapabilityInformation,
    ampduParameters,
    mcsSet: htMcsSet,
    extended: htExtendedCapabilities,
    beamforming: beamformingCapabilities,
    asel: aselCapability,
    later: extension(),
  },
});

export const htOperationInformation = layout({
  id: "ht-operation-information",
  title: "HT Operation Information field format",
  fields: {
    secondaryChannel: choice(
      2,
      { none: 0, above: 1, below: 3 },
      { name: "Secondary Channel Offset", default: "none", keep: true },
    ),
    anyWidth: bit("STA Channel Width", "the STA may be sent any width that it supports"),
    rifs: bit("RIFS Mode", "the reduced interframe space is allowed"),
    reserved4: spare(4),
    protection: choice(
      2,
      { none: 0, nonmember: 1, twenty: 2, mixed: 3 },
      { name: "HT Protection", labels: { twenty: "20 MHz", mixed: "non-HT mixed" }, default: "none" },
    ),
    nongreenfieldPresent: bit("Nongreenfield HT STAs Present", "a member cannot receive the greenfield format"),
    reserved11: spare(1),
    obssNonHtPresent: bit("OBSS Non-HT STAs Present", "non-HT STAs nearby need protection"),
    centerSegment2: code(8, "Channel Center Frequency Segment 2", "A channel index for 160 MHz or 80+80 MHz."),
    reserved21: spare(3),
    reserved24: spare(6),
    dualBeacon: bit("Dual Beacon", "the AP sends an STBC Beacon frame too"),
    dualCts: bit("Dual CTS Protection", "a CTS frame is sent with and without STBC"),
    stbcBeacon: bit("STBC Beacon", "this is the STBC Beacon frame"),
    lSigTxopProtection: bit("L-SIG TXOP Protection Full Support", "all HT members support it"),
    pcoActive: bit("PCO Active", "phased coexistence is in use"),
    pcoPhase: bit("PCO Phase", "the BSS is in the 40 MHz phase"),
    reserved36: spare(4),
  },
});

export const htOperation = layout({
  id: "ht-operation",
  title: "HT Operation element format",
  figureForm: "octets",
  fields: {
    ...header(61),
    primaryChannel: uint(8, { name: "Primary Channel" }),
    information: htOperationInformation,
    basicMcsSet: nested(htMcsSet, { name: "Basic HT-MCS Set" }),
    later: extension(),
  },
});
