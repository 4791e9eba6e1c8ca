import { parseMarkdown } from "../../document/dialect/parse.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import type { Project } from "../../project/model.ts";
import { memoize } from "../../support/memoize.ts";
import type { Edition } from "../model.ts";
import { type Predicate, predicatesIn } from "./code/predicates.ts";
import { moduleScope, type Scope } from "./code/scopes.ts";

/** The definitions' strings and code, each parsed once however many editions and votes are digested. */
export class ParsedSources {
  readonly project: Project;
  readonly #strings = new Map<string, SourceBlock[]>();
  readonly #modules = new Map<string, Scope | undefined>();

  readonly #predicates = new WeakMap<Edition, Map<string, Predicate[]>>();

  constructor(project: Project) {
    this.project = project;
  }

  /** A string is indented with its code, so its indentation does not count. */
  blocks(text: string): SourceBlock[] {
    return memoize(this.#strings, text, () => parseMarkdown(text.replace(/^[ \t]+/gm, ""), "").blocks);
  }

  module(file: string): Scope | undefined {
    return memoize(this.#modules, file, () => {
      const source = this.project.modules.sources.get(file);
      return source && moduleScope(source, (imported) => this.module(imported));
    });
  }

  /** Those that the file which exports a rule reaches. */
  predicates(edition: Edition, id: string): Predicate[] {
    const file = edition.definitions.get(id)?.file;
    const scope = file === undefined ? undefined : this.module(file);
    if (file === undefined || !scope) return [];
    const byFile = memoize(this.#predicates, edition, () => new Map());
    return memoize(byFile, file, () => predicatesIn(scope, edition.selection.isOn));
  }
}
