import { codeBlock } from "../../document/dialect/markup.ts";
import { tagLabel } from "../../document/labels.ts";
import type { Code, Inline } from "../../document/nodes.ts";
import { codeInlines } from "../../document/printed-code.ts";
import { escapeAttribute } from "./escape.ts";
import { type State, tagged } from "./state.ts";

function written(nodes: readonly Inline[], escaped: (text: string) => string, state: State): string {
  const one = (node: Inline): string => {
    if (node.type === "break") return "\n";
    if (node.type === "tag") return escaped(tagLabel(node.cids, state.style));
    if (node.type === "tracked") return tagged(node.kind, written(node.children, escaped, state));
    if (node.type === "add" || node.type === "strike")
      return tagged(node.type === "add" ? "ins" : "s", written(node.children, escaped, state));
    return "value" in node ? escaped(node.value) : "";
  };
  return nodes.map(one).join("");
}

/** A fence holds no markup, so code with marked words is HTML. */
export function code(node: Code, state: State): string {
  if (!node.lines) return codeBlock(node);
  const inlines = codeInlines(node.lines);
  if (inlines.some((inline) => "children" in inline))
    return `<pre><code>${written(inlines, escapeAttribute, state)}</code></pre>`;
  return codeBlock({ ...node, value: written(inlines, (text) => text, state) });
}
