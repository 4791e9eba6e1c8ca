import { parseInline, parseMarkdown } from "../../document/dialect/parse.ts";
import { errorAt, type Finding } from "../../document/findings.ts";
import type { SourceBlock, SourceInline } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode, walkSource } from "../../document/walk-source.ts";
import type { Project } from "../../project/model.ts";
import type { ParsedString } from "../../project/parsed-strings.ts";
import { memoize } from "../../support/memoize.ts";
import { report, type Scope } from "./scope.ts";

function checked<Node extends SourceNode>(
  nodes: Node[],
  findings: readonly Finding[],
  project: Project,
): ParsedString<Node> {
  const faults = findings
    .filter(({ severity }) => severity === "error")
    .map(({ rule, message }) => ({ rule, message }));
  walkSource(nodes, (node) => {
    for (const cid of markersOf(node).flatMap(({ cids }) => cids.filter((named) => !project.sitesByCid.has(named)))) {
      faults.push({
        rule: "cid-call",
        message: `Write the CID of a marker out, as in {cid=${cid}}: it is read, not run.`,
      });
    }
  });
  return { nodes, faults };
}

/** A string that is indented with the code around it would print its later paragraphs as a listing. */
function indentedAsCode(markdown: string, blocks: readonly SourceBlock[]): Finding[] {
  if (/```|~~~/.test(markdown) || !blocks.some(({ type }) => type === "code")) return [];
  const message =
    "This text has an indented paragraph, which would print as code. Start its lines at the margin, or fence the code.";
  return [errorAt("definition", message, undefined)];
}

/** Reads the Markdown strings of the definition that the scope is in. */
export function definitionText(scope: Scope): {
  inline(markdown: string): SourceInline[];
  blocks(markdown: string): SourceBlock[];
} {
  const { project } = scope.edition;
  const { tracing } = scope;
  const options = { ranges: tracing !== undefined };
  const known = tracing?.parsed ?? project.parsedStrings;
  const reported = <Node extends SourceNode>({ nodes, faults }: ParsedString<Node>, markdown: string): Node[] => {
    for (const { rule, message } of faults)
      report(scope, rule, message, undefined, markdown.trim().split("\n")[0]?.slice(0, 30) ?? "");
    if (tracing) walkSource(nodes, (node) => tracing.strings.set(node, markdown));
    return nodes;
  };
  const inline = (markdown: string): ParsedString<SourceInline> => {
    const { children, findings } = parseInline(markdown, "", options);
    return checked(children, findings, project);
  };
  const blocks = (markdown: string): ParsedString<SourceBlock> => {
    const parsed = parseMarkdown(markdown, "", options);
    return checked(parsed.blocks, [...parsed.findings, ...indentedAsCode(markdown, parsed.blocks)], project);
  };
  return {
    inline: (markdown) =>
      reported(
        memoize(known.inline, markdown, () => inline(markdown)),
        markdown,
      ),
    blocks: (markdown) =>
      reported(
        memoize(known.blocks, markdown, () => blocks(markdown)),
        markdown,
      ),
  };
}
