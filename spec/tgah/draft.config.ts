import { project } from "draftwright";

export default project({
  title: "Draft amendment: S1G preamble",
  group: "TGah",
  notice: [
    "This is an independent rendering of the preamble of 802.11ah D0.1 and of the resolutions of ten comments on it.",
    "It is not IEEE's text, and IEEE has neither reviewed nor approved it.",
    "The published standard differs from this early draft.",
  ].join(" "),
  // The pinned numbers are those that the comments and their resolutions cite.
  drafts: [
    {
      name: "D0.1",
      numbers: {
        "s1g-phy-specification": "24",
        "s1g-phy": "24.3",
        "s1g-preamble": "24.3.8",
        "sig-a": "24.3.8.2.2.1.4",
        "sig-b-definition": "24.3.8.2.2.2.4",
        "sig-a-su.figure": "24-31",
        "sig-b": "24-16",
        "sig-1mhz": "24-19",
      },
    },
    { name: "D0.2" },
  ],
  baseline: {
    "ndp-mac-frames": { number: "8.3.4a", title: "NDP MAC frames" },
    bcc: { number: "18.3.5.6", title: "Convolutional encoder" },
    "ofdm-modulation": { number: "18.3.5.10", title: "OFDM modulation" },
    "vht-sig-b": { number: "22.3.8.2.6", title: "VHT-SIG-B definition" },
    "ldpc-coding": { number: "22.3.10.5.4", title: "LDPC coding" },
    "signal-description": { number: "24.3.7", title: "Mathematical description of signals" },
    "data-field": { number: "24.3.9", title: "Data field" },
    "ltf-generation": { number: "24-25", title: "Generation of LTF symbols", kind: "figure" },
  },
  waivers: [
    {
      rule: "no-change",
      cid: 880,
      reason: "The wrong bit ranges of D0.1 are not known, so only the corrected table is here.",
    },
  ],
  out: "../../generated/tgah",
  formats: ["md", "docx", "json", "submissions"],
});
