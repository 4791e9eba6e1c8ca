// Names that any language accepts, made from keys, ids and labels, which may hold anything.

/** ASCII letters and digits only: `ssidElement`, `he-sig-a` and `Größe (µs)` have two, three and two words. */
export function wordsOf(text: string): string[] {
  const ascii = text.replaceAll("µ", "u").replaceAll("ß", "ss").normalize("NFKD").replace(/\p{M}/gu, "");
  const parted = ascii.replace(/([a-z\d])([A-Z])/g, "$1 $2").replace(/([A-Z])([A-Z][a-z]{2})/g, "$1 $2");
  return parted.replace(/^-(?=\d)/, "minus ").match(/[A-Za-z\d]+/g) ?? [];
}

/** Each of these three may be empty or start with a digit, which `Namespace` mends. */
export const snakeCase = (text: string): string => wordsOf(text).join("_").toLowerCase();

export const upperSnakeCase = (text: string): string => snakeCase(text).toUpperCase();

export const pascalCase = (text: string): string =>
  wordsOf(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");

/** Hands out each name once. */
export class Namespace {
  readonly #reserved: ReadonlySet<string>;
  readonly #taken = new Set<string>();

  /** `reserved` has the keywords, and whatever else the generated code needs for itself. */
  constructor(reserved: Iterable<string> = []) {
    this.#reserved = new Set(reserved);
  }

  /**
   * A reserved name gains `_`, and one that is taken `_2`, `_3` and so on. A digit at the start gets `stem` before it.
   * Each of `suffixes` makes a further name that is taken with it, such as that of a type's decoder.
   */
  claim(wanted: string, { stem = "n", suffixes = [] }: { stem?: string; suffixes?: readonly string[] } = {}): string {
    const legal = /^[A-Za-z_]/.test(wanted) ? wanted : stem + wanted;
    const family = (name: string): string[] => [name, ...suffixes.map((suffix) => name + suffix)];
    const isFree = (name: string): boolean => !this.#taken.has(name) && !this.#reserved.has(name);
    let name = this.#reserved.has(legal) ? `${legal}_` : legal;
    for (let number = 2; !family(name).every(isFree); number++) name = `${legal}_${number}`;
    for (const one of family(name)) this.#taken.add(one);
    return name;
  }
}
