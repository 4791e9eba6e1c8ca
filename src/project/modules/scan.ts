import type { CallExpression, Node, ObjectExpression } from "oxc-parser";
import { normalMarkerCid } from "../../define/cid-form.ts";
import { errorAt, type Finding, type Place } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Site } from "../site.ts";
import {
  bare,
  childrenOf,
  cidCallTest,
  isNamed,
  keyOf,
  literalOf,
  objectOf,
  parseProgram,
  positionsIn,
  propertyOf,
} from "./syntax.ts";

type Conditions = Site["within"];

/** A definition as it stands in the source. */
export interface Declaration {
  readonly id: string;
  readonly at: Place;
  readonly fields: readonly { readonly key: string; readonly at: Place }[];
}

/** A key that overwrites an earlier one of its object, in the editions that meet the conditions. */
export interface RepeatedKey {
  readonly key: string;
  readonly at: Place;
  readonly firstLine: number;
  readonly when: Conditions;
}

/** What a TypeScript file shows without being run. */
export interface Scan {
  readonly sites: Site[];
  readonly declarations: Declaration[];
  readonly exports: { readonly name: string; readonly at: Place }[];
  readonly repeatedKeys: RepeatedKey[];
  readonly findings: Finding[];
}

interface Entry {
  key: string;
  node: Node;
  isCall: boolean;
  when: Conditions;
}

const MARKER_CIDS = /\{[^{}\n]*?\bcid=(?:\\?["']([^"'\\]*)\\?["']|([^\s}$]+))/g;
const MAX_NESTED_CHANGES = 32;

function normalCids(written: readonly (string | number | undefined)[]): Cids | undefined {
  const cids = written.flatMap((cid) => (cid === undefined ? [] : (normalMarkerCid(cid) ?? [])));
  return cids.length > 0 && cids.length === written.length ? cids : undefined;
}

function markersIn(text: string): { cids: Cids; offset: number }[] {
  if (!text.includes("cid=")) return [];
  return [...text.matchAll(MARKER_CIDS)].flatMap((match) => {
    const cids = normalCids((match[1] ?? match[2] ?? "").split(/[\s,]+/).filter(Boolean));
    return cids ? [{ cids, offset: match.index }] : [];
  });
}

/** The changes that the Markdown markers in a string, or in its JSON, name. */
export function markedChanges(text: string): Cids[] {
  return markersIn(text).map(({ cids }) => cids);
}

export function cidsOfCall(call: CallExpression): Cids | undefined {
  const first = call.arguments[0] && bare(call.arguments[0]);
  return normalCids(first?.type === "ArrayExpression" ? first.elements.map(literalOf) : [literalOf(first)]);
}

export function scanModule(file: string, text: string): Scan {
  const program = parseProgram(file, text);
  const isCidCall = cidCallTest(program);
  const position = positionsIn(text);
  const placeOf = (node: Node): Place => ({ file, ...position(node.start), endLine: position(node.end).line });
  const scan: Scan = { sites: [], declarations: [], exports: [], repeatedKeys: [], findings: [] };

  /** The keys of an object, with those that its `...cid()` spreads bring. */
  function entriesOf(object: ObjectExpression | undefined, when: Conditions): Entry[] {
    return (object?.properties ?? []).flatMap((node): Entry[] => {
      if (node.type === "Property") {
        const key = keyOf(node);
        return key === undefined ? [] : [{ key, node, isCall: node.value.type === "CallExpression", when }];
      }
      const spread = bare(node.argument);
      const cids = isCidCall(spread) && cidsOfCall(spread);
      if (!cids) return [];
      const side = (name: string, on: boolean): Entry[] =>
        entriesOf(objectOf(propertyOf(objectOf(spread.arguments[1]), name)), [...when, { cids, on }]);
      return [...side("was", false), ...side("now", true)];
    });
  }

  function findRepeatedKeys(object: ObjectExpression, holdsFields: boolean, within: Conditions): void {
    const seen = new Map<string, Entry[]>();
    for (const entry of entriesOf(object, [])) {
      const earlier = seen.get(entry.key) ?? [];
      for (const first of earlier) {
        const when = [...first.when, ...entry.when];
        // Among plain options, a spread that overrides one is what the author means.
        if (when.length > 0 && !holdsFields && !(first.isCall && entry.isCall)) continue;
        const firstLine = position(first.node.start).line;
        scan.repeatedKeys.push({ key: entry.key, at: placeOf(entry.node), firstLine, when: [...within, ...when] });
      }
      seen.set(entry.key, [...earlier, entry]);
    }
  }

  function findDeclaration(call: CallExpression): void {
    const options = objectOf(call.arguments[0]);
    const id = literalOf(isNamed(call.callee, "rule") && !options ? call.arguments[0] : propertyOf(options, "id"));
    if (typeof id !== "string") return;
    const fields = entriesOf(objectOf(propertyOf(options, "fields")), []);
    scan.declarations.push({
      id,
      at: placeOf(call),
      fields: fields.map(({ key, node }) => ({ key, at: placeOf(node) })),
    });
  }

  function findMarkers(node: Node, within: Conditions): void {
    for (const { cids, offset } of markersIn(text.slice(node.start, node.end))) {
      scan.sites.push({ file, ...position(node.start + offset), cids, kind: "marker", within });
    }
  }

  function visitChange(call: CallExpression, within: Conditions): void {
    const cids = cidsOfCall(call);
    const at = placeOf(call);
    if (!cids) {
      const message = 'Write the CID out, as in cid(145, …), cid("I-12", …) or cid([1, 2], …): it is read, not run.';
      scan.findings.push(errorAt("cid-call", message, at));
      return;
    }
    if (within.length >= MAX_NESTED_CHANGES) {
      const message = `Changes nest ${within.length + 1} deep here; the limit is ${MAX_NESTED_CHANGES}.`;
      scan.findings.push(errorAt("limit", message, at, cids));
      return;
    }
    scan.sites.push({ ...at, cids, kind: "call", within });
    for (const side of objectOf(call.arguments[1])?.properties ?? call.arguments.slice(1)) {
      const key = keyOf(side);
      visit(side, key === "was" || key === "now" ? [...within, { cids, on: key === "now" }] : within);
    }
  }

  function visit(node: Node, within: Conditions, parent?: Node): void {
    if (node.type === "CallExpression") findDeclaration(node);
    if (node.type === "ObjectExpression")
      findRepeatedKeys(node, parent !== undefined && keyOf(parent) === "fields", within);
    if (node.type === "TemplateElement" || node.type === "Literal") findMarkers(node, within);
    if (node.type === "VariableDeclarator" && node.id.type === "Identifier" && isExported(parent)) {
      scan.exports.push({ name: node.id.name, at: placeOf(node) });
    }
    const children = childrenOf(node);
    if (isCidCall(node)) visitChange(node, within);
    else for (const child of children) visit(child, within, node);
  }

  const exported = new Set<Node | undefined | null>(
    program.body.flatMap((node) => (node.type === "ExportNamedDeclaration" ? [node.declaration] : [])),
  );
  const isExported = (node: Node | undefined): boolean => exported.has(node);
  visit(program, []);
  return scan;
}
