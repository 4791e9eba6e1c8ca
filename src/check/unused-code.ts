// Changes in a constant or function whose every use another change deletes.
import type { Node } from "oxc-parser";
import type { Cids } from "../document/nodes.ts";
import { type Binding, bindingOf, isFunction, type Scope, scopeInside } from "../edition/digest/code/scopes.ts";
import { switchOf } from "../edition/digest/code/switches.ts";
import type { ParsedSources } from "../edition/digest/parsed-sources.ts";
import { bare, childrenOf } from "../project/modules/syntax.ts";
import { addTo } from "../support/collections.ts";

interface Use {
  /** The constant or function in whose code it stands. */
  readonly holder: Binding | undefined;
  /** The change that has it on its `was` side. */
  readonly deletion: Cids | undefined;
}

/** Without the names that it declares, and those of keys. */
function expressionsIn(node: Node): Node[] {
  if (node.type === "ImportDeclaration") return [];
  const isPlain = "computed" in node && !node.computed;
  if (isPlain && node.type === "Property") return [node.value];
  if (isPlain && node.type === "MemberExpression") return [node.object];
  return childrenOf(node).filter((child) => !("id" in node && child === node.id));
}

const PLAIN_VALUES = ["Literal", "TemplateLiteral", "UnaryExpression", "BinaryExpression", "ObjectExpression"];

function mayBeDefinition(written: Node | undefined, scope: Scope): boolean {
  if (!written) return false;
  const node = bare(written);
  const change = switchOf(node, scope.module);
  if (change) return mayBeDefinition(change.was, scope) || mayBeDefinition(change.now, scope);
  return !isFunction(node) && !PLAIN_VALUES.includes(node.type);
}

/** An exported definition prints without any use in code. */
const mayPrint = ({ isExported, value, scope }: Binding): boolean => isExported && mayBeDefinition(value, scope);

/** The uses of the names that files declare at their top level. */
export class Uses {
  readonly #sources: ParsedSources;
  readonly #uses = new Map<Binding, Use[]>();
  readonly #readFiles = new Set<string>();

  constructor(sources: ParsedSources) {
    this.#sources = sources;
  }

  /** The deletions that between them cover every use of the code at an offset. Empty if a use stays, or there is none. */
  deletionsAt(file: string, offset: number): Cids[] {
    const bindings = [...(this.#sources.module(file)?.bindings.values() ?? [])];
    const holder = bindings.find(
      ({ value, isConstant }) => isConstant && value && value.start <= offset && offset < value.end,
    );
    if (!holder || mayPrint(holder)) return [];
    for (const importer of this.#sources.project.modules.withImporters([file])) this.#read(importer);
    return this.#deletions(holder, new Set()) ?? [];
  }

  #deletions(binding: Binding | undefined, seen: Set<Binding>): Cids[] | undefined {
    if (!binding || mayPrint(binding)) return undefined;
    if (seen.has(binding)) return [];
    seen.add(binding);
    const all = (this.#uses.get(binding) ?? []).map(({ holder, deletion }) =>
      deletion ? [deletion] : this.#deletions(holder, seen),
    );
    return all.includes(undefined) ? undefined : all.flatMap((deletions) => deletions ?? []);
  }

  #read(file: string): void {
    const top = this.#readFiles.has(file) ? undefined : this.#sources.module(file);
    if (!top) return;
    this.#readFiles.add(file);
    const holders = new Map(
      [...top.bindings.values()].filter(({ isConstant }) => isConstant).map((one) => [one.value, one]),
    );
    const visit = (node: Node, scope: Scope, around: Use): void => {
      const use = holders.has(node) ? { ...around, holder: holders.get(node) } : around;
      const binding = bindingOf(node, scope);
      if (binding) addTo(this.#uses, binding, use);
      const [change, inside] = [switchOf(node, scope.module), scopeInside(node, scope)];
      if (change?.was) visit(change.was, scope, { ...use, deletion: use.deletion ?? change.cids });
      for (const child of change ? [change.now ?? []].flat() : expressionsIn(node)) visit(child, inside, use);
    };
    visit(top.module.program, top, { holder: undefined, deletion: undefined });
  }
}
