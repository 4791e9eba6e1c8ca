export { type CidTrace, traceCid } from "./trace/cid.ts";
