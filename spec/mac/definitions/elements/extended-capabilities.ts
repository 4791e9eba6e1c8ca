import { extension, flag, layout, trailing, uint } from "draftwright";
import { code, spare } from "../subfields.ts";
import { header } from "./element-header.ts";

const capability = (name: string) => flag({ name, default: false });

const octet1 = layout({
  id: "extended-capabilities-1",
  title: "Octet 1",
  fields: {
    coexistence: capability("20/40 BSS Coexistence Management Support"),
    glk: capability("GLK"),
    extendedChannelSwitching: capability("Extended Channel Switching"),
    glkGcr: capability("GLK-GCR"),
    psmp: capability("PSMP Capability"),
    reserved5: spare(1),
    sPsmp: capability("S-PSMP Support"),
    event: capability("Event"),
  },
});

const octet2 = layout({
  id: "extended-capabilities-2",
  title: "Octet 2",
  fields: {
    diagnostics: capability("Diagnostics"),
    multicastDiagnostics: capability("Multicast Diagnostics"),
    locationTracking: capability("Location Tracking"),
    fms: capability("FMS"),
    proxyArp: capability("Proxy ARP Service"),
    collocatedInterference: capability("Collocated Interference Reporting"),
    civicLocation: capability("Civic Location"),
    geospatialLocation: capability("Geospatial Location"),
  },
});

const octet3 = layout({
  id: "extended-capabilities-3",
  title: "Octet 3",
  fields: {
    tfs: capability("TFS"),
    wnmSleepMode: capability("WNM Sleep Mode"),
    timBroadcast: capability("TIM Broadcast"),
    bssTransition: capability("BSS Transition"),
    qosTraffic: capability("QoS Traffic Capability"),
    acStationCount: capability("AC Station Count"),
    multipleBssid: capability("Multiple BSSID"),
    timingMeasurement: capability("Timing Measurement"),
  },
});

const octet4 = layout({
  id: "extended-capabilities-4",
  title: "Octet 4",
  fields: {
    channelUsage: capability("Channel Usage"),
    ssidList: capability("SSID List"),
    dms: capability("DMS"),
    utcTsfOffset: capability("UTC TSF Offset"),
    tpuBufferSta: capability("TPU Buffer STA Support"),
    tdlsPeerPsm: capability("TDLS Peer PSM Support"),
    tdlsChannelSwitching: capability("TDLS Channel Switching"),
    interworking: capability("Interworking"),
  },
});

const octet5 = layout({
  id: "extended-capabilities-5",
  title: "Octet 5",
  fields: {
    qosMap: capability("QoS Map"),
    ebr: capability("EBR"),
    sspnInterface: capability("SSPN Interface"),
    reserved35: spare(1),
    msgcf: capability("MSGCF Capability"),
    tdls: capability("TDLS Support"),
    tdlsProhibited: capability("TDLS Prohibited"),
    tdlsSwitchingProhibited: capability("TDLS Channel Switching Prohibited"),
  },
});

const octet6 = layout({
  id: "extended-capabilities-6",
  title: "Octet 6",
  fields: {
    rejectUnadmitted: capability("Reject Unadmitted Frame"),
    serviceIntervalGranularity: uint(3, {
      name: "Service Interval Granularity",
      offset: 5,
      scale: 5,
      unit: "ms",
      default: 5,
    }),
    identifierLocation: capability("Identifier Location"),
    uApsdCoexistence: capability("U-APSD Coexistence"),
    wnmNotification: capability("WNM Notification"),
    qab: capability("QAB Capability"),
  },
});

const octet7 = layout({
  id: "extended-capabilities-7",
  title: "Octet 7",
  fields: {
    utf8Ssid: capability("UTF-8 SSID"),
    qmf: capability("QMF Activated"),
    qmfReconfiguration: capability("QMF Reconfiguration Activated"),
    robustAvStreaming: capability("Robust AV Streaming"),
    advancedGcr: capability("Advanced GCR"),
    meshGcr: capability("Mesh GCR"),
    scs: capability("SCS"),
    qLoadReport: capability("QLoad Report"),
  },
});

const octet8 = layout({
  id: "extended-capabilities-8",
  title: "Octet 8",
  fields: {
    alternateEdca: capability("Alternate EDCA"),
    unprotectedTxopNegotiation: capability("Unprotected TXOP Negotiation"),
    protectedTxopNegotiation: capability("Protected TXOP Negotiation"),
    reserved59: spare(1),
    protectedQLoadReport: capability("Protected QLoad Report"),
    tdlsWiderBandwidth: capability("TDLS Wider Bandwidth"),
    operatingModeNotification: capability("Operating Mode Notification"),
    maxMsdusLow: code(
      1,
      "Max Number of MSDUs in A-MSDU (low bit)",
      "The values 0 to 3 allow any number, 32, 16 and 8.",
    ),
  },
});

const octet9 = layout({
  id: "extended-capabilities-9",
  title: "Octet 9",
  fields: {
    maxMsdusHigh: code(1, "Max Number of MSDUs in A-MSDU (high bit)", "Counts as 0 if the field ends before it."),
    channelSchedule: capability("Channel Schedule Management"),
    geodatabaseEnabling: capability("Geodatabase Inband Enabling Signal"),
    networkChannelControl: capability("Network Channel Control"),
    whiteSpaceMap: capability("White Space Map"),
    channelAvailabilityQuery: capability("Channel Availability Query"),
    ftmResponder: capability("Fine Timing Measurement Responder"),
    ftmInitiator: capability("Fine Timing Measurement Initiator"),
  },
});

const octet10 = layout({
  id: "extended-capabilities-10",
  title: "Octet 10",
  fields: {
    fils: capability("FILS Capability"),
    extendedSpectrumManagement: capability("Extended Spectrum Management Capable"),
    futureChannelGuidance: capability("Future Channel Guidance"),
    pad: capability("PAD"),
    reserved76: spare(1),
    twtRequester: capability("TWT Requester Support"),
    twtResponder: capability("TWT Responder Support"),
    narrowRuTolerance: capability("OBSS Narrow Bandwidth RU in OFDMA Tolerance Support"),
  },
});

const octet11 = layout({
  id: "extended-capabilities-11",
  title: "Octet 11",
  fields: {
    completeProfileList: capability("Complete List of NonTxBSSID Profiles"),
    saeIdentifiersInUse: capability("SAE Password Identifiers in Use"),
    saeIdentifiersOnly: capability("SAE Password Identifiers Used Exclusively"),
    enhancedMultiBssid: capability("Enhanced Multi-BSSID Advertisement Support"),
    beaconProtection: capability("Beacon Protection Enabled"),
    mirroredScs: capability("Mirrored SCS"),
    oct: capability("OCT"),
    localMacPolicy: capability("Local MAC Address Policy"),
  },
});

const octet12 = layout({
  id: "extended-capabilities-12",
  title: "Octet 12",
  fields: {
    saePkOnly: capability("SAE-PK Passwords Used Exclusively"),
    twtParameterRange: capability("TWT Parameters Range Support"),
    reserved90: spare(6),
  },
});

export const capabilityBits = layout({
  id: "capability-bits",
  title: "Extended Capabilities field format",
  fields: {
    octet1,
    octet2: trailing(octet2, { name: "Octet 2" }),
    octet3: trailing(octet3, { name: "Octet 3" }),
    octet4: trailing(octet4, { name: "Octet 4" }),
    octet5: trailing(octet5, { name: "Octet 5" }),
    octet6: trailing(octet6, { name: "Octet 6" }),
    octet7: trailing(octet7, { name: "Octet 7" }),
    octet8: trailing(octet8, { name: "Octet 8" }),
    octet9: trailing(octet9, { name: "Octet 9" }),
    octet10: trailing(octet10, { name: "Octet 10" }),
    octet11: trailing(octet11, { name: "Octet 11" }),
    octet12: trailing(octet12, { name: "Octet 12" }),
    later: extension(),
  },
});

export const extendedCapabilities = layout({
  id: "extended-capabilities",
  title: "Extended Capabilities element format",
  figureForm: "octets",
  fields: { ...header(127), capabilities: capabilityBits },
});
