import type { ProjectConfig } from "../define/config.ts";
import { errorAt, type Finding, placeText } from "../document/findings.ts";
import { MEGABYTE } from "../document/size-limit.ts";
import { once } from "../support/memoize.ts";
import { didYouMean } from "../support/suggest.ts";
import { readConfig } from "./config.ts";
import type { Comment } from "./ledger/comment.ts";
import { readLedger } from "./ledger/read.ts";
import type { Submission } from "./model.ts";
import { pinpoint } from "./pinpoint.ts";
import { SourceReader } from "./reader.ts";
import type { SourceFiles } from "./source-files.ts";
import { readSubmissions } from "./submissions.ts";

export interface ProjectComments {
  readonly files: SourceFiles;
  readonly config: ProjectConfig;
  readonly comments: ReadonlyMap<string, Comment>;
  /** Read on request, as that parses their discussion. */
  submissions(): Submission[];
  readonly findings: readonly Finding[];
}

const LEDGER_LIMIT = 100 * MEGABYTE;

export function readComments(reader: SourceReader, config: ProjectConfig): Map<string, Comment> {
  const drafts = config.drafts.map(({ name }) => name);
  const comments = new Map<string, Comment>();
  for (const file of reader.list("comments", /\.ya?ml$/i)) {
    for (const comment of reader.parse(file, LEDGER_LIMIT, (text) => readLedger(text, file))?.comments ?? []) {
      const { cid, at, editedIn } = comment;
      const first = comments.get(cid);
      if (first)
        reader.findings.push(errorAt("duplicate-cid", `CID ${cid} is also at ${placeText(first.at)}.`, at, [cid]));
      else comments.set(cid, comment);
      if (editedIn === undefined || drafts.includes(editedIn)) continue;
      const message = `"editedIn" names "${editedIn}", which is no draft in the config.${didYouMean(editedIn, drafts)}`;
      reader.findings.push(errorAt("unknown-draft", message, pinpoint(reader.files, at, "editedIn"), [cid]));
    }
  }
  return comments;
}

/** The config and the ledgers alone: no prose is parsed and no definition run. */
export function loadComments(source: string | SourceFiles): ProjectComments {
  const reader = new SourceReader(source);
  const config = readConfig(reader);
  const comments = readComments(reader, config);
  const submissions = once(() => readSubmissions(reader, config, comments));
  return { files: reader.files, config, comments, submissions, findings: reader.findings };
}
