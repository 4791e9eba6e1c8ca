import type { Link, Reference } from "../../../document/nodes.ts";
import { quoteUrl } from "../escape.ts";
import { field, formatted, textRun } from "./runs.ts";
import { bareText } from "./targets.ts";
import type { RunScope, Writer } from "./writer.ts";

/** A REF field where updating it gives the same text again, and otherwise a link, which Word never rewrites. */
export function reference(node: Reference, scope: RunScope, writer: Writer): string {
  const target = writer.targets.byId.get(node.target);
  if (!target) return writer.inlines(node.children, scope);
  const quoted = target[node.part];
  const text = bareText(node.children);
  if (!quoted || !text?.endsWith(quoted.text)) {
    return field(`HYPERLINK \\l "${target.bookmark}"`, writer.inlines(node.children, scope), scope, writer);
  }
  const lead = textRun(text.slice(0, -quoted.text.length), scope, writer);
  return lead + field(quoted.instruction, textRun(quoted.text, scope, writer), scope, writer);
}

export function link({ url, children }: Link, scope: RunScope, writer: Writer): string {
  const target = url.startsWith("#") ? writer.targets.byId.get(url.slice(1)) : undefined;
  if (!target && !/^(https?|ftp|mailto):/i.test(url)) return writer.inlines(children, scope);
  const runs = writer.inlines(children, formatted(scope, { style: "Hyperlink" }));
  return field(`HYPERLINK ${target ? `\\l "${target.bookmark}"` : quoteUrl(url)}`, runs, scope, writer);
}
