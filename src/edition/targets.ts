import type { ProjectConfig } from "../define/config.ts";
import { plainId } from "../document/figure-ids.ts";
import { errorAt, type Finding, placeText } from "../document/findings.ts";
import { numberLabel } from "../document/labels.ts";
import type { Block, Equation, Figure, Heading, Numbered, Table, TargetKind } from "../document/nodes.ts";
import { walk } from "../document/walk.ts";
import { isPlainRow } from "./expand/plain.ts";
import type { Draft, Edition, Target } from "./model.ts";
import { Counter } from "./numbering.ts";

type Numberable = Heading | Table | Figure | Equation;

/** A node that can be referred to, with the object that holds its number. */
interface Anchor {
  readonly id: string;
  readonly kind: TargetKind;
  readonly node: Numberable;
  readonly holder: Numbered & Pick<Heading, "children">;
}

const KINDS = { heading: "clause", table: "table", figure: "figure", math: "equation" } as const;

function anchorsIn(blocks: readonly Block[]): Anchor[] {
  const anchors: Anchor[] = [];
  walk(blocks, (node) => {
    if (node.type === "heading" || node.type === "math" || node.type === "table" || node.type === "figure") {
      const holder = node.type === "heading" || node.type === "math" ? node : node.caption;
      if (holder && node.id) anchors.push({ id: node.id, kind: KINDS[node.type], node, holder });
    }
    return node.type === "tableRow" ? !isPlainRow(node) : node.type !== "paragraph" && node.type !== "bitFigure";
  });
  return anchors;
}

const titleOf = ({ kind, holder }: Anchor): Target["title"] => (kind === "equation" ? [] : holder.children);

export function pinsOf({ drafts }: ProjectConfig, draft: string): Map<string, string> {
  const pins = new Map<string, string>();
  for (const { numbers = {} } of drafts.slice(0, drafts.findIndex(({ name }) => name === draft) + 1)) {
    for (const [id, number] of Object.entries(numbers)) {
      if (number === null) pins.delete(id);
      else pins.set(id, number);
    }
  }
  return pins;
}

function placedAt({ at }: Target): string {
  return at ? ` at ${placeText(at)}` : "";
}

/** Counts the numbers of an edition's blocks, and writes them into the nodes. */
export function numberBlocks(
  blocks: readonly Block[],
  { project, selection }: Edition,
  findings: Finding[],
): Map<string, Target> {
  const anchors = anchorsIn(blocks);
  const ids = new Set(anchors.map(({ id }) => id));
  const pins = pinsOf(project.config, selection.draft);
  const counter = new Counter(project.style);
  const targets = new Map<string, Target>();
  const byLabel = new Map<string, Target>();
  const headings: Heading[] = [];
  for (const anchor of anchors) {
    const { id, kind, node, holder } = anchor;
    // A layout that prints no table is known by its figure.
    const written = plainId(id);
    const pin = pins.get(id) ?? (ids.has(written) ? undefined : pins.get(written));
    if (node.type === "heading") while ((headings.at(-1)?.depth ?? 0) >= node.depth) headings.pop();
    if (kind !== "clause") holder.number = counter.caption(kind, pin);
    else if (node.type === "heading" && node.number)
      node.number = counter.heading({ depth: node.depth, annex: node.annex, lettered: node.lettered, pin });
    if (node.type === "heading" && /^[A-Z]+$/.test(node.number)) node.annex ??= "";
    const target: Target = {
      id,
      kind,
      number: holder.number,
      title: titleOf(anchor),
      clause: headings.at(-1)?.id,
      at: node.at,
    };
    if (node.type === "heading") headings.push(node);

    const label = numberLabel(kind, target.number, project.style);
    const [sameId, sameNumber] = [targets.get(id), target.number ? byLabel.get(label) : undefined];
    if (sameId) {
      const message = `In ${selection.label} the id "${written}" is also that of the ${sameId.kind}${placedAt(sameId)}.`;
      findings.push(errorAt("duplicate-id", message, node.at, node.origin));
    } else if (sameNumber) {
      const message = `In ${selection.label} this ${kind} and the one${placedAt(sameNumber)} are both ${label}. Mend "numbers" in the config.`;
      findings.push(errorAt("duplicate-number", message, node.at, node.origin));
    }
    if (!sameId) targets.set(id, target);
    byLabel.set(label, target);
  }
  return targets;
}

/** Numbers a passage as a draft does. What the draft lacks stays without a number. */
export function borrowNumbers(blocks: readonly Block[], known: ReadonlyMap<string, Target>): Map<string, Target> {
  const targets = new Map<string, Target>();
  for (const anchor of anchorsIn(blocks)) {
    const { id, kind, node, holder } = anchor;
    holder.number = known.get(id)?.number ?? "";
    if (node.type === "heading" && /^[A-Z]+$/.test(node.number)) node.annex ??= "";
    targets.set(id, { id, kind, number: holder.number, title: titleOf(anchor), at: node.at });
  }
  return targets;
}

/** By its printed number: `Table 9-4`, `Annex Z`, or `9.4.2` with or without the word "clause". A bare number is first a clause's. */
export function targetNamed(name: string, { targets, document }: Draft): Target | undefined {
  const folded = (label: string): string =>
    label
      .toLowerCase()
      .replace(/^(?:sub-?)?(?:clause|section)|[\s()]|\.$/g, "")
      .replace(/[‐-–]/g, "-");
  const wanted = folded(name);
  const numbered = [...targets.values()].filter(({ number }) => number !== "");
  return (
    numbered.find(({ kind, number }) => folded(numberLabel(kind, number, document.style)) === wanted) ??
    numbered.find(({ number }) => folded(number) === wanted)
  );
}

/** Whether the target `id` is `outer`, or stands in it. */
export function isWithin(id: string | undefined, outer: string, targets: ReadonlyMap<string, Target>): boolean {
  return id !== undefined && (id === outer || isWithin(targets.get(id)?.clause, outer, targets));
}
