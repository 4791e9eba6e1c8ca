import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

/** A library that loads when first used, so that a run which does not need it starts sooner. */
export function lazyLibrary<Library>(name: string): () => Library {
  return once(() => require(name));
}
