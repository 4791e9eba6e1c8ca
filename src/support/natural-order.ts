const parts = (text: string): string[] => text.match(/\d+|\D/g) ?? [];
const isNumber = (part: string): boolean => part >= "0" && part < ":";

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Orders `2` before `10` and ignores case, the same in every locale. */
export function naturalOrder(a: string, b: string): number {
  const left = parts(a.normalize("NFC").toLowerCase());
  const right = parts(b.normalize("NFC").toLowerCase());
  for (const [index, x] of left.entries()) {
    const y = right[index];
    if (y === undefined) return 1;
    const order = isNumber(x) && isNumber(y) ? Number(x) - Number(y) : compareText(x, y);
    if (order !== 0) return order;
  }
  return left.length - right.length || compareText(a, b);
}

export function sortedUnique(names: Iterable<string>): string[] {
  return [...new Set(names)].sort(naturalOrder);
}
