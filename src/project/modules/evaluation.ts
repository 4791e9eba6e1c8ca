import { createRequire } from "node:module";
import { resolve } from "node:path";
import { authoringApi } from "../../define/api.ts";
import { errorAt, type Finding, messageOf } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { memoize } from "../../support/memoize.ts";
import type { ModuleBody, ModuleSource, Modules } from "./modules.ts";

export type IsOn = (cids: Cids) => boolean;

/** An earlier evaluation whose results are reused for every file but the dirty ones. */
export interface Shared {
  readonly base: Evaluation;
  readonly dirty: ReadonlySet<string>;
}

interface Instance {
  exports: object;
  failure?: { thrown: unknown };
}

/** Stands for a fault that the compiler has reported already. */
class NotCompiled extends Error {}

const toolRequire = createRequire(import.meta.url);

/** One run of a project's files, with its own module state. Nothing outlives it, so it can be dropped. */
export class Evaluation {
  readonly modules: Modules;
  readonly isOn: IsOn;
  readonly #shared: Shared | undefined;
  readonly #bodyOf: (source: ModuleSource) => ModuleBody;
  readonly #instances = new Map<string, Instance>();

  constructor(
    modules: Modules,
    isOn: IsOn,
    shared?: Shared,
    bodyOf = (source: ModuleSource): ModuleBody => modules.body(source),
  ) {
    this.#bodyOf = bodyOf;
    this.modules = modules;
    this.isOn = isOn;
    this.#shared = shared;
  }

  /** The exports of a file, or the findings that say why it has none. */
  load(file: string): { exports: object } | { findings: Finding[] } {
    const { exports, failure } = this.modules.supervisor.watch(() => this.#instance(file));
    if (!failure) return { exports };
    if (failure.thrown instanceof NotCompiled) return { findings: [] };
    const at = this.modules.placeOfThrow(failure.thrown) ?? { file, line: 1 };
    return { findings: [errorAt("definition", messageOf(failure.thrown), at)] };
  }

  #instance(file: string): Instance {
    if (this.#shared && !this.#shared.dirty.has(file)) return this.#shared.base.#instance(file);
    return memoize(this.#instances, file, () => {
      const instance: Instance = { exports: {} };
      // Registered before it runs, as a cycle of imports asks for it again.
      this.#instances.set(file, instance);
      try {
        const source = this.modules.sources.get(file);
        if (source?.code === undefined) throw new NotCompiled();
        this.modules.supervisor.run({ name: "This file", at: { file, line: 1 } }, () =>
          this.#bodyOf(source)(instance, instance.exports, (name) => this.#require(source, name)),
        );
      } catch (thrown) {
        instance.failure = { thrown };
      }
      return instance;
    });
  }

  #require({ file, imports }: ModuleSource, name: string): unknown {
    if (name === "draftwright") return authoringApi((cids) => this.#isOnIn(file, cids));
    if (name === "zod" || name.startsWith("zod/")) return toolRequire(name);
    const imported = imports.get(name);
    if (imported === undefined) return this.#requirePackage(file, name);
    const { exports, failure } = this.#instance(imported);
    if (failure) throw failure.thrown;
    return exports;
  }

  #requirePackage(file: string, name: string): unknown {
    if (name.startsWith(".")) throw new Error(`There is no file "${name}" to import.`);
    const require = createRequire(resolve(this.modules.root, file));
    try {
      require.resolve(name);
    } catch {
      throw new Error(`The package "${name}" is not installed. Only "draftwright" and "zod" come with the tool.`);
    }
    return require(name);
  }

  #isOnIn(file: string, cids: Cids): boolean {
    if (this.modules.shows(file, cids)) return this.isOn(cids);
    throw new Error(
      'Import cid from "draftwright" in this file and call it with the CID written out, so that it can be traced.',
    );
  }
}
