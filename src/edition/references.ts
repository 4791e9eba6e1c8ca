import { figureId, plainId } from "../document/figure-ids.ts";
import { errorAt, type Finding } from "../document/findings.ts";
import { isMidSentence, numberLabel } from "../document/labels.ts";
import type { Block, Inline, Reference } from "../document/nodes.ts";
import { eachBranch, type TreeNode, walk } from "../document/walk.ts";
import { pinpoint } from "../project/pinpoint.ts";
import { didYouMean } from "../support/suggest.ts";
import { isPlainRow } from "./expand/plain.ts";
import { tidy } from "./expand/tidy.ts";
import type { Edition, Target } from "./model.ts";
import type { Provenance } from "./provenance.ts";

export type Targets = Pick<ReadonlyMap<string, Target>, "get" | "keys">;

const text = (value: string): Inline => ({ type: "text", value });

class Resolver {
  readonly findings: Finding[] = [];
  readonly #edition: Edition;
  readonly #targets: Targets;
  readonly #format: readonly string[];
  readonly #provenance: Map<TreeNode, Provenance> | undefined;

  constructor(edition: Edition, targets: Targets, provenance: Map<TreeNode, Provenance> | undefined) {
    this.#provenance = provenance;
    this.#edition = edition;
    this.#targets = targets;
    this.#format = edition.project.style.formats.reference.split(/(\{number\}|\{title\})/).filter(Boolean);
  }

  /** Fills the references of one line. A number part is followed by its title part, unless it is short. */
  fill(line: readonly Inline[]): Inline[] {
    return line.flatMap((node, index): Inline | Inline[] => {
      if (node.type !== "reference") return node;
      if (node.part === "title") return [];
      const next = line[index + 1];
      const before = line[index - 1];
      const isSmall =
        this.#edition.project.style.formats.smallLabels &&
        before !== undefined &&
        (before.type !== "text" || isMidSentence(before.value));
      const parts = this.#parts(node, next?.type === "reference" && next.part === "title", isSmall);
      const filled = node.origin ? parts.map((part) => ({ ...part, origin: node.origin })) : parts;
      const source = this.#provenance?.get(node);
      if (source) for (const part of filled) this.#provenance?.set(part, source);
      return filled;
    });
  }

  #find(name: string): Target | undefined {
    const exact = this.#targets.get(name);
    if (exact) return exact;
    const id = plainId(name);
    const fits = (target: Target | undefined): Target | undefined =>
      id === name || target?.kind === "figure" ? target : undefined;
    return this.#targets.get(figureId(id)) ?? fits(this.#targets.get(id) ?? this.#baseline(id));
  }

  #baseline(id: string): Target | undefined {
    const { baseline = {} } = this.#edition.project.config;
    const target = Object.hasOwn(baseline, id) ? baseline[id] : undefined;
    if (!target) return undefined;
    return {
      id,
      kind: target.kind ?? "clause",
      number: target.number,
      title: target.title ? [text(target.title)] : [],
    };
  }

  #label({ kind, number }: Target): string {
    return numberLabel(kind, number, this.#edition.project.style);
  }

  /** A title as it is quoted: without tags, notes and links, and with its own references as bare numbers. */
  #quoted(title: readonly Inline[]): Inline[] {
    return title.flatMap((node): Inline | Inline[] => {
      if (node.type === "tag" || node.type === "footnote" || node.type === "image") return [];
      if (node.type === "link") return this.#quoted(node.children);
      if (node.type !== "reference")
        return "children" in node ? { ...node, children: this.#quoted(node.children) } : { ...node };
      const target = this.#find(node.target);
      return target && node.part === "number" ? text(this.#label(target)) : [];
    });
  }

  #parts(reference: Reference, withTitle: boolean, isSmall: boolean): Inline[] {
    const target = this.#find(reference.target);
    if (!target) return this.#broken(reference);
    const part = (name: Reference["part"], children: Inline[]): Inline => ({
      ...reference,
      target: target.id,
      part: name,
      children,
    });
    const label = this.#label(target);
    const number = part("number", [text(isSmall ? label.replace(/^\S+ /, (word) => word.toLowerCase()) : label)]);
    const title = tidy(this.#quoted(target.title));
    if (target.number === "" && title.length > 0) return [part("title", title)];
    if (!withTitle || title.length === 0) return [number];
    return this.#format.map((piece) =>
      piece === "{number}" ? number : piece === "{title}" ? part("title", title) : text(piece),
    );
  }

  #broken({ target, at, origin }: Reference): Inline[] {
    const { project, selection, definitions } = this.#edition;
    const id = plainId(target);
    if (!definitions.failed(id)) {
      const known = [...this.#targets.keys(), ...Object.keys(project.config.baseline ?? {})].map(plainId);
      const hint = definitions.get(id)
        ? " It is defined, but no clause prints that."
        : didYouMean(
            id,
            known.filter((name) => name !== id),
          );
      const message = `${selection.label} has no ${id === target ? "clause, table, figure or equation" : "figure"} "${id}" to refer to.${hint}`;
      const place = at?.file.endsWith("ts") ? pinpoint(project.files, at, `:ref[${id}]`) : at;
      this.findings.push(errorAt("broken-reference", message, place, origin));
    }
    return [text(`[${id}]`)];
  }

  /** Takes the titles before any is filled, so that a quoted title is the same wherever it is quoted. */
  fillAll(blocks: readonly Block[]): void {
    const lines: Inline[][] = [];
    const note = (line: Inline[]): void => {
      if (line.some(isReference)) lines.push(line);
    };
    const branches = { line: note, span: note, blocks: () => {} };
    walk(blocks, (node) => {
      if (node.type === "text" || node.type === "reference" || (node.type === "tableRow" && isPlainRow(node)))
        return false;
      eachBranch(node, branches);
      return true;
    });
    const filled = lines.map((line) => [line, this.fill(line)] as const);
    for (const [line, nodes] of filled) {
      line.length = 0;
      for (const node of nodes) line.push(node);
    }
  }
}

const isReference = (node: TreeNode): boolean => node.type === "reference";

/** Gives each reference its number and title, in place. */
export function resolveReferences(
  blocks: readonly Block[],
  edition: Edition,
  targets: Targets,
  provenance?: Map<TreeNode, Provenance>,
): Finding[] {
  const resolver = new Resolver(edition, targets, provenance);
  resolver.fillAll(blocks);
  return resolver.findings;
}
