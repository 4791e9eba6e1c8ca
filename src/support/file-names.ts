// Windows and macOS ignore the case of a file's name, and macOS its Unicode form too. Git and Linux do not.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { memoize } from "./memoize.ts";

/** The same for all spellings that such a file system takes for one name. */
export const foldedName = (path: string): string => path.normalize("NFC").toLowerCase();

/** The composed form (NFC), which git stores, if the file system knows the file by it too. */
export function composedName(folder: string, name: string, siblings: readonly string[]): string {
  const composed = name.normalize("NFC");
  return composed !== name && !siblings.includes(composed) && existsSync(join(folder, composed)) ? composed : name;
}

function namesIn(folder: string): Map<string, string> {
  let listed: string[];
  try {
    listed = readdirSync(folder);
  } catch {
    return new Map();
  }
  const names = listed.map((name) => composedName(folder, name, listed));
  // An exact name comes last, so that it wins.
  return new Map([
    ...names.map((name) => [foldedName(name), name] as const),
    ...names.map((name) => [name, name] as const),
  ]);
}

/** Returns a function that spells a path as the folder's listings do. A name that they lack stays as it is. */
export function diskSpelling(root: string): (path: string) => string {
  const listings = new Map<string, Map<string, string>>();
  return (path) => {
    const spelled: string[] = [];
    for (const name of path.split("/")) {
      const folder = join(root, ...spelled);
      const names = memoize(listings, folder, () => namesIn(folder));
      spelled.push(names.get(name) ?? names.get(foldedName(name)) ?? name);
    }
    return spelled.join("/");
  };
}
