import { count, extension, int, layout, list, macAddress, nested, optional, repeat, sized, uint } from "draftwright";
import { bit, spare } from "../subfields.ts";
import { header } from "./element-header.ts";

export const bssParameters = layout({
  id: "bss-parameters",
  title: "BSS Parameters subfield format",
  fields: {
    octRecommended: bit("OCT Recommended", "the neighbor is best reached by on-channel tunneling"),
    sameSsid: bit("Same SSID", "it has the SSID of the reporting AP"),
    multipleBssid: bit("Multiple BSSID", "it belongs to a multiple BSSID set"),
    transmittedBssid: bit("Transmitted BSSID", "it sends the Beacon frames of that set"),
    memberOfColocatedEss: bit("Member of ESS with 2.4/5 GHz Co-Located AP", "each AP of its ESS nearby has one"),
    unsolicitedProbeResponses: bit("Unsolicited Probe Responses Active", "those APs announce themselves every 20 TU"),
    colocatedAp: bit("Co-Located AP", "it is in the same device as the reporting AP"),
    reserved7: spare(1),
  },
});

const informationLength = uint(8, {
  name: "TBTT Information Length",
  text: "The octets in each TBTT Information field, which say what subfields it has.",
  min: 1,
});

/** For these lengths, and for all from `min` on. */
const forLengths = (lengths: number[], min: number) => ({
  when: [{ informationLength: lengths }, { informationLength: { min } }],
});

export const tbttInformation = layout({
  id: "tbtt-information",
  title: "TBTT Information field format",
  figureForm: "octets",
  context: { informationLength },
  fields: {
    tbttOffset: uint(8, {
      name: "Neighbor AP TBTT Offset",
      text: "From the reporting AP's last TBTT to the neighbor's next.",
      unit: "TU",
      labels: { 254: "254 TU or more", 255: "an unknown offset" },
    }),
    bssid: optional(macAddress({ name: "BSSID" }), forLengths([7, 8, 9], 11)),
    shortSsid: optional(uint(32, { name: "Short SSID", text: "The CRC-32 of the SSID." }), forLengths([5, 6], 11)),
    bssParameters: optional(bssParameters, forLengths([2, 6, 8, 9], 12)),
    psd: optional(
      int(8, { name: "20 MHz PSD", text: "The power limit on the primary channel.", scale: 0.5, unit: "dBm/MHz" }),
      forLengths([9], 13),
    ),
    later: extension(),
  },
});

export const neighborApInformation = layout({
  id: "neighbor-ap-information",
  title: "Neighbor AP Information field format",
  fields: {
    fieldType: uint(2, { name: "TBTT Information Field Type", max: 0, default: 0, keep: true }),
    filtered: bit("Filtered Neighbor AP", "all these neighbors have the SSID that was asked for"),
    reserved3: spare(1),
    informationCount: count(4, { name: "TBTT Information Count", offset: 1 }),
    informationLength,
    operatingClass: uint(8, { name: "Operating Class", text: "Gives the band of the channel." }),
    channel: uint(8, { name: "Channel Number", text: "The primary channel of these neighbors." }),
    informationSet: repeat(sized(nested(tbttInformation), { octets: "informationLength" }), {
      name: "TBTT Information Set",
      count: "informationCount",
    }),
  },
});

export const reducedNeighborReport = layout({
  id: "reduced-neighbor-report",
  title: "Reduced Neighbor Report element format",
  figureForm: "octets",
  fields: { ...header(201), neighbors: list(neighborApInformation, { name: "Neighbor AP Information Fields" }) },
});
