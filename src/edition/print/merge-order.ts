/** All keys of several lists, each once. A key that only a later list has stands before the one that follows it there. */
export function mergeOrder(lists: readonly (readonly string[])[]): string[] {
  const merged: string[] = [];
  for (const list of lists) {
    let next = merged.length;
    for (const key of list.toReversed()) {
      const known = merged.lastIndexOf(key);
      if (known < 0) merged.splice(next, 0, key);
      else next = known;
    }
  }
  return merged;
}
