import { createRequire } from "node:module";
import { once } from "../define/json.ts";

const require = createRequire(import.meta.url);

export { once };

/** A library that loads when first used, so that a run which does not need it starts sooner. */
export function lazyLibrary<Library>(name: string): () => Library {
  return once(() => require(name));
}
