import { alternative, choice, extension, layout, list, octets, oneOf, optional, uint } from "draftwright";
import { bit, code, spare } from "../subfields.ts";
import { header } from "./element-header.ts";

export const twtControl = layout({
  id: "twt-control",
  title: "TWT Control field format",
  fields: {
    ndpPagingIndicator: bit("NDP Paging Indicator", "the NDP Paging field is present"),
    responderPmMode: bit("Responder PM Mode", "the responder may doze outside the service periods"),
    negotiationType: choice(
      2,
      { individual: 0, wakeTbtt: 1, announcement: 2, membership: 3 },
      {
        name: "Negotiation Type",
        labels: {
          individual: "an individual TWT",
          wakeTbtt: "a wake TBTT",
          announcement: "an announcement of broadcast TWTs",
          membership: "membership of broadcast TWTs",
        },
      },
    ),
    informationFrameDisabled: bit("TWT Information Frame Disabled", "the STA takes no TWT Information frames"),
    wakeDurationUnit: choice(1, { 256: 0, 1024: 1 }, { name: "Wake Duration Unit", text: "In µs.", default: 256 }),
    reserved6: spare(2),
  },
});

const request = {
  request: bit("TWT Request", "the requesting STA sends the element"),
  setupCommand: choice(
    3,
    { request: 0, suggest: 1, demand: 2, grouping: 3, accept: 4, alternate: 5, dictate: 6, reject: 7 },
    { name: "TWT Setup Command" },
  ),
  trigger: bit("Trigger", "each service period has a Trigger frame"),
};

const flowType = choice(1, { announced: 0, unannounced: 1 }, { name: "Flow Type", default: "announced" });
const exponent = code(5, "TWT Wake Interval Exponent", "The power of 2 by which the mantissa is multiplied.");

const schedule = {
  minWakeDuration: uint(8, { name: "Nominal Minimum TWT Wake Duration", text: "In the Wake Duration Unit." }),
  mantissa: uint(16, { name: "TWT Wake Interval Mantissa", unit: "µs" }),
};

export const individualRequestType = layout({
  id: "individual-request-type",
  title: "Individual Request Type field format",
  fields: {
    ...request,
    implicit: bit("Implicit", "each later TWT follows from the wake interval"),
    flowType,
    flowId: code(3, "TWT Flow Identifier", "Tells the agreements of two STAs apart."),
    exponent,
    protection: bit("TWT Protection", "the medium is to be reserved for the service periods"),
  },
});

export const twtGroupAssignment = layout({
  id: "twt-group-assignment",
  title: "TWT Group Assignment field format",
  fields: {
    groupId: uint(7, { name: "TWT Group ID", text: "The group to which the STA is assigned." }),
    zeroOffsetPresent: bit("Zero Offset Present", "the next subfield is present"),
    zeroOffset: optional(uint(48, { name: "Zero Offset of Group", text: "The group's first TWT.", unit: "µs" }), {
      when: "zeroOffsetPresent",
    }),
    unit: uint(4, { name: "TWT Unit", text: "Selects the unit of the offset." }),
    offset: uint(12, { name: "TWT Offset", text: "From the group's first TWT to the STA's." }),
  },
});

export const ndpPaging = layout({
  id: "ndp-paging",
  title: "NDP Paging field format",
  fields: {
    pId: uint(9, { name: "P-ID", text: "Identifies the STA that is paged." }),
    maxPeriod: code(8, "Max NDP Paging Period", "The most wake intervals between two pages."),
    partialTsfOffset: code(4, "Partial TSF Offset", "Selects the bits of the TSF timer that a page carries."),
    action: code(3, "Action", "What the STA does when it is paged."),
    minSleepDuration: code(6, "Min Sleep Duration", "The time for which it then dozes, in SIFS."),
    reserved30: spare(2),
  },
});

export const individualTwt = layout({
  id: "individual-twt",
  title: "Individual TWT Parameter Set field format",
  figureForm: "octets",
  context: { control: twtControl },
  fields: {
    requestType: individualRequestType,
    targetWakeTime: optional(uint(64, { name: "Target Wake Time", text: "A value of the TSF timer.", unit: "µs" }), {
      when: { "requestType.setupCommand": { not: "grouping" } },
    }),
    groupAssignment: optional(twtGroupAssignment, { when: { "requestType.setupCommand": "grouping" } }),
    ...schedule,
    channel: code(8, "TWT Channel", "One bit for each channel that may serve as the primary one."),
    ndpPaging: optional(ndpPaging, { when: "control.ndpPagingIndicator" }),
    later: extension(),
  },
});

export const broadcastRequestType = layout({
  id: "broadcast-request-type",
  title: "Broadcast Request Type field format",
  fields: {
    ...request,
    last: bit("Last Broadcast Parameter Set", "no set follows this one"),
    flowType,
    recommendation: code(3, "Broadcast TWT Recommendation", "The frames for which the periods are meant; 0 is any."),
    exponent,
    reserved15: spare(1),
  },
});

export const broadcastTwtInfo = layout({
  id: "broadcast-twt-info",
  title: "Broadcast TWT Info field format",
  fields: {
    trafficInfoPresent: bit("Restricted TWT Traffic Info Present", "that field follows"),
    scheduleInfo: code(2, "Restricted TWT Schedule Info", "Whether a restricted schedule has members, or is full."),
    id: uint(5, { name: "Broadcast TWT ID", text: "Tells the schedules of an AP apart." }),
    persistence: uint(8, { name: "Broadcast TWT Persistence", text: "The TBTTs for which it lasts; 255 is no limit." }),
  },
});

export const broadcastTwt = layout({
  id: "broadcast-twt",
  title: "Broadcast TWT Parameter Set field format",
  figureForm: "octets",
  fields: {
    requestType: broadcastRequestType,
    targetWakeTime: uint(16, {
      name: "Target Wake Time",
      text: "A value of the TSF timer, modulo $2^{16}$ TU.",
      unit: "TU",
    }),
    ...schedule,
    info: broadcastTwtInfo,
    trafficInfo: optional(octets(3, { name: "Restricted TWT Traffic Info" }), { when: "info.trafficInfoPresent" }),
  },
});

export const twt = layout({
  id: "twt",
  title: "TWT element format",
  figureForm: "octets",
  fields: {
    ...header(216),
    control: twtControl,
    parameters: oneOf(
      {
        individual: alternative(individualTwt, { when: { "control.negotiationType": ["individual", "wakeTbtt"] } }),
        broadcast: alternative(list(broadcastTwt, { name: "Broadcast TWT Parameter Sets", min: 1 }), {
          when: { "control.negotiationType": ["announcement", "membership"] },
        }),
      },
      { name: "TWT Parameter Information" },
    ),
  },
});
