import type { Root } from "mdast";
import { rangeOf } from "../../range.ts";
import type { Aside } from "../../source-nodes.ts";
import { visitMdast } from "../mdast.ts";
import type { Context } from "./context.ts";
import { footnoteKey, insideFootnote } from "./links.ts";
import { rangedAs } from "./ranges.ts";

export function asidesOf(root: Root, context: Context): Aside[] {
  const asides: Aside[] = [];
  // What is wrong in a footnote is reported where it is cited.
  const inner = { ...insideFootnote(context), findings: [] };
  visitMdast(root, (node) => {
    const add = (aside: Omit<Aside, "range">): unknown =>
      asides.push({ ...aside, range: rangeOf(rangedAs(context, node)) });
    if (node.type === "rawBlock" && node.kind === "comment") add({ type: "comment", children: [] });
    if (node.type === "definition") add({ type: "linkDefinition", name: node.identifier, children: [] });
    if (node.type !== "footnoteDefinition") return;
    const children = context.readBlocks(node.children, inner);
    add({ type: "footnoteDefinition", name: footnoteKey(node.label ?? ""), children });
  });
  return asides;
}
