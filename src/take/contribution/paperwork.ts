// What a contribution adds to the project beside its edits: ledger entries, and a submission.
import { bareCid } from "../../define/cid-form.ts";
import type { Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { sourceText } from "../../document/walk-source.ts";
import { ledgerChanges } from "../../edit/ledger/plan.ts";
import { type FileChange, newFile } from "../../edit/plan.ts";
import { rewriteText } from "../../edit/text.ts";
import type { Entry } from "../../project/ledger/comment.ts";
import type { Project, Submission } from "../../project/model.ts";
import { once } from "../../support/memoize.ts";
import type { Matching } from "../match/matching.ts";
import type { Unplaced } from "../place/placement.ts";
import type { Returned } from "../returned.ts";
import { wordKey } from "../text.ts";
import type { Flow } from "../word/model.ts";
import { isChanged, sideText } from "./blocks.ts";
import { convertDiscussion } from "./discussion.ts";
import type { Contribution } from "./index.ts";
import { type MarginComments, marginComments } from "./margin.ts";
import { type Resolutions, readResolutions } from "./resolutions.ts";
import { type Head, withHead } from "./submission-file.ts";
import { isTitleBlock } from "./title-block.ts";

export interface Taken {
  /** The marker CIDs of the edits. A rival's, such as `145@bob`, needs the submission that it names. */
  readonly cids: Cids;
  /** An editor's entry for each author whose edits answer no comment. */
  readonly entries: readonly Entry[];
}

export class Paperwork {
  readonly #project: Project;
  readonly #contribution: Contribution;
  readonly #resolutions: Resolutions;
  readonly #margin: MarginComments;
  readonly #known: Submission | undefined;
  /** Whether the file's discussion replaces the one that the project has. */
  readonly #isNewer: boolean;
  readonly #discussion: () => ReturnType<typeof convertDiscussion>;

  /** `flow` is that of the contribution's passages, and `matching` of its old side. */
  constructor(contribution: Contribution, returned: Returned, flow: Flow, matching: Matching) {
    const { project } = matching.draft.edition;
    const { rows, name, title } = contribution;
    this.#project = project;
    this.#contribution = contribution;
    this.#resolutions = readResolutions(rows, project, name);
    this.#margin = marginComments(returned.word, flow, matching);
    this.#known = project.submissions.find((submission) => submission.name === name);
    const isPrinted = returned.isOurs && title.number !== undefined;
    this.#isNewer =
      !this.#known ||
      (!isPrinted && (this.#known.discussion.length === 0 || (title.revision ?? 0) > this.#known.revision));
    this.#discussion = once(() => convertDiscussion(contribution, returned, project));
  }

  /** The comments that no ledger has yet. */
  get added(): ReadonlySet<string> {
    return new Set([...this.#resolutions.added, ...this.#margin.added].map(({ cid }) => cid));
  }

  /** The CIDs of the ledger entries that the margin comments became, or gave new replies. */
  get comments(): Cids {
    return [...this.#margin.added.map(({ cid }) => cid), ...this.#margin.changes.keys()];
  }

  /** The CIDs whose resolution is new or has changed. */
  get resolved(): Cids {
    const { added, changes, rivals } = this.#resolutions;
    const fresh = Object.keys(rivals).filter((cid) => rivals[cid] !== this.#known?.resolutions[cid]);
    return [...added.map(({ cid }) => cid), ...changes.keys(), ...fresh];
  }

  get findings(): Finding[] {
    const { findings } = this.#contribution;
    return [...findings.map((found): Finding => ({ ...found, severity: "warning" })), ...this.#resolutions.findings];
  }

  get unplaced(): Unplaced[] {
    return [...this.#contribution.unplaced, ...this.#resolutions.unplaced, ...this.#editedDiscussion()];
  }

  /** It is asked twice: for all edits, to prove them, and then for those that are placed. */
  changes({ cids, entries }: Taken): FileChange[] {
    const [resolutions, margin] = [this.#resolutions, this.#margin];
    const { name, isSubmission } = this.#contribution;
    const ledgers = ledgerChanges(this.#project, new Map([...resolutions.changes, ...margin.changes]), {
      entries: [...resolutions.added, ...margin.added, ...entries],
      name: resolutions.added.length > 0 ? name : "tracked-changes",
    });
    const listed = [...new Set([...(this.#known?.cids ?? []), ...this.#answered(cids), ...cids.map(bareCid)])];
    const isNeeded = isSubmission || this.#known || cids.some((cid) => bareCid(cid) !== cid);
    return [...ledgers, ...(isNeeded && listed.length > 0 ? this.#submission(listed) : [])];
  }

  /** An excerpt lists comments that its contributor may leave unanswered, which would stop a motion. */
  #answered(edited: Cids): Cids {
    const { rows } = this.#contribution;
    const isAnswered = (cid: string): boolean =>
      edited.some((one) => bareCid(one) === cid) ||
      this.added.has(cid) ||
      rows.some(({ entry }) => entry.cid === cid && (entry.status !== "open" || entry.resolution));
    return this.#resolutions.cids.filter(isAnswered);
  }

  #submission(cids: Cids): FileChange[] {
    const { files } = this.#project;
    const { name, title } = this.#contribution;
    const [known, resolutions] = [this.#known, { ...this.#known?.resolutions, ...this.#resolutions.rivals }];
    const head: Head = known
      ? {
          revision: this.#isNewer && title.revision !== known.revision ? title.revision : undefined,
          cids: cids.length > known.cids.length ? cids : undefined,
          resolutions: this.resolved.some((cid) => cid in this.#resolutions.rivals) ? resolutions : undefined,
        }
      : {
          ...title,
          number: title.number ?? name,
          revision: title.revision ?? 0,
          title: title.title ?? name,
          cids,
          resolutions,
        };
    const discussion = this.#isNewer ? this.#discussion() : undefined;
    const change = rewriteText(files, known?.file ?? `submissions/${name}.md`, (text) =>
      withHead(text, head, discussion?.markdown),
    );
    const pictures = [...(discussion?.pictures ?? [])].filter(([path]) => !files.read(path));
    return [
      ...(change.after === change.before ? [] : [change]),
      ...pictures.map(([path, content]) => newFile(path, content)),
    ];
  }

  /** The editor may have worked on a discussion that the project has, so it is not overwritten. */
  #editedDiscussion(): Unplaced[] {
    const known = this.#known;
    if (!known || this.#isNewer) return [];
    const words = (text: string): string => wordKey(text).replaceAll(" ", "");
    const kept = words(sourceText(known.discussion));
    return this.#contribution.discussion.flatMap((block) => {
      if (block.type !== "paragraph" || !isChanged(block) || isTitleBlock(block)) return [];
      const [old, now] = [sideText(block, "old"), sideText(block, "now")];
      const isThere = now ? kept.includes(words(now)) : !kept.includes(words(old));
      return isThere
        ? []
        : { text: now || `[-${old}-]`, reason: `This is the submission's own text. Edit ${known.file}.` };
    });
  }
}
