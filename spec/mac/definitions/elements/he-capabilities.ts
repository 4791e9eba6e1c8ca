import { choice, extension, layout, nested, optional, padding, repeat, uint } from "draftwright";
import { extendedHeader } from "./element-header.ts";
import { heMacCapabilities } from "./he-mac-capabilities.ts";
import { hePhyCapabilities } from "./he-phy-capabilities.ts";
import { forEachNss } from "./mcs-map.ts";

export const heMcsMap = layout({
  id: "he-mcs-map",
  title: "HE-MCS Map subfield format",
  fields: forEachNss((streams) =>
    choice(2, { 7: 0, 9: 1, 11: 2, none: 3 }, { name: `Max HE-MCS for ${streams} SS`, default: "none" }),
  ),
});

const threshold = (name: string, text: string) =>
  choice(
    3,
    { bpsk: 0, qpsk: 1, qam16: 2, qam64: 3, qam256: 4, qam1024: 5, none: 7 },
    {
      name,
      text,
      labels: { bpsk: "BPSK", qpsk: "QPSK", qam16: "16-QAM", qam64: "64-QAM", qam256: "256-QAM", qam1024: "1024-QAM" },
      keep: true,
    },
  );

export const ppeThreshold = layout({
  id: "ppe-threshold",
  title: "PPE Thresholds Info entry format",
  fields: {
    ppet16: threshold("PPET16", "The least constellation that needs 16 µs of padding."),
    ppet8: threshold("PPET8", "The least constellation that needs 8 µs of padding."),
  },
});

export const ppeThresholds = layout({
  id: "ppe-thresholds",
  title: "PPE Thresholds field format",
  fields: {
    nsts: uint(3, { name: "NSTS", text: "Thresholds are given for up to so many streams.", offset: 1 }),
    ruIndexBitmask: uint(4, { name: "RU Index Bitmask", text: "One bit each for 242, 484, 996 and 2×996 tones." }),
    thresholds: repeat(nested(ppeThreshold), {
      name: "PPE Thresholds Info",
      text: "For each number of streams, an entry for each RU size of the bitmask.",
      count: { times: ["nsts", { bitsSet: "ruIndexBitmask" }] },
    }),
    pad: padding(8, { name: "PPE Pad", keep: true }),
  },
});

export const heCapabilities = layout({
  id: "he-capabilities",
  title: "HE Capabilities element format",
  figureForm: "octets",
  fields: {
    ...extendedHeader(35),
    mac: heMacCapabilities,
    phy: hePhyCapabilities,
    rxMap80: nested(heMcsMap, { name: "Rx HE-MCS Map ≤ 80 MHz" }),
    txMap80: nested(heMcsMap, { name: "Tx HE-MCS Map ≤ 80 MHz" }),
    rxMap160: optional(heMcsMap, { name: "Rx HE-MCS Map 160 MHz", when: "phy.width160" }),
    txMap160: optional(heMcsMap, { name: "Tx HE-MCS Map 160 MHz", when: "phy.width160" }),
    rxMap80p80: optional(heMcsMap, { name: "Rx HE-MCS Map 80+80 MHz", when: "phy.width80p80" }),
    txMap80p80: optional(heMcsMap, { name: "Tx HE-MCS Map 80+80 MHz", when: "phy.width80p80" }),
    ppeThresholds: optional(ppeThresholds, { when: "phy.ppeThresholdsPresent" }),
    later: extension(),
  },
});
