import { distance } from "fastest-levenshtein";
import type { Image, ImageReference, Node, Paragraph, PhrasingContent } from "mdast";
import type { ContainerDirective } from "mdast-util-directive";
import { didYouMean } from "../../../support/suggest.ts";
import { ID } from "../syntax.ts";
import type { Span } from "../tree.ts";
import { type Context, fail } from "./context.ts";
import { CAPTION_ADVICE } from "./lookalikes.ts";

/** `#x` is under `id`; a flag such as `item` or `.unnumbered` has the empty value. */
export type Attributes = ReadonlyMap<string, string>;

const NONE: Attributes = new Map();
const ATTRIBUTE = /#(\S*)|\.?([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?|\S+/g;
const FLAGS = new Set(["item", "row", "column", "line", "figure", "short", "unnumbered", "continued", "equation"]);

function faultOf(key: string, value: string, known: readonly string[], seen: Attributes): string | undefined {
  if (!known.includes(key)) {
    if (seen.has("cid") && /\d/.test(key)) return `"${key}" is not part of the CID list. Write cid="1,2" for several.`;
    if (key === "caption" && known.includes("header")) return `Unknown attribute "caption". ${CAPTION_ADVICE}`;
    const takes = known.length > 0 ? `Known here: ${known.join(", ")}.` : "None is known here.";
    return `Unknown attribute "${key}". ${takes}${didYouMean(key, known)}`;
  }
  if (seen.has(key)) return `"${key}" is given twice.${key === "cid" ? ' Write cid="1,2" for several.' : ""}`;
  if (key === "id" && !ID.test(value)) return `The id "${value}" may hold only letters, digits, "-" and "_".`;
  if (key === "number" && !/^\w+$/.test(value)) return "A note's number is digits and letters, or none: number=9A.";
  return FLAGS.has(key) && value ? `"${key}" takes no value.` : undefined;
}

/** `.unnumbered`, or a slip of the finger in it, names no style. */
const isMeantAsFlag = (name: string | undefined, known: readonly string[]): boolean =>
  known.some((flag) => FLAGS.has(flag) && distance(name ?? "", flag) <= 2);

/** Reads what is typed between the braces of a directive or an `attributes` span. */
export function attributesOf(node: Node | Span | undefined, known: readonly string[], context: Context): Attributes {
  const written = node && "value" in node ? node.value.slice(1, -1) : node?.data?.written;
  if (!node || !written) return NONE;
  const attributes = new Map<string, string>();
  for (const [whole, id, name, double, single, bare] of written.matchAll(ATTRIBUTE)) {
    const isClass = whole === `.${name}` && known.includes("style") && !isMeantAsFlag(name, known);
    const key = isClass ? "style" : id === undefined ? (name ?? whole) : "id";
    const value = (isClass ? name : id) ?? double ?? single ?? bare ?? "";
    const fault = faultOf(key, value, known, attributes);
    if (fault) fail(context, "attribute", fault, node);
    else attributes.set(key, value);
  }
  return attributes;
}

export function isAttributes(node: PhrasingContent | undefined): node is Span & { kind: "attributes" } {
  return node?.type === "span" && node.kind === "attributes";
}

export function isImage(node: PhrasingContent | undefined): node is Image | ImageReference {
  return node?.type === "image" || node?.type === "imageReference";
}

export const isBlank = (node: PhrasingContent): boolean =>
  node.type === "text" ? /^[ \t\n]*$/.test(node.value) : node.type === "span" && node.kind === "comment";

/** Parts a title from the `{…}` at its end. */
export function splitAttributes(nodes: readonly PhrasingContent[]): [readonly PhrasingContent[], Span | undefined] {
  const index = nodes.findLastIndex((node) => !isBlank(node));
  const last = nodes[index];
  const isOfImage = isImage(nodes[index - 1]) && isAttributes(last) && last.value.includes("width=");
  return isAttributes(last) && !isOfImage ? [nodes.slice(0, index), last] : [nodes, undefined];
}

/** Parts a paragraph from the `{…}` at its end that says how it looks. Any other belongs to nothing. */
export function splitLook(
  nodes: readonly PhrasingContent[],
  isNote = false,
): [readonly PhrasingContent[], Span | undefined] {
  const [line, braces] = splitAttributes(nodes);
  const opening = isNote ? /^\{ *(\.|rules=|fill=|number=)/ : /^\{ *(\.|rules=|fill=)/;
  return braces && opening.test(braces.value) && !/(^|\s)#/.test(braces.value.slice(1))
    ? [line, braces]
    : [nodes, undefined];
}

export function idOf(attributes: Attributes): { id?: string } {
  const id = attributes.get("id");
  return id === undefined ? {} : { id };
}

/** What stands in brackets after the name of a fence. */
export function labelOf({ children: [first] }: ContainerDirective): Paragraph | undefined {
  return first?.type === "paragraph" && first.data?.directiveLabel ? first : undefined;
}

export function noteNumberOf(attributes: Attributes): { number?: string } {
  const number = attributes.get("number");
  return number ? { number } : {};
}
