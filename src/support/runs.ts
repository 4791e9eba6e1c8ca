/** The items in runs of neighbours that have the same key. */
export function runsOf<T>(items: readonly T[], key: (item: T) => unknown): [T, ...T[]][] {
  const runs: [T, ...T[]][] = [];
  let last: unknown;
  for (const item of items) {
    const current = key(item);
    const run = runs.at(-1);
    if (run && current === last) run.push(item);
    else runs.push([item]);
    last = current;
  }
  return runs;
}
