import type { Node } from "mdast";
import type { Directives } from "mdast-util-directive";
import { isChangeName, normalMarkerCid } from "../../../define/cid-form.ts";
import { namedCids } from "../../changes.ts";
import type { Cids } from "../../nodes.ts";
import type { Range } from "../../range.ts";
import type { Marker } from "../../source-nodes.ts";
import { labelEnd } from "../label.ts";
import { LIMITS } from "../syntax.ts";
import type { Attributes } from "./attributes.ts";
import { type Context, fail, offsetOf, pointOf, warn } from "./context.ts";
import { blocksRange, rangedAs } from "./ranges.ts";

export function cidsOf(node: Node & { name: string }, attributes: Attributes, context: Context): Cids {
  const written = attributes.get("cid");
  if (!written) {
    const hint = node.type === "textDirective" ? 'right after its "]". Escape a lone bracket in it as \\[ or \\]' : "";
    fail(
      context,
      "marker",
      `This "${node.name}" marker has no CID. Write {cid=…} ${hint || "right after its name"}.`,
      node,
    );
    return [];
  }
  const cids = written.split(",").map(normalMarkerCid);
  const valid = cids.filter((cid) => cid !== undefined);
  if (valid.length < cids.length) {
    fail(context, "marker", `"${written}" is not a CID or a list of CIDs. Write cid=1 or cid="1,2".`, node);
  } else if (valid.length > 1 && valid.some(isChangeName)) {
    fail(context, "marker", `A change's name stands alone. List the CIDs of "${written}" in the config.`, node);
  }
  return [...new Set(valid.flatMap((cid) => namedCids(cid, context.names)))];
}

/** Undefined for a fence that holds nothing. */
function innerOf(node: Directives, context: Context): Range | undefined {
  if (node.type === "containerDirective") return blocksRange(node.children, context);
  const open = context.source.indexOf("[", offsetOf(node));
  return { start: open + 1, end: labelEnd(context.source, open) ?? open + 1 };
}

/** Without a CID there is no marker, only a finding. */
export function markerOf(node: Directives, attributes: Attributes, context: Context): Marker | undefined {
  const cids = cidsOf(node, attributes, context);
  if (cids.length === 0) return undefined;
  const marker: Marker = { kind: node.name === "ins" ? "ins" : "del", cids, at: pointOf(node, context) };
  return context.ranges ? { ...marker, ...rangedAs(context, node), inner: innerOf(node, context) } : marker;
}

export function insideChanges(count: number, node: Node, context: Context): Context {
  if (count === 0) return context;
  const changes = context.changes + count;
  if (changes > LIMITS.changes && context.changes <= LIMITS.changes) {
    fail(context, "limit", `Changes are nested ${changes} deep here; the limit is ${LIMITS.changes}.`, node);
  }
  return { ...context, changes };
}

/** Code and equations print as typed, so a marker in one switches nothing. */
export function checkLiteral(value: string, what: "code" | "an equation", node: Node, context: Context): void {
  if (!value.includes("{cid") || !/:(?:ins|del)(?:\[.*\])?\{cid/.test(value)) return;
  const report = what === "code" ? warn : fail;
  const forLine = node.type === "code" ? ", or start the line with :ins[]{cid=… line} or :del[]{cid=… line}" : "";
  const advice = `Put the marker around the whole${forLine}.`;
  report(context, "marker", `A marker inside ${what} is printed as typed. ${advice}`, node);
}
