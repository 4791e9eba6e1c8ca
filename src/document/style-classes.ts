// A Word style's name, as a source spells it: `{.B1}`, `{.Editors-Note}`.

/** Equal for the names that stand for one style: case, spaces and punctuation do not count. */
export const styleSpelling = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");

/** A class begins with an ASCII letter or `_`, which tells it from text such as `{.5}`. */
export function styleClass(name: string): string {
  const words = name.replace(/['’]/g, "").match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.join("-").replace(/^(?![A-Za-z])/, "_");
}
