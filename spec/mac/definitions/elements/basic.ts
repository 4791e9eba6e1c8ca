import { alternative, cid, int, layout, list, octets, oneOf, text, trailing, uint } from "draftwright";
import { bit, code } from "../subfields.ts";
import { header } from "./element-header.ts";

export const ssid = layout({
  id: "ssid",
  title: "SSID element format",
  figureForm: "octets",
  fields: { ...header(0), ssid: text({ name: "SSID", max: 32 }) },
});

export const rate = layout({
  id: "rate",
  title: "Rate field format",
  fields: {
    rate: uint(7, { name: "Rate", text: "A data rate or a BSS membership selector.", scale: 0.5, unit: "Mb/s" }),
    basic: bit("Basic", "every member of the BSS has to support it"),
  },
});

export const supportedRates = layout({
  id: "supported-rates",
  title: "Supported Rates element format",
  figureForm: "octets",
  fields: { ...header(1), rates: list(rate, { name: "Supported Rates", min: 1, max: 8 }) },
});

export const extendedSupportedRates = cid(1, {
  now: layout({
    id: "extended-supported-rates",
    title: "Extended Supported Rates element format",
    figureForm: "octets",
    fields: { ...header(50), rates: list(rate, { name: "Extended Supported Rates", min: 1, max: 255 }) },
  }),
});

export const dsssParameterSet = layout({
  id: "dsss-parameter-set",
  title: "DSSS Parameter Set element format",
  figureForm: "octets",
  fields: { ...header(3), currentChannel: uint(8, { name: "Current Channel" }) },
});

export const bitmapControl = layout({
  id: "bitmap-control",
  title: "Bitmap Control field format",
  fields: {
    trafficIndicator: bit("Traffic Indicator", "the AP holds group addressed frames"),
    bitmapOffset: code(7, "Bitmap Offset", "Half the number of octets that are left out before the bitmap."),
  },
});

export const tim = layout({
  id: "tim",
  title: "TIM element format",
  figureForm: "octets",
  fields: {
    ...header(5),
    dtimCount: uint(8, { name: "DTIM Count", text: "The Beacon frames until the next DTIM, which has 0." }),
    dtimPeriod: uint(8, { name: "DTIM Period", text: "The beacon intervals between DTIMs.", min: 1, keep: true }),
    bitmapControl,
    partialVirtualBitmap: octets({
      name: "Partial Virtual Bitmap",
      text: "One bit for each AID, which is 1 if the AP holds frames for that STA.",
      min: 1,
      max: 251,
    }),
  },
});

export const subband = layout({
  id: "subband",
  title: "Subband subfield format",
  figureForm: "octets",
  fields: {
    channels: uint(8, { name: "Number of Channels", text: "The size of the subband." }),
    maxPower: int(8, { name: "Maximum Transmit Power Level", text: "The limit there.", unit: "dBm" }),
  },
});

export const operating = layout({
  id: "operating",
  title: "Class subfield format",
  figureForm: "octets",
  fields: {
    operatingClass: uint(8, { name: "Operating Class", text: "For the subbands that follow." }),
    coverageClass: uint(8, { name: "Coverage Class", text: "Gives the air propagation time." }),
  },
});

export const triplet = layout({
  id: "triplet",
  title: "Triplet field format",
  figureForm: "octets",
  fields: {
    first: uint(8, {
      name: "First Channel Number",
      text: "The lowest channel of a subband. A value above 200 is an Operating Extension Identifier instead.",
    }),
    rest: oneOf(
      { subband, operating: alternative(operating, { when: { first: { min: 201 } } }) },
      { name: "Subband or Class", otherwise: "subband" },
    ),
  },
});

export const country = layout({
  id: "country",
  title: "Country element format",
  figureForm: "octets",
  fields: {
    ...header(7),
    code: text(2, { name: "Country Code", text: "Two letters of ISO 3166-1." }),
    environment: uint(8, {
      name: "Environment",
      text: "Where the rules hold, or the number of a table of operating classes.",
      labels: { 32: "anywhere", 73: "indoors", 79: "outdoors", 88: "no country" },
    }),
    triplets: list(triplet, { name: "Triplets" }),
    pad: trailing(uint(8, { name: "Pad", text: "Makes the length even.", max: 0, keep: true })),
  },
});

export const bssLoad = cid(5, {
  now: layout({
    id: "bss-load",
    title: "BSS Load element format",
    figureForm: "octets",
    fields: {
      ...header(11),
      stationCount: uint(16, { name: "Station Count", text: "The STAs that are associated." }),
      channelUtilization: uint(8, { name: "Channel Utilization", text: "The busy share of time; 255 is all of it." }),
      admissionCapacity: uint(16, {
        name: "Available Admission Capacity",
        text: "The medium time that is left to admit.",
        scale: 32,
        unit: "µs/s",
      }),
    },
  }),
});

export const vendorSpecific = layout({
  id: "vendor-specific",
  title: "Vendor Specific element format",
  figureForm: "octets",
  fields: {
    ...header(221),
    oui: octets(3, { name: "Organization Identifier" }),
    content: octets({ name: "Vendor-specific content" }),
  },
});
