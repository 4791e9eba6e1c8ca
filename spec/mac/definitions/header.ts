import { choice, identifier, layout, oneOf, table, uint } from "draftwright";
import { bit, code, spare } from "./subfields.ts";

const TYPES = { management: 0, control: 1, data: 2, extension: 3 } as const;

export const subtypes = table({
  id: "subtypes",
  title: "Frame types and subtypes",
  rows: [
    { type: "management", subtype: 0, name: "Association Request" },
    { type: "management", subtype: 1, name: "Association Response" },
    { type: "management", subtype: 2, name: "Reassociation Request" },
    { type: "management", subtype: 3, name: "Reassociation Response" },
    { type: "management", subtype: 4, name: "Probe Request" },
    { type: "management", subtype: 5, name: "Probe Response" },
    { type: "management", subtype: 6, name: "Timing Advertisement" },
    { type: "management", subtype: 8, name: "Beacon" },
    { type: "management", subtype: 9, name: "ATIM" },
    { type: "management", subtype: 10, name: "Disassociation" },
    { type: "management", subtype: 11, name: "Authentication" },
    { type: "management", subtype: 12, name: "Deauthentication" },
    { type: "management", subtype: 13, name: "Action" },
    { type: "management", subtype: 14, name: "Action No Ack" },
    { type: "control", subtype: 2, name: "Trigger" },
    { type: "control", subtype: 4, name: "Beamforming Report Poll" },
    { type: "control", subtype: 5, name: "NDP Announcement" },
    { type: "control", subtype: 6, name: "Control Frame Extension" },
    { type: "control", subtype: 7, name: "Control Wrapper" },
    { type: "control", subtype: 8, name: "BlockAckReq" },
    { type: "control", subtype: 9, name: "BlockAck" },
    { type: "control", subtype: 10, name: "PS-Poll" },
    { type: "control", subtype: 11, name: "RTS" },
    { type: "control", subtype: 12, name: "CTS" },
    { type: "control", subtype: 13, name: "Ack" },
    { type: "control", subtype: 14, name: "CF-End" },
    { type: "data", subtype: 0, name: "Data" },
    { type: "data", subtype: 4, name: "Null" },
    { type: "data", subtype: 8, name: "QoS Data" },
    { type: "data", subtype: 9, name: "QoS Data +CF-Ack" },
    { type: "data", subtype: 10, name: "QoS Data +CF-Poll" },
    { type: "data", subtype: 11, name: "QoS Data +CF-Ack +CF-Poll" },
    { type: "data", subtype: 12, name: "QoS Null" },
    { type: "data", subtype: 14, name: "QoS CF-Poll" },
    { type: "data", subtype: 15, name: "QoS CF-Ack +CF-Poll" },
    { type: "extension", subtype: 0, name: "DMG Beacon" },
    { type: "extension", subtype: 1, name: "S1G Beacon" },
  ] as const,
  columns: [
    { heading: "Type", cell: ({ type }) => `${TYPES[type]} (${type})` },
    { heading: "Subtype", cell: "subtype", align: "center" },
    { heading: "Frame", cell: "name" },
  ],
});

export type FrameName = (typeof subtypes.rows)[number]["name"];

/** The Type and Subtype subfields of a frame. */
export function kindOf(name: FrameName) {
  const { type, subtype } = subtypes.get((row) => row.name === name);
  return { type, subtype };
}

export const frameControl = layout({
  id: "frame-control",
  title: "Frame Control field format",
  fields: {
    protocolVersion: uint(2, { name: "Protocol Version", text: "Other versions have other formats.", fixed: 0 }),
    type: choice(2, TYPES, { name: "Type" }),
    subtype: uint(4, { name: "Subtype", text: "See :ref[subtypes]." }),
    toDs: bit("To DS", "the frame is on its way into the distribution system"),
    fromDs: bit("From DS", "the frame comes out of the distribution system"),
    moreFragments: bit("More Fragments", "another fragment follows this one"),
    retry: bit("Retry", "the frame has been sent before"),
    powerManagement: bit("Power Management", "the STA will save power after this exchange"),
    moreData: bit("More Data", "the transmitter holds further frames for the receiver"),
    protectedFrame: bit("Protected Frame", "the frame body is encrypted"),
    htc: bit("+HTC", "a Management or QoS Data frame has an HT Control field"),
  },
});

export const sequenceControl = layout({
  id: "sequence-control",
  title: "Sequence Control field format",
  fields: {
    fragmentNumber: code(4, "Fragment Number", "Counts the fragments of one MSDU or MMPDU from 0."),
    sequenceNumber: code(12, "Sequence Number", "The same in all its fragments and retries."),
  },
});

export const qosControl = layout({
  id: "qos-control",
  title: "QoS Control field format",
  fields: {
    tid: code(4, "TID", "The traffic category or stream."),
    eosp: bit("EOSP", "an AP ends the service period, or another STA reports a queue size"),
    ackPolicy: choice(
      2,
      { normal: 0, none: 1, noExplicit: 2, block: 3 },
      {
        name: "Ack Policy",
        labels: { normal: "Normal Ack", none: "No Ack", noExplicit: "No Explicit Ack", block: "Block Ack" },
        default: "normal",
      },
    ),
    amsduPresent: bit("A-MSDU Present", "the frame body is an A-MSDU"),
    txopOrQueue: code(8, "TXOP or Queue", "A TXOP limit, a TXOP request, a queue size or the AP's buffer state."),
  },
});

const reverseDirection = {
  acConstraint: bit("AC Constraint", "a response in the reverse direction keeps to this access category"),
  rdgMorePpdu: bit("RDG/More PPDU", "the reverse direction is granted, or another PPDU follows"),
};

export const htVariant = layout({
  id: "ht-variant",
  title: "HT variant HT Control field format",
  fields: {
    vht: identifier(1, 0, { name: "VHT" }),
    trq: bit("TRQ", "a sounding PPDU is requested"),
    mai: code(4, "MAI", "An MCS request with its sequence number, or 14 for antenna selection."),
    mfsi: code(3, "MFSI", "The sequence number of the request that is answered."),
    mfb: code(7, "MFB/ASELC", "The recommended MCS, or an antenna selection command."),
    calibrationPosition: code(2, "Calibration Position", "The step of a calibration exchange."),
    calibrationSequence: code(2, "Calibration Sequence", "Tells calibration exchanges apart."),
    reserved20: spare(2),
    csiSteering: code(2, "CSI/Steering", "The kind of feedback that is requested."),
    ndpAnnouncement: bit("HT NDP Announcement", "an NDP follows"),
    reserved25: spare(4),
    dei: bit("DEI", "the MSDU may be dropped under load"),
    ...reverseDirection,
  },
});

export const vhtVariant = layout({
  id: "vht-variant",
  title: "VHT variant HT Control field format",
  fields: {
    vht: identifier(1, 1, { name: "VHT" }),
    he: identifier(1, 0, { name: "HE" }),
    mrq: bit("MRQ", "MCS feedback is requested"),
    msiStbc: code(3, "MSI/STBC", "The sequence number of the request, or whether the measured PPDU used STBC."),
    mfsiGidLow: code(3, "MFSI/GID-L", "The request that is answered, or the low bits of a group ID."),
    mfb: code(15, "MFB", "The recommended streams, MCS and bandwidth, and the SNR."),
    gidHigh: code(3, "GID-H", "The high bits of the group ID."),
    codingType: bit("Coding Type", "the measured PPDU used LDPC"),
    feedbackTxType: bit("FB Tx Type", "the measured PPDU was beamformed"),
    unsolicitedMfb: bit("Unsolicited MFB", "the feedback answers no request"),
    ...reverseDirection,
  },
});

export const heVariant = layout({
  id: "he-variant",
  title: "HE variant HT Control field format",
  fields: {
    vht: identifier(1, 1, { name: "VHT" }),
    he: identifier(1, 1, { name: "HE" }),
    aControl: uint(30, { name: "A-Control", text: "Control subfields, each led by its ID, and padding." }),
  },
});

export const htControl = oneOf({ ht: htVariant, vht: vhtVariant, he: heVariant }, { name: "HT Control" });
