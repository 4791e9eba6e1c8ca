import { choice, cid, extension, layout, nested, optional, uint } from "draftwright";
import { bit, code, spare } from "../subfields.ts";
import { extendedHeader } from "./element-header.ts";
import { heMcsMap } from "./he-capabilities.ts";

export const heOperationParameters = layout({
  id: "he-operation-parameters",
  title: "HE Operation Parameters field format",
  fields: {
    defaultPeDuration: uint(3, {
      name: "Default PE Duration",
      text: "The packet extension of a PPDU that answers a TRS Control subfield.",
      scale: 4,
      max: 16,
      unit: "µs",
      default: 0,
      keep: true,
    }),
    twtRequired: bit("TWT Required", "the AP asks its STAs to use TWT"),
    rtsThreshold: code(10, "TXOP Duration RTS Threshold", "In units of 32 µs. The value 1023 turns it off."),
    vhtInformationPresent: bit("VHT Operation Information Present", "the element has that field"),
    coHostedBss: bit("Co-Hosted BSS", "the AP shares its radio with others outside a multiple BSSID set"),
    erSuDisable: bit("ER SU Disable", "the AP receives no 242-tone HE ER SU PPDU"),
    sixGhzInformationPresent: bit("6 GHz Operation Information Present", "the element has that field"),
    reserved18: spare(6),
  },
});

export const bssColorInformation = layout({
  id: "bss-color-information",
  title: "BSS Color Information field format",
  fields: {
    bssColor: uint(6, { name: "BSS Color", text: "Tells the PPDUs of this BSS from those of its neighbors." }),
    partial: bit("Partial BSS Color", "AIDs are assigned from the color"),
    disabled: bit("BSS Color Disabled", "the color is out of use for now"),
  },
});

const segments = {
  centerSegment0: uint(8, { name: "Channel Center Frequency Segment 0", text: "A channel index." }),
  centerSegment1: code(8, "Channel Center Frequency Segment 1", "A channel index for 160 MHz or 80+80 MHz, or 0."),
};

export const vhtOperationInformation = layout({
  id: "vht-operation-information",
  title: "VHT Operation Information field format",
  figureForm: "octets",
  fields: {
    channelWidth: uint(8, {
      name: "Channel Width",
      max: 3,
      labels: { 0: "20 MHz or 40 MHz", 1: "80 MHz or more", 2: "160 MHz (deprecated)", 3: "80+80 MHz (deprecated)" },
      keep: true,
    }),
    ...segments,
  },
});

export const sixGhzControl = layout({
  id: "six-ghz-control",
  title: "Control field format",
  fields: {
    channelWidth: choice(2, { 20: 0, 40: 1, 80: 2, 160: 3 }, { name: "Channel Width", text: "In MHz." }),
    duplicateBeacon: bit("Duplicate Beacon", "Beacon frames are repeated in each 20 MHz"),
    ...cid(2, {
      was: { reserved3: spare(5) },
      now: {
        regulatoryInfo: code(3, "Regulatory Info", "The class of the AP under the local rules for the band."),
        reserved6: spare(2),
      },
    }),
  },
});

export const sixGhzOperationInformation = layout({
  id: "six-ghz-operation-information",
  title: "6 GHz Operation Information field format",
  figureForm: "octets",
  fields: {
    primaryChannel: uint(8, { name: "Primary Channel", text: "A channel number." }),
    control: sixGhzControl,
    ...segments,
    minimumRate: uint(8, { name: "Minimum Rate", text: "The least at which a STA may transmit.", unit: "Mb/s" }),
  },
});

export const heOperation = layout({
  id: "he-operation",
  title: "HE Operation element format",
  figureForm: "octets",
  fields: {
    ...extendedHeader(36),
    parameters: heOperationParameters,
    color: bssColorInformation,
    basicMcsSet: nested(heMcsMap, { name: "Basic HE-MCS and NSS Set" }),
    vhtInformation: optional(vhtOperationInformation, { when: "parameters.vhtInformationPresent" }),
    maxCoHostedBssid: optional(
      uint(8, { name: "Max Co-Hosted BSSID Indicator", text: "For a value $n$, up to $2^n$ BSSs share the radio." }),
      { when: "parameters.coHostedBss" },
    ),
    sixGhzInformation: optional(sixGhzOperationInformation, { when: "parameters.sixGhzInformationPresent" }),
    later: extension(),
  },
});
