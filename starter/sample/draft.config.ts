import { project } from "draftwright";

export default project({
  title: "Draft standard for a status report",
  group: "TGx",
  // Oldest first; the last is the working draft.
  drafts: [{ name: "D1.0" }, { name: "D2.0" }],
});
