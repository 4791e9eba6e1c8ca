// The TypeScript of a definition, as one edition runs it.
import type { CallExpression, Node, ObjectExpression, Program } from "oxc-parser";
import { normalMarkerCid } from "../../define/cid-form.ts";
import { cidsText, namedCids } from "../../document/changes.ts";
import { gapBefore, insertBefore, itemsOf, pastComma, removeItems } from "../../edit/markers/code/lists.ts";
import { declarationIn, importsOf } from "../../edit/markers/code/names.ts";
import { lineEnd, type Splice } from "../../edit/splices.ts";
import { decoded } from "../../edit/text.ts";
import {
  bare,
  childrenOf,
  cidCallTest,
  isNamed,
  keyOf,
  literalOf,
  objectOf,
  parseProgram,
  propertyOf,
} from "../../project/modules/syntax.ts";
import { areRivals } from "../../project/rivals.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import type { Placing } from "../place/context.ts";
import { cannotPlace, type FileSplice } from "../place/placement.ts";

/** A property or an element, wherever `...cid()` has put it. */
export interface Member {
  readonly node: Node;
  readonly list: Node;
  /** The spread around it, if there is one. */
  readonly outer?: Member;
  /** The proposals that would take it away. */
  readonly proposals: readonly (readonly string[])[];
}

/** It gathers the splices of one file. */
export class Code {
  readonly file: string;
  readonly text: string;
  readonly #program: Program;
  readonly #isCid: (node: Node) => node is CallExpression;
  readonly #placing: Placing;
  readonly #splices: Splice[] = [];
  readonly #removed = new Map<Node, Node[]>();
  readonly #needed = new Set<string>();

  constructor(file: string, placing: Placing) {
    this.file = file;
    this.text = decoded(placing.matching.draft.edition.project.files.read(file));
    this.#program = parseProgram(file, this.text);
    this.#isCid = cidCallTest(this.#program);
    this.#placing = placing;
  }

  /** The options of the definition with this id. */
  options(id: string, within: Node = this.#program): ObjectExpression | undefined {
    const object = objectOf(within);
    if (object && literalOf(propertyOf(object, "id")) === id) return object;
    return childrenOf(within).reduce<ObjectExpression | undefined>(
      (found, child) => found ?? this.options(id, child),
      undefined,
    );
  }

  /** The value of a constant of this file. */
  constant(name: string): Node | undefined {
    const declared = this.#program.body
      .map(declarationIn)
      .flatMap((one) => (one.type === "VariableDeclaration" ? one.declarations : []));
    return declared.find(({ id }) => isNamed(id, name))?.init ?? undefined;
  }

  /** Where a name of this file comes from: the module as it is typed, and the name there. */
  imported(name: string): { from: string; name: string } | undefined {
    for (const { source, specifiers } of importsOf(this.#program)) {
      const found = specifiers.find(({ local }) => local.name === name);
      if (found?.type === "ImportSpecifier" && found.imported.type === "Identifier")
        return { from: source.value, name: found.imported.name };
    }
    return undefined;
  }

  #side(call: CallExpression): { side: Node | undefined; proposal: string[][] } {
    const { project, selection } = this.#placing.matching.draft.edition;
    const [first, sides] = call.arguments;
    const written = (itemsOf(first) ?? [first]).flatMap((one) => normalMarkerCid(literalOf(one) ?? "") ?? []);
    const cids = written.flatMap((cid) => namedCids(cid, project.config.changes));
    const isOn = selection.isOn(cids);
    return { side: propertyOf(objectOf(sides), isOn ? "now" : "was"), proposal: isOn ? [] : [cids] };
  }

  #checkMeets(proposals: Member["proposals"]): void {
    const other = proposals.find((cids) => !areRivals(cids, this.#placing.cids));
    if (other) cannotPlace(`It meets the change that ${cidsText(other)} proposes in ${this.file}.`);
  }

  /** The side of each `cid()` that the edition runs. With `toEdit`, another proposal's is refused. */
  value(node: Node | undefined, toEdit = false): Node | undefined {
    const value = node && bare(node);
    if (!value || !this.#isCid(value)) return value;
    const { side, proposal } = this.#side(value);
    if (toEdit) this.#checkMeets(proposal);
    return this.value(side, toEdit);
  }

  members(list: Node | undefined, outer?: Member, proposals: Member["proposals"] = []): Member[] {
    return (itemsOf(list) ?? []).flatMap((node): Member[] => {
      const member = { node, list: list as Node, outer, proposals };
      const spread = node.type === "SpreadElement" ? bare(node.argument) : undefined;
      if (!spread || !this.#isCid(spread)) return [member];
      const { side, proposal } = this.#side(spread);
      return this.members(this.value(side), member, [...proposals, ...proposal]);
    });
  }

  member(object: Node | undefined, key: string): Member | undefined {
    return this.members(object).findLast(({ node }) => keyOf(node) === key);
  }

  /** The value of a property, or an element itself. */
  valueOf(member: Member | undefined, toEdit = false): Node | undefined {
    if (member && toEdit) this.#checkMeets(member.proposals);
    return this.value(member?.node.type === "Property" ? member.node.value : member?.node, toEdit);
  }

  replace({ start, end }: Pick<Node, "start" | "end">, text: string): void {
    this.#splices.push({ start, end, text });
  }

  remove(member: Member): void {
    this.#checkMeets(member.proposals);
    if (!this.#removed.get(member.list)?.includes(member.node)) addTo(this.#removed, member.list, member.node);
  }

  /** Outside the `...cid()` around the member, if it stands at that end of it. */
  insert(entry: string, side: "after" | "before", member: Member): void {
    const { node, list, outer } = member;
    if (outer && itemsOf(list)?.at(side === "after" ? -1 : 0) === node) {
      this.insert(entry, side, outer);
      return;
    }
    this.#checkMeets(member.proposals);
    const [comma, gap] = [pastComma(this.text, node.end), gapBefore(this.text, node.start)];
    const end = lineEnd(this.text, comma);
    const endsLine = comma > node.end && gap !== " " && /^\s*(?:\/\/.*)?$/.test(this.text.slice(comma, end));
    if (side === "before") this.#splices.push(insertBefore(this.text, node, [entry]));
    else if (endsLine) this.replace({ start: end, end }, `${gap}${entry},`);
    else this.replace({ start: node.end, end: node.end }, `,${gap}${entry}`);
  }

  /** How this file calls a function of the authoring API. It is imported if need be. */
  callee(name: string): string {
    const specifiers = this.#imports().flatMap(({ specifiers: own }) => own);
    const named = specifiers.find((one) => one.type === "ImportSpecifier" && isNamed(one.imported, name));
    const namespace = specifiers.find(({ type }) => type === "ImportNamespaceSpecifier");
    if (!named && !namespace) this.#needed.add(name);
    return named?.local.name ?? (namespace ? `${namespace.local.name}.${name}` : name);
  }

  #imports(): ReturnType<typeof importsOf> {
    return importsOf(this.#program).filter(
      ({ source, importKind }) => source.value === "draftwright" && importKind !== "type",
    );
  }

  #importSplices(): Splice[] {
    const named = this.#imports()[0]?.specifiers ?? [];
    return [...this.#needed].sort().map((name) => {
      const [next, last] = [named.find(({ local }) => local.name > name), named.at(-1)];
      if (next) return insertBefore(this.text, next, [name]);
      return last
        ? { start: last.end, end: last.end, text: `,${gapBefore(this.text, last.start)}${name}` }
        : { start: 0, end: 0, text: `import { ${name} } from "draftwright";\n` };
    });
  }

  get splices(): FileSplice[] {
    const removals = [...this.#removed].flatMap(([list, gone]) =>
      removeItems(this.text, list, itemsOf(list) ?? [], (item) => gone.includes(item)),
    );
    return [...this.#splices, ...removals, ...this.#importSplices()].map((splice) => ({ ...splice, file: this.file }));
  }
}

/** The files that one placement edits. */
export class Codes {
  readonly placing: Placing;
  readonly #files = new Map<string, Code>();

  constructor(placing: Placing) {
    this.placing = placing;
  }

  file(name: string): Code {
    return memoize(this.#files, name, () => new Code(name, this.placing));
  }

  /** The file that states a definition, and its options there. */
  of(id: string): { code: Code; options: ObjectExpression } {
    const file = this.placing.matching.draft.edition.definitions.get(id)?.at.file ?? "";
    const code = this.file(file);
    return { code, options: code.options(id) ?? cannotPlace(`Code makes the definition "${id}". Edit ${file}.`) };
  }

  get splices(): FileSplice[] {
    return [...this.#files.values()].flatMap(({ splices }) => splices);
  }
}
