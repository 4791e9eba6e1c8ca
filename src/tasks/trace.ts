import { resolve } from "node:path";
import { locateComment } from "../ballot/locate/locate.ts";
import { analysisOf } from "../changes/analysis.ts";
import { sideFindings } from "../changes/findings.ts";
import { labelOf } from "../changes/labels.ts";
import { partsChangedBy } from "../changes/trace/changed-parts.ts";
import { type CidTrace, traceCid } from "../changes/trace/cid.ts";
import { type History, historyOf } from "../changes/trace/history.ts";
import type { Line } from "../changes/trace/resolved.ts";
import { bareCid, normalMarkerCid } from "../define/cid-form.ts";
import { type Finding, refuse, refuseErrors } from "../document/findings.ts";
import { createEdition } from "../edition/edition.ts";
import type { Edition, EditionOptions } from "../edition/model.ts";
import { meantCids } from "../edition/selection.ts";
import type { Comment } from "../project/ledger/comment.ts";
import { openProject } from "../project/load.ts";
import { chosenCid, proposalEntries } from "../project/rivals.ts";
import type { Progress } from "../support/progress.ts";
import { didYouMean } from "../support/suggest.ts";
import { citingLines } from "./generate/citing-lines.ts";

export interface TraceOptions extends EditionOptions {
  /** The project folder. */
  readonly project: string;
  /** A CID, an id or printed number, `ID.FIELD` or `ID:B19`. A CID comes first. */
  readonly subject: string | number;
  readonly progress?: Progress;
}

export interface CommentTrace extends CidTrace {
  /** The number and title of each id, where the draft prints it. */
  readonly labels: Readonly<Record<string, string>>;
  /** For a comment that has changed nothing yet: the source line that it cites. */
  readonly cited?: { readonly file: string; readonly line: number };
  /** The lines that cite it in the built C, Python and Lua, where there are any. */
  readonly generated?: readonly Line[];
  /** The comment's other proposals. */
  readonly rivals?: readonly CommentTrace[];
}

/** Where there are findings, a definition fails with some CID switched, and the trace may lack what that changes. */
export type Trace = (CommentTrace | History) & { readonly findings: readonly Finding[] };

function traceEntry(edition: Edition, comment: Comment): CommentTrace {
  const found = traceCid(edition, comment);
  const ids = [...found.clauses, ...found.definitions, ...found.examples];
  const labels = Object.fromEntries(ids.map((id) => [id, labelOf(edition, id)]));
  const place = found.sites.length === 0 && !found.baked ? locateComment(edition.project, comment) : undefined;
  const cited = place && { file: place.file, line: place.line };
  const generated = found.definitions.length > 0 ? citingLines(edition.project, bareCid(comment.cid)) : [];
  return { ...found, labels, cited, ...(generated.length > 0 && { generated }) };
}

/** The proposal that is named or picked comes first, or else the first one. */
function traceComment(edition: Edition, comment: Comment, named: string): CommentTrace {
  const { project } = edition;
  if (!project.rivals.has(comment.cid)) return traceEntry(edition, comment);
  const [meant] = named === comment.cid ? [chosenCid(comment)] : meantCids(project, [named]);
  const traces = proposalEntries(project, comment).map((entry) => traceEntry(edition, entry));
  const first = traces.find(({ cid }) => cid === meant) ?? traces[0] ?? traceEntry(edition, comment);
  return { ...first, rivals: traces.filter((other) => other !== first) };
}

export function trace(options: TraceOptions): Trace {
  const project = openProject(resolve(options.project), { progress: options.progress });
  const edition = createEdition(project, options);
  refuseErrors(sideFindings({ edition, findings: edition.definitions.findings }, []));
  const subject = String(options.subject).trim();
  const cid = normalMarkerCid(subject.replace(/^CID\s+/i, "")) ?? subject;
  const comment = project.comments.get(bareCid(cid));
  if (comment) return traceComment(edition, comment, cid);
  const history = historyOf(edition, subject);
  if (history)
    return {
      ...history,
      findings: [...project.sitesByCid.keys()].flatMap((cid) => partsChangedBy(edition, cid).findings),
    };
  const names = [
    ...project.comments.keys(),
    ...edition.definitions.all.keys(),
    ...analysisOf(edition).numbers().targets.keys(),
  ];
  const name = /^[a-z]/i.test(subject) ? subject.replace(/[.:].*/, "") : subject;
  return refuse("unknown-id", `There is no CID, clause or definition "${name}".${didYouMean(name, names)}`);
}
