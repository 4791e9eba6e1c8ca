// How a move names a block that has an id, or a heading that has none: `#status`, `#frames/title.general`.
// The id that such a heading gets is of no use here, since it changes with each edit of its title or of an equal one.
import { figureId } from "../../document/figure-ids.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import type { SourceNode } from "../../document/walk-source.ts";
import { memoize, once } from "../../support/memoize.ts";
import type { FlowBlock } from "./flow.ts";
import { type Matches, matchesOf, openingOf } from "./match.ts";
import { type Unit, unitsIn } from "./units.ts";

const TITLE = "title.";

function typedId(node: SourceNode): string | undefined {
  if (node.type === "embed") return node.view === "figure" ? figureId(node.id) : node.id;
  const id = node.type !== "ref" && "id" in node ? node.id : undefined;
  return id === undefined || isImplicitId(id) ? undefined : id;
}

/** Undefined for a unit that is no heading. */
export const depthOfUnit = ({ nodes }: Unit): number | undefined =>
  nodes.findLast((node) => node.type === "heading")?.depth;

export class Names {
  readonly flow: readonly FlowBlock[];
  readonly #found = new Map<string, Matches>();

  readonly #units = once(() =>
    unitsIn(
      this.flow.filter(({ node }) => node.type === "heading" || typedId(node) !== undefined),
      "block",
    ),
  );

  readonly #headings = once(() => this.#units().filter((unit) => depthOfUnit(unit) !== undefined));

  constructor(flow: readonly FlowBlock[]) {
    this.flow = flow;
  }

  /** `name` has no `#`. Each step of a path lies under the heading of the step before it. */
  find(name: string): Matches {
    return memoize(this.#found, name, () => {
      const slash = name.lastIndexOf("/");
      const step = name.slice(slash + 1);
      const above = slash < 0 ? undefined : this.find(name.slice(0, slash));
      const [parent, second] = above?.units ?? [];
      if (above && (!parent || second)) return above;
      if (!step.startsWith(TITLE))
        return {
          units: this.#units().filter(({ nodes }) => nodes.some((node) => typedId(node) === step)),
          exact: true,
        };
      const { units, exact } = matchesOf(step.slice(TITLE.length), this.#under(parent));
      const highest = Math.min(...units.flatMap((unit) => depthOfUnit(unit) ?? []));
      const nearest = parent ? units.filter((unit) => depthOfUnit(unit) === highest) : units;
      return { units: nearest, exact: exact && above?.exact !== false };
    });
  }

  /** Undefined if it has no id and is no heading, or if a heading beside it has the same title. */
  nameOf(block: FlowBlock): string | undefined {
    const unit = this.#units().find(({ nodes }) => nodes.includes(block.node));
    const [id] = unit?.nodes.flatMap((node) => typedId(node) ?? []) ?? [];
    const depth = unit && depthOfUnit(unit);
    if (!unit || depth === undefined || id !== undefined) return id;
    const step = (words: string): string => TITLE + words.toLowerCase().replaceAll(" ", "-");
    const nameAfter = (prefix: string): string | undefined => {
      const words = openingOf(unit, (tried) => this.find(prefix + step(tried)));
      return words && prefix + step(words);
    };
    const parent = this.#headings().findLast(
      (other) => other.first.index < block.index && (depthOfUnit(other) ?? depth) < depth,
    );
    const above = once(() => parent && this.nameOf(parent.first));
    return nameAfter("") ?? (above() && nameAfter(`${above()}/`));
  }

  #under(parent: Unit | undefined): readonly Unit[] {
    const depth = parent && depthOfUnit(parent);
    if (!parent || depth === undefined) return parent ? [] : this.#headings();
    const later = this.#headings().filter(({ first }) => first.index > parent.last.index);
    const end = later.findIndex((unit) => unit.markers.length === 0 && (depthOfUnit(unit) ?? depth) <= depth);
    return end < 0 ? later : later.slice(0, end);
  }
}
