// trace.md: every CID with what it changed, and where.

import { posix } from "node:path";
import { escapeMarkdown } from "../../document/dialect/escape.ts";
import type { Edition } from "../../edition/model.ts";
import { proposalEntries } from "../../project/rivals.ts";
import { memoize } from "../../support/memoize.ts";
import { runsOf } from "../../support/runs.ts";
import { labelOf } from "../labels.ts";
import { prepareTrace } from "./changed-parts.ts";
import { type CidTrace, traceCid } from "./cid.ts";
import { type Line, stateText } from "./resolved.ts";

interface TraceOptions {
  /** The path from the folder of the text to the project. With it, source lines are links. */
  readonly sourcesFrom?: string;
}

const literal = (text: string): string => escapeMarkdown(text.trim().replace(/\s{2,}|[^\S ]/g, " "), { midLine: true });
const code = (id: string): string => `\`${id}\``;

function sourceLinks(sites: readonly Line[], sourcesFrom: string | undefined): string[] {
  return runsOf(sites, ({ file }) => file).map((run) => {
    const path = posix
      .join(sourcesFrom ?? "", run[0].file)
      .split("/")
      .map(encodeURIComponent)
      .join("/");
    // GitHub shows the lines of a Markdown file only in its plain view.
    const url = path.replaceAll("(", "%28").replaceAll(")", "%29") + (path.endsWith(".md") ? "?plain=1" : "");
    const lines = run.map(({ line }) => (sourcesFrom === undefined ? line : `[${line}](${url}#L${line})`));
    return `${literal(run[0].file)} ${run.length > 1 ? "lines" : "line"} ${lines.join(", ")}`;
  });
}

function section(trace: CidTrace, label: (id: string) => string, { sourcesFrom }: TraceOptions): string {
  const pending = trace.sites.length > 0 && !trace.on ? "; its change is not in this text" : "";
  const facts: [string, readonly string[]][] = [
    ["Status", [literal(stateText(trace)) + pending]],
    ["Comment", [literal(trace.comment)]],
    ["Resolution", trace.resolution ? [literal(trace.resolution)] : []],
    ["Clauses", trace.clauses.map(label)],
    ["Definitions", trace.definitions.map(code)],
    ["Examples", trace.examples.map(code)],
    ["Source", trace.baked ? ["baked in"] : sourceLinks(trace.sites, sourcesFrom)],
    ["Incomplete", trace.findings.length > 0 ? ["a definition fails once this CID is switched"] : []],
  ];
  const items = facts.flatMap(([name, values]) => (values.length > 0 ? `- **${name}:** ${values.join("; ")}` : []));
  return `## CID ${literal(trace.cid)}\n\n${items.join("\n")}\n`;
}

export function traceMarkdown(edition: Edition, options: TraceOptions = {}): string {
  const { project, selection } = edition;
  const labels = new Map<string, string>();
  const label = (id: string): string => memoize(labels, id, () => literal(labelOf(edition, id)));
  prepareTrace(edition);
  const comments = [...project.comments.values()];
  const traces = comments.flatMap((entry) => proposalEntries(project, entry)).map((entry) => traceCid(edition, entry));
  const count = (test: (trace: CidTrace) => boolean): number => traces.filter(test).length;
  const statuses = [...new Set(comments.map(({ status }) => status))].sort();
  const tally = statuses
    .map((status) => `${comments.filter((entry) => entry.status === status).length} ${status}`)
    .join(", ");
  const summary =
    traces.length > 0
      ? `Comments: ${tally}. This text has the changes of ${count(({ on, baked, sites }) => baked || (on && sites.length > 0))}.`
      : "There are no comments.";
  return [
    `# Trace of ${literal(project.config.title)}, ${literal(selection.label)}\n\n${summary}\n`,
    ...traces.map((trace) => section(trace, label, options)),
  ].join("\n");
}
