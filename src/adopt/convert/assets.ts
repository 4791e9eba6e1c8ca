import { posix } from "node:path";
import { memoize } from "../../support/memoize.ts";
import { Names } from "../outline/ids.ts";

export const ORIGINAL_FILE = "assets/original.docx";

/** The pictures and objects that go into the project's `assets` folder. */
export class Assets {
  readonly files = new Map<string, Uint8Array>();
  readonly #paths = new Map<string, string | undefined>();
  readonly #names = new Map<string, Names>();
  readonly #original: Uint8Array;
  readonly read: (part: string) => Uint8Array | undefined;
  readonly #isFree: (path: string, bytes: Uint8Array) => boolean;

  /** `isFree` says whether a project that exists already can take these bytes under a path. */
  constructor(
    original: Uint8Array,
    read: (part: string) => Uint8Array | undefined,
    isFree: (path: string, bytes: Uint8Array) => boolean = () => true,
  ) {
    this.#isFree = isFree;
    this.#original = original;
    this.read = read;
  }

  /** Returns the path from the project folder. Nothing of it comes from the Word file but a checked ending. */
  add(name: string, ending: string, bytes: Uint8Array): string {
    const safeEnding = /^\.[a-z0-9]{1,5}$/.test(ending) ? ending : ".bin";
    const names = memoize(this.#names, safeEnding, () => new Names("-"));
    let path: string;
    do path = `assets/${names.take(name === "original" ? "original-object" : name)}${safeEnding}`;
    while (!this.#isFree(path, bytes));
    this.files.set(path, bytes);
    return path;
  }

  /** Undefined if the Word file lacks the part. */
  addPart(part: string, name: string): string | undefined {
    return memoize(this.#paths, part, () => {
      const bytes = this.read(part);
      return bytes && this.add(name, posix.extname(part).toLowerCase(), bytes);
    });
  }

  /** For what has no file of its own. */
  addOriginal(): string {
    if (!this.#isFree(ORIGINAL_FILE, this.#original)) return this.add("contribution", ".docx", this.#original);
    this.files.set(ORIGINAL_FILE, this.#original);
    return ORIGINAL_FILE;
  }
}
