import { project } from "draftwright";

export default project({
  title: "Draft amendment: high-efficiency WLAN (HE-SIG-B and DCM)",
  group: "TGax",
  notice: [
    "This is an independent rendering of parts of the 802.11ax amendment.",
    "It is not IEEE's text, and IEEE has neither reviewed nor approved it.",
    "An earlier draft of this rendering is the same text with the later comment resolutions undone.",
  ].join(" "),
  changes: {
    beamformed: [24506, 24507],
    dcm: [482, 1867, 2084, 2085],
    segments: [2024, 2544, 2545, 2130, 2023, 1692],
  },
  // A pinned number restarts the count; the clauses, tables and figures after it are counted from there.
  drafts: [
    {
      name: "D0.1",
      numbers: {
        "frame-formats": "9",
        "frame-body": "9.4",
        elements: "9.4.2",
        "he-capabilities-element": "9.4.2.213",
        "he-phy-specification": "26",
        "he-phy": "26.3",
        "he-preamble": "26.3.9",
        "he-sig-a": "26.3.9.7",
        "he-sig-b": "26.3.9.8",
        "encoding-structure": "26-19",
        "user-field": "26-19",
        "bcc-interleavers": "26.3.10.7",
        examples: "Z",
      },
    },
    { name: "D0.2" },
    {
      name: "D2.3",
      numbers: {
        "he-phy-specification": "28",
        "he-phy": "28.3",
        "he-preamble": "28.3.10",
        "he-sig-a": "28.3.10.7",
        "he-sig-b": "28.3.10.8",
        "encoding-structure": "28-25",
        "user-field": null,
        "bcc-interleavers": null,
      },
    },
    {
      name: "D6.0",
      numbers: {
        "he-phy-specification": "27",
        "he-phy": "27.3",
        "ru-subcarriers-20": "27-7",
        "he-preamble": "27.3.11",
        "he-sig-a": "27.3.11.7",
        "he-sig-b": "27.3.11.8",
        "encoding-structure": "27-27",
        "common-field": "27-25",
        "ru-allocation": "27-26",
        "user-field": "27-28",
        "bcc-interleavers": "27.3.12.8",
      },
    },
    { name: "D6.1" },
  ],
  baseline: {
    "phy-sap": { number: "8.3.5", title: "PHY SAP detailed service specification" },
    conventions: { number: "9.2.2", title: "Conventions" },
    aid: { number: "9.4.1.8", title: "AID field" },
    bcc: { number: "17.3.5.6", title: "Convolutional encoder" },
    "subcarrier-mapping": { number: "17.3.5.8", title: "Subcarrier modulation mapping" },
    "ofdm-modulation": { number: "17.3.5.10", title: "OFDM modulation" },
    "vht-interleaver": { number: "21.3.10.8", title: "BCC interleaver" },
  },
  out: "../../generated/tgax",
  formats: ["md", "docx", "json", "submissions"],
});
