import { isDefinition } from "../../define/api.ts";
import type { Definition } from "../../define/model.ts";
import { errorAt, type Finding, findingKey, type Place, placeText } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import { once } from "../../support/memoize.ts";
import { Evaluation, type IsOn } from "./evaluation.ts";
import type { Modules } from "./modules.ts";

export interface PlacedDefinition {
  readonly definition: Definition;
  /** The file that exports it. */
  readonly file: string;
  readonly at: Place;
}

interface Origin {
  readonly base: Definitions;
  readonly dirty: ReadonlySet<string>;
}

/** What one export defines. */
export function definitionsIn(value: unknown): Definition[] {
  if (isDefinition(value)) return "rules" in value ? [value, ...value.rules] : [value];
  return Array.isArray(value) && isDefinition(value[0]) ? value.flatMap(definitionsIn) : [];
}

/** A function that several layouts call makes the same rule once for each. */
function isSame(a: Definition, b: Definition): boolean {
  return a === b || (a.kind === "rule" && b.kind === "rule" && a.text === b.text);
}

/** The definitions of one edition, by id. */
export class Definitions {
  readonly #modules: Modules;
  readonly #evaluation: Evaluation;
  readonly #origin: Origin | undefined;
  /** The definitions of the files that ran again for this edition. An id has one entry for each export. */
  readonly #own = new Map<string, PlacedDefinition[]>();
  readonly #idsByFile = new Map<string, string[]>();
  readonly #failed = new Set<string>();
  readonly #findingsByFile = new Map<string, Finding[]>();

  constructor(modules: Modules, isOn: IsOn, origin?: Origin) {
    this.#modules = modules;
    this.#origin = origin;
    this.#evaluation = new Evaluation(modules, isOn, origin && { base: origin.base.#evaluation, dirty: origin.dirty });
    const files = origin ? [...origin.dirty].filter((name) => modules.isEntry(name)) : modules.entries;
    modules.supervisor.watch(() => {
      for (const file of files) this.#collect(file);
    });
    for (const file of origin?.dirty ?? modules.sources.keys()) this.#findRepeatedKeys(file);
    for (const id of this.#own.keys()) this.#findDuplicates(id);
  }

  /** The definitions after switching changes that name these CIDs. Only the files that this affects run again. */
  switched(cids: Cids, isOn: IsOn): Definitions {
    const flipped = this.#modules.calls(cids).filter((call) => isOn(call.cids) !== this.#evaluation.isOn(call.cids));
    const dirty = this.#modules.withImporters(flipped.map((call) => call.file));
    return dirty.size === 0 ? this : new Definitions(this.#modules, isOn, { base: this, dirty });
  }

  get(id: string): PlacedDefinition | undefined {
    const entries = this.#entries(id);
    return entries.find(({ file, at }) => file === at.file) ?? entries[0];
  }

  /** In the order of the files, and by export name within one. */
  get all(): ReadonlyMap<string, PlacedDefinition> {
    return this.#all();
  }

  get findings(): readonly Finding[] {
    return this.#findings();
  }

  /** Whether the id is missing because its file failed, which is a finding already. */
  failed(id: string): boolean {
    const file = this.#modules.declaration(id)?.at.file;
    const isBroken = (name: string): boolean => this.#ownerOf(name).#failed.has(name);
    return file === undefined ? this.#modules.entries.some(isBroken) : isBroken(file);
  }

  fieldPlace(id: string, key: string): Place | undefined {
    const placed = this.get(id);
    const fields = this.#modules.declaration(id, placed?.at.file)?.fields;
    return fields?.findLast((field) => field.key === key.split(".")[0])?.at ?? placed?.at;
  }

  /** The ids whose definitions the two editions do not share, and which may therefore differ. */
  changedFrom(other: Definitions): string[] {
    if (other === this) return [];
    if (other.#origin?.base === this) return other.changedFrom(this);
    const dirty = this.#origin?.base === other ? [...this.#origin.dirty] : this.#modules.entries;
    const otherFiles = this.#modules === other.#modules ? dirty : other.#modules.entries;
    const ids = new Set([
      ...dirty.flatMap((file) => this.idsIn(file)),
      ...otherFiles.flatMap((file) => other.idsIn(file)),
    ]);
    return [...ids].filter((id) => this.get(id)?.definition !== other.get(id)?.definition);
  }

  readonly #all = once(() => {
    const ids = this.#modules.entries.flatMap((file) => this.idsIn(file));
    return new Map(ids.flatMap((id) => [this.get(id) ?? []].flat().map((placed) => [id, placed] as const)));
  });

  readonly #findings = once((): Finding[] => {
    const inherited = this.#origin ? this.#origin.base.#filesWithFindings() : [];
    const files = new Set([...inherited, ...this.#findingsByFile.keys()]);
    const all = [...files].flatMap((file) => this.#ownerOf(file).#findingsByFile.get(file) ?? []);
    return uniqueBy(all, findingKey);
  });

  #filesWithFindings(): string[] {
    return [...(this.#origin ? this.#origin.base.#filesWithFindings() : []), ...this.#findingsByFile.keys()];
  }

  #ownerOf(file: string): Definitions {
    return this.#origin && !this.#origin.dirty.has(file) ? this.#origin.base.#ownerOf(file) : this;
  }

  /** The ids of the definitions that the file exports. */
  idsIn(file: string): string[] {
    return this.#ownerOf(file).#idsByFile.get(file) ?? [];
  }

  #entries(id: string): PlacedDefinition[] {
    const own = this.#own.get(id) ?? [];
    if (!this.#origin) return own;
    const { base, dirty } = this.#origin;
    return [...base.#entries(id).filter(({ file }) => !dirty.has(file)), ...own];
  }

  #collect(file: string): void {
    const loaded = this.#evaluation.load(file);
    if ("findings" in loaded) {
      this.#failed.add(file);
      this.#findingsByFile.set(file, loaded.findings);
      return;
    }
    for (const [name, value] of Object.entries(loaded.exports)) {
      for (const definition of definitionsIn(value)) {
        const at = this.#modules.placeOfExport(file, name, definition.id);
        addTo(this.#own, definition.id, { definition, file, at });
        addTo(this.#idsByFile, file, definition.id);
      }
    }
  }

  #findRepeatedKeys(file: string): void {
    for (const { key, at, firstLine, when } of this.#modules.sources.get(file)?.repeatedKeys ?? []) {
      if (!when.every(({ cids, on }) => this.#evaluation.isOn(cids) === on)) continue;
      const message = `The key "${key}" overwrites the one on line ${firstLine}. Give it another name, or move that one into "was".`;
      addTo(
        this.#findingsByFile,
        file,
        errorAt("duplicate-key", message, at, [...new Set(when.flatMap(({ cids }) => cids))]),
      );
    }
  }

  #findDuplicates(id: string): void {
    const [first, ...others] = this.#entries(id);
    const second = first && others.find(({ definition }) => !isSame(definition, first.definition));
    if (!second) return;
    const message = `The id "${id}" is also that of the ${first.definition.kind} at ${placeText(first.at)}.`;
    addTo(this.#findingsByFile, second.file, errorAt("duplicate-id", message, second.at));
  }
}
