export interface StorageRequest {
  readonly prefix: string;
  /** A value of null removes its key. */
  readonly put?: readonly [key: string, value: string | null];
}

/** Carries out the request, and gives all values under its prefix. Undefined if the browser keeps nothing. */
export function storedValues({ prefix, put }: StorageRequest): Record<string, string> | undefined {
  try {
    if (put?.[1] === null) localStorage.removeItem(prefix + put[0]);
    else if (put) localStorage.setItem(prefix + put[0], put[1]);
    const own = Object.entries(localStorage).filter(([key]) => key.startsWith(prefix));
    return Object.fromEntries(own.map(([key, value]) => [key.slice(prefix.length), value]));
  } catch {
    return undefined;
  }
}
