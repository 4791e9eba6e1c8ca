import { createRequire } from "node:module";
import { once } from "./memoize.ts";

const require = createRequire(import.meta.url);

/** A library that loads when first used, so that a run which does not need it starts sooner. */
export function lazyLibrary<Library>(name: string): () => Library {
  return once(() => require(name));
}
