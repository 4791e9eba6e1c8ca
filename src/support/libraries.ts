// Libraries that several folders use, and that a rebuild from the cache does not need.
import { lazyLibrary } from "./lazy.ts";

export const diff = lazyLibrary<typeof import("diff")>("diff");
export const yaml = lazyLibrary<typeof import("js-yaml")>("js-yaml");
