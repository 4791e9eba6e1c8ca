import { project } from "draftwright";

export default project({
  title: "Draft standard: MAC frame formats",
  notice: [
    "This is an independent rendering of a part of 802.11's frame formats, with invented comments.",
    "It is not IEEE's text, and IEEE has neither reviewed nor approved it.",
  ].join(" "),
  drafts: [{ name: "D1.0", numbers: { "frame-formats": "9" } }, { name: "D2.0" }],
  captures: [
    {
      linkType: 127,
      layout: "frame",
      header: "radiotap",
      headerValues: { present: 0b10, flags: { fcsAtEnd: true } },
      crc: "flags.fcsAtEnd",
    },
    { linkType: 105, layout: "frame", crc: false },
  ],
  waivers: [{ rule: "never-printed", file: "definitions/radiotap.ts", reason: "It serves capture files only." }],
  out: "../../generated/mac",
  formats: ["md", "docx", "json", "submissions"],
});
