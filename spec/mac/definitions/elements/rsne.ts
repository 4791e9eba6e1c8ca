import { choice, count, extension, layout, octets, repeat, trailing, uint } from "draftwright";
import { bit, spare } from "../subfields.ts";
import { header } from "./element-header.ts";

export const suite = layout({
  id: "suite",
  title: "Suite selector format",
  figureForm: "octets",
  fields: {
    oui: octets(3, { name: "OUI", text: "Who assigned the type: 00-0F-AC for IEEE 802.11.", default: "00 0f ac" }),
    type: uint(8, { name: "Suite Type", text: "The cipher, or the method of key management." }),
  },
});

const replayCounters = (name: string) =>
  choice(2, { 1: 0, 2: 1, 4: 2, 16: 3 }, { name, text: "The number of counters for each key.", default: 1 });

export const rsnCapabilities = layout({
  id: "rsn-capabilities",
  title: "RSN Capabilities field format",
  fields: {
    preauthentication: bit("Preauthentication", "the AP lets a STA authenticate before it roams"),
    noPairwise: bit("No Pairwise", "the STA cannot hold a pairwise key beside WEP key 0"),
    ptksaReplayCounters: replayCounters("PTKSA Replay Counter"),
    gtksaReplayCounters: replayCounters("GTKSA Replay Counter"),
    mfpRequired: bit("MFPR", "the STA insists on protected Management frames"),
    mfpCapable: bit("MFPC", "the STA can protect Management frames"),
    jointMultiBand: bit("Joint Multi-band RSNA", "one security association can serve several bands"),
    peerKey: bit("PeerKey Enabled", "the PeerKey handshake is supported"),
    sppAmsduCapable: bit("SPP A-MSDU Capable", "the STA can authenticate the A-MSDU Present bit"),
    sppAmsduRequired: bit("SPP A-MSDU Required", "the STA insists on that"),
    pbac: bit("PBAC", "block ack agreements can be protected"),
    extendedKeyId: bit("Extended Key ID", "individually addressed frames may use key ID 1"),
    ocvCapable: bit("OCVC", "the STA validates the operating channel"),
    reserved15: spare(1),
  },
});

export const rsne = layout({
  id: "rsne",
  title: "RSNE format",
  figureForm: "octets",
  fields: {
    ...header(48),
    version: uint(16, { name: "Version", min: 1, max: 1, default: 1, keep: true }),
    groupDataCipher: trailing(suite, { name: "Group Data Cipher Suite" }),
    pairwiseCount: trailing(count(16, { name: "Pairwise Cipher Suite Count" })),
    pairwiseCiphers: trailing(repeat(suite, { name: "Pairwise Cipher Suite List", count: "pairwiseCount" })),
    akmCount: trailing(count(16, { name: "AKM Suite Count" })),
    akms: trailing(repeat(suite, { name: "AKM Suite List", count: "akmCount" })),
    capabilities: trailing(rsnCapabilities),
    pmkidCount: trailing(count(16, { name: "PMKID Count" })),
    pmkids: trailing(repeat(octets(16), { name: "PMKID List", count: "pmkidCount" })),
    groupManagementCipher: trailing(suite, { name: "Group Management Cipher Suite" }),
    later: extension(),
  },
});
