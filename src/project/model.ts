import type { ProjectConfig } from "../define/config.ts";
import type { HouseStyle } from "../define/house-style.ts";
import type { Finding } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { SourceBlock } from "../document/source-nodes.ts";
import type { Cache } from "./cache.ts";
import type { Comment } from "./ledger/comment.ts";
import type { Modules } from "./modules/modules.ts";
import type { ParsedStrings } from "./parsed-strings.ts";
import type { Releases } from "./releases.ts";
import type { Site } from "./site.ts";
import type { SourceFiles } from "./source-files.ts";
import type { TemplateText } from "./template-text.ts";

export interface ClauseFile {
  readonly file: string;
  readonly blocks: readonly SourceBlock[];
  readonly mentions: readonly Mention[];
}

/** Where a clause prints or quotes a definition, switched on or not. */
export interface Mention {
  readonly id: string;
  /** The view, or the path of the value. */
  readonly how: string;
  readonly within: Site["within"];
  /** The index of the file's outermost block that holds it. */
  readonly block: number;
}

export interface Submission {
  /** The file's name without `.md`. */
  readonly name: string;
  readonly file: string;
  readonly number: string;
  readonly revision: number;
  readonly title: string;
  readonly cids: Cids;
  readonly date?: string;
  readonly authors: readonly { readonly name: string; readonly affiliation?: string }[];
  /** The draft that its instructions edit. */
  readonly base?: string;
  /** What each revision changed, from r0. */
  readonly revisions: readonly string[];
  /** By CID, where it proposes another resolution than the ledger holds. A motion copies these there. */
  readonly resolutions: Readonly<Record<string, Pick<Comment, "status" | "resolution">>>;
  readonly discussion: readonly SourceBlock[];
}

/** A project as read, with no CID switched. A fault in a source is a finding, so that one run can report them all. */
export interface Project {
  readonly files: SourceFiles;
  readonly cache: Cache;
  readonly config: ProjectConfig;
  readonly style: HouseStyle;
  /** Read when it is first asked for. */
  templateText(): TemplateText;
  readonly workingDraft: string;
  readonly clauses: readonly ClauseFile[];
  readonly modules: Modules;
  readonly parsedStrings: ParsedStrings;
  /** By CID, in the order of the ledgers. */
  readonly comments: ReadonlyMap<string, Comment>;
  readonly submissions: readonly Submission[];
  readonly releases: Releases;
  readonly sites: readonly Site[];
  readonly sitesByCid: ReadonlyMap<string, readonly Site[]>;
  /** For each CID that has a rival proposal, all that its markers name: `145` gives `["145", "145@bob"]`. */
  readonly rivals: ReadonlyMap<string, Cids>;
  readonly findings: readonly Finding[];
}
