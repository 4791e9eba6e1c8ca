export { verdictText } from "./impact/wording.ts";
