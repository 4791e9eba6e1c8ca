import type { ChangeNames } from "../document/changes.ts";
import { type Finding, InputError, warningAt } from "../document/findings.ts";
import { decodeText } from "../support/text-file.ts";
import { type Cache, digest, openCache } from "./cache.ts";
import { diskFiles, type SourceFiles } from "./source-files.ts";

/** Reads one project's text files through the cache, and gathers what is wrong with them. */
export class SourceReader {
  readonly files: SourceFiles;
  readonly cache: Cache;
  readonly findings: Finding[] = [];
  /** Set once the config is read. What is parsed from then on depends on them. */
  names: ChangeNames | undefined;

  /** Only a folder on disk writes to the cache: a commit or a planned state would evict the current entries. */
  constructor(source: string | SourceFiles) {
    this.files = typeof source === "string" ? diskFiles(source) : source;
    this.cache = openCache(this.files.root, { writes: typeof source === "string" });
  }

  /** Undefined if the file is missing, or too large, which is a finding. `parse` must return plain JSON. */
  parse<T extends { findings: readonly Finding[] }>(
    file: string,
    limit: number,
    parse: (text: string) => T,
  ): T | undefined {
    const bytes = this.#read(file, limit);
    if (!bytes) return undefined;
    const { parsed, encoding } = this.cache(
      file,
      this.names ? digest(JSON.stringify(this.names), bytes) : bytes,
      () => {
        const { text, encoding } = decodeText(bytes);
        return { parsed: parse(text), encoding };
      },
    );
    if (encoding === "windows-1252") {
      this.findings.push(warningAt("encoding", "The file is not UTF-8, so it was read as Windows-1252.", file));
    }
    for (const found of parsed.findings) this.findings.push(found);
    return parsed;
  }

  /** The files below a folder with one of these endings. */
  list(folder: string, ending: RegExp): string[] {
    return this.files.list(folder).filter((file) => ending.test(file));
  }

  #read(file: string, limit: number): Uint8Array | undefined {
    try {
      return this.files.read(file, limit);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      for (const found of thrown.findings) this.findings.push(found);
      return undefined;
    }
  }
}
