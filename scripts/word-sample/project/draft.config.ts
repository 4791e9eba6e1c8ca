import { project } from "draftwright";

export default project({
  title: "Sample for checking in Word",
  group: "draftwright",
  drafts: [{ name: "D1.0" }, { name: "D2.0", numbers: { late: "1.1a", changes: "1.2" } }],
});
