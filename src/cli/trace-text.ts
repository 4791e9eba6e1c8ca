import { fieldRow } from "../changes/impact/wording.ts";
import type { History, HistoryEntry } from "../changes/trace/history.ts";
import { type Line, stateText } from "../changes/trace/resolved.ts";
import type { CommentTrace, Trace } from "../tasks/trace.ts";
import { columns, sections, titled, wrapped } from "./text-layout.ts";

type ShowPath = (file: string) => string;

const place = ({ file, line }: Line, show: ShowPath): string => `${show(file)}:${line}`;

function said({ comment, resolution = "" }: HistoryEntry): string[] {
  return [...wrapped(comment, "  Comment     "), ...wrapped(resolution, "  Resolution  ")];
}

function standing({ baked, sites, on, cited }: CommentTrace, show: ShowPath): string[] {
  if (baked) return ["Its change is baked in: the sources have no markers of it."];
  if (sites.length === 0)
    return [`It changes nothing.${cited ? ` The text that it cites is at ${place(cited, show)}.` : ""}`];
  return on ? [] : ["Its change is off in this edition."];
}

function commentText(trace: CommentTrace, show: ShowPath): string {
  const { cid, clauses, definitions, examples, sites, labels, generated = [] } = trace;
  const named = (ids: readonly string[]): string[] =>
    columns(
      ids.map((id) => [id, labels[id] === id ? "" : (labels[id] ?? "")]),
      "  ",
    );
  return sections([
    [`CID ${cid}: ${stateText(trace)}`, ...said(trace)],
    standing(trace, show),
    titled(
      "Clauses",
      clauses.map((id) => `  ${labels[id]}`),
    ),
    titled("Definitions", named(definitions)),
    titled("Examples", named(examples)),
    titled(
      "Source",
      sites.map((site) => `  ${place(site, show)}`),
    ),
    titled(
      "Generated code",
      generated.map((line) => `  ${place(line, show)}`),
    ),
  ]);
}

function historyText({ subject, kind, label, at, changes }: History, show: ShowPath): string {
  const title = [
    label === subject ? subject : `${subject}: ${label}`,
    `  ${[kind, at && place(at, show)].filter(Boolean).join(", at ")}`,
  ];
  const entries = changes.map((change) => [
    `CID ${change.cid}: ${stateText(change)}`,
    ...columns(change.fields?.map(fieldRow) ?? [], "  Change      "),
    ...said(change),
  ]);
  return sections([title, ...(entries.length > 0 ? entries : [["No CID has changed it."]])]);
}

export function traceText(trace: Trace, show: ShowPath): string {
  if (!("cid" in trace)) return historyText(trace, show);
  return [trace, ...(trace.rivals ?? [])].map((proposal) => commentText(proposal, show)).join("\n\n");
}
