import { project } from "draftwright";

export default project({
  title: "Lamp bus",
  group: "TGl",
  drafts: [{ name: "D1.0" }, { name: "D2.0" }, { name: "D3.0" }, { name: "D4.0" }],
  changes: { scenes: [6, 7] },
});
