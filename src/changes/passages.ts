export { type Passage, passagesOf } from "./passages/passages.ts";
