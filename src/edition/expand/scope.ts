import { errorAt, type Finding, type Place } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Embed, Marker } from "../../document/source-nodes.ts";
import type { TreeNode } from "../../document/walk.ts";
import type { SourceNode } from "../../document/walk-source.ts";
import type { ParsedStrings } from "../../project/parsed-strings.ts";
import { pinpoint } from "../../project/pinpoint.ts";
import type { Edition, Tagger, Use } from "../model.ts";
import type { Provenance } from "../provenance.ts";

/** What expanding gathers beside the tree. */
export interface Gathered {
  readonly findings: Finding[];
  readonly uses: Use[];
  readonly assets: Map<string, Uint8Array>;
  /** The destinations that have printed their text, by the key of the move. */
  readonly moves: Map<string, Marker>;
  /** The id of the last heading. */
  clause?: string;
}

/** What expanding needs to note where each node comes from. */
export interface Tracing {
  readonly provenance: Map<TreeNode, Provenance>;
  /** The string that each node of a definition's text was read from. */
  readonly strings: Map<SourceNode, string>;
  /** With ranges, unlike the project's. */
  readonly parsed: ParsedStrings;
  readonly file: string;
  readonly embed?: Embed;
}

/** Where in the sources the expansion stands. */
export interface Scope {
  readonly edition: Edition;
  readonly tagger: Tagger | undefined;
  readonly gathered: Gathered;
  /** The CIDs of the markers around here. */
  readonly origin?: Cids;
  /** Inside the text of a definition: its place, as places in a string of its own say nothing. */
  readonly definedAt?: Place;
  /** The definitions being printed, outermost first. */
  readonly printing: readonly string[];
  /** Absent in an ordinary build. */
  readonly tracing?: Tracing;
}

export const nothingGathered = (): Gathered => ({ findings: [], uses: [], assets: new Map(), moves: new Map() });

export function stands({ kind, cids }: Marker, { edition }: Scope): boolean {
  return edition.selection.isOn(cids) === (kind === "ins");
}

/** The CIDs to tag for these markers: those of the changes that are on, as far as the text is reached. */
export function tagsOf(markers: readonly Marker[], scope: Scope): Cids {
  if (!scope.tagger) return [];
  const stop = markers.findIndex((marker) => !stands(marker, scope));
  const reached = stop < 0 ? markers : markers.slice(0, stop + 1);
  // What an insertion that is off would hold is not there to be changed, and moved text takes its tags along.
  if (markers[stop]?.kind === "ins" || markers[stop]?.move) return [];
  return reached.flatMap(({ cids }) => (scope.edition.selection.isOn(cids) ? cids : []));
}

export function inside(scope: Scope, markers: readonly Marker[]): Scope {
  if (markers.length === 0) return scope;
  const origin = [...new Set([...(scope.origin ?? []), ...markers.flatMap(({ cids }) => cids)])];
  return typedIn({ ...scope, origin }, markers.findLast(({ movedFrom }) => movedFrom)?.movedFrom);
}

/** Moved text is typed in another file than the one that prints it. */
export function typedIn(scope: Scope, file: string | undefined): Scope {
  const { tracing, definedAt } = scope;
  return tracing && !definedAt && file && file !== tracing.file ? { ...scope, tracing: { ...tracing, file } } : scope;
}

/** Adds the bookkeeping that a node has, and no empty key. */
export function sourced<Node extends { at?: Place; origin?: Cids }>(node: Node, scope: Scope, at?: Place): Node {
  const place = scope.definedAt ?? at;
  if (place) node.at = place;
  if (scope.origin) node.origin = scope.origin;
  return node;
}

/** Notes the source of a printed node, if provenance is asked for. */
export function traced<Node extends TreeNode>(
  printed: Node,
  node: SourceNode,
  { tracing }: Scope,
  computed?: Provenance["computed"],
): Node {
  if (!tracing) return printed;
  const { file, embed, strings, provenance } = tracing;
  const markdown = strings.get(node);
  const isMade = embed !== undefined && markdown === undefined;
  provenance.set(printed, { node, file, embed, markdown, computed: computed ?? (isMade ? "definition" : undefined) });
  return printed;
}

/** `phrase` finds the line within a definition. */
export function report(scope: Scope, rule: string, message: string, at: Place | undefined, phrase: string): void {
  const place = scope.definedAt ? pinpoint(scope.edition.project.files, scope.definedAt, phrase) : at;
  scope.gathered.findings.push(errorAt(rule, message, place, scope.origin));
}
