/** All keys of several lists, each once. A key that only a later list has follows its neighbour there. */
export function mergeOrder(lists: readonly (readonly string[])[]): string[] {
  const merged: string[] = [];
  for (const list of lists) {
    let next = 0;
    for (const key of list) {
      const known = merged[next] === key ? next : merged.indexOf(key);
      if (known < 0) merged.splice(next, 0, key);
      next = (known < 0 ? next : known) + 1;
    }
  }
  return merged;
}
