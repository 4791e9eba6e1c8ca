import { project } from "draftwright";

export default project({
  title: "Draft standard: MAC frame formats",
  notice: [
    "This is an independent rendering of a part of 802.11's frame formats, with invented comments.",
    "It is not IEEE's text, and IEEE has neither reviewed nor approved it.",
  ].join(" "),
  drafts: [{ name: "D1.0", numbers: { "frame-formats": "9" } }, { name: "D2.0" }],
  out: "../../generated/mac",
  formats: ["md", "docx", "json", "submissions"],
});
