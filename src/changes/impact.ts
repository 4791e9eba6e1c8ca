export { type BitImpact, bitImpact } from "./impact/impact.ts";
