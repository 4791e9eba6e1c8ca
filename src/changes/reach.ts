export { labelOf } from "./labels.ts";
export { partsChangedBy as reachOf, prepareTrace as prepareReach } from "./trace/changed-parts.ts";
