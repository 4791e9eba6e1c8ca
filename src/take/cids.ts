// Which change each edit belongs to.
import { bareCid, rivalCid } from "../define/cid-form.ts";
import { changeKey } from "../document/changes.ts";
import type { Cids } from "../document/nodes.ts";
import type { Entry } from "../project/ledger/comment.ts";
import type { Project } from "../project/model.ts";
import { isDecided, proposalsFor, submissionsOf } from "../project/rivals.ts";
import { memoize } from "../support/memoize.ts";
import type { Contribution } from "./contribution/index.ts";
import { isAnsweredElsewhere } from "./contribution/resolutions.ts";
import type { Edit } from "./edits.ts";
import { cidsOfAuthor, type Returned } from "./returned.ts";
import { UNTRACKED } from "./word/model.ts";

export interface Naming {
  readonly project: Project;
  readonly returned: Returned;
  readonly contribution: Contribution;
  /** The name of the Word file. */
  readonly file: string;
  /** From `--cid`. */
  readonly given: Cids;
  /** The comments that this file adds to the ledgers. */
  readonly added?: ReadonlySet<string>;
}

const entryText = (file: string, author: string): string =>
  author && author !== UNTRACKED ? `The changes tracked in ${file} by ${author}.` : `The changes made in ${file}.`;

export class Namer {
  /** For the authors whose edits answer no comment, by the entry's CID. */
  readonly entries = new Map<string, Entry>();
  readonly #naming: Naming;
  readonly #byAuthor = new Map<string, string>();
  readonly #changes = new Map<string, Cids>();
  readonly #only: Cids;

  constructor(naming: Naming, edits: readonly Edit[]) {
    this.#naming = naming;
    const named = edits.flatMap(({ author, tags }) => [
      ...cidsOfAuthor(author),
      ...tags.flatMap(({ cids, isNew }) => (isNew ? cids : [])),
    ]);
    const open = naming.returned.shown.filter((cid) => this.#isOpen(cid));
    const all = new Set([...naming.contribution.cids, ...named, ...open].map(bareCid));
    this.#only = all.size === 1 ? [...all] : [];
  }

  /** As the file or the command names them. Equal changes are one array. */
  cidsOf({ author, tags, passage }: Edit): Cids {
    const { project, given } = this.#naming;
    // A tag that the draft printed belongs to an earlier change.
    const tagged = (isNew: boolean): Cids =>
      tags
        .flatMap((tag) => (tag.isNew === isNew ? tag.cids : []))
        .filter((cid) => isNew || (project.comments.has(cid) && this.#isOpen(cid)));
    const found = [given, cidsOfAuthor(author), tagged(true), tagged(false), passage.cids ?? [], this.#only].find(
      ({ length }) => length > 0,
    );
    return this.#interned(
      found ?? [memoize(this.#byAuthor, author === UNTRACKED ? "" : author, () => this.#editorsCid(author))],
    );
  }

  /** The proposals that may hold such edits already: from an earlier run, or because the file was made from them. */
  earlier(cids: Cids, author: string): Cids {
    const { project, contribution, returned } = this.#naming;
    const own = cids.flatMap((cid) => {
      const candidates = [
        ...returned.shown.filter((shown) => bareCid(shown) === cid),
        rivalCid(bareCid(cid), contribution.name),
        ...(this.#isRival(cid) ? [] : [cid]),
      ];
      return candidates.find((one) => project.sitesByCid.has(one)) ?? [];
    });
    if (!cids.some((cid) => this.entries.has(cid))) return own;
    const [lead, tail] = entryText("\0", author).split("\0") as [string, string];
    return [...project.comments.values()].flatMap(({ cid, comment }) =>
      comment.startsWith(lead) && comment.endsWith(tail) && project.sitesByCid.has(cid) ? cid : [],
    );
  }

  /** A comment that has a proposal already gets a rival, unless the file goes on from that proposal. */
  markerCids(cids: Cids, goesOn: boolean): Cids {
    const { project, contribution, returned } = this.#naming;
    const markerCid = (cid: string): string => {
      const [rival, shown] = [rivalCid(cid, contribution.name), returned.shown.find((one) => bareCid(one) === cid)];
      if (bareCid(cid) !== cid || shown) return shown ?? cid;
      if (project.sitesByCid.has(rival) || this.#isRival(cid)) return rival;
      const isOwn =
        goesOn ||
        [...this.#byAuthor.values()].includes(cid) ||
        submissionsOf(project, cid).some(({ name }) => name === contribution.name);
      return !isOwn && proposalsFor(project, cid).some((one) => project.sitesByCid.has(one)) ? rival : cid;
    };
    return this.#interned(cids.map(markerCid));
  }

  /** Why nothing can be placed under these CIDs, if that is so. */
  faultOf(cids: Cids): string | undefined {
    const { project, added, contribution } = this.#naming;
    const isKnown = (cid: string): boolean =>
      project.comments.has(cid) || this.entries.has(cid) || added?.has(cid) === true;
    const unknown = cids.map(bareCid).find((cid) => !isKnown(cid));
    if (unknown) return `No ledger has CID ${unknown}. Import the comments, or name another with --cid.`;
    const decided = cids.map(bareCid).find((cid) => !this.#isOpen(cid));
    return (
      decided &&
      `The group has decided on CID ${decided} already, so ${contribution.name} cannot change it. Name another with --cid, such as an editor's ED-1.`
    );
  }

  /** A submission is a rival even where it agrees with the first in some edits, or the first has made none. */
  #isRival(cid: string): boolean {
    const { project, contribution } = this.#naming;
    return contribution.isSubmission && isAnsweredElsewhere(project, cid, contribution.name);
  }

  #isOpen(cid: string): boolean {
    const comment = this.#naming.project.comments.get(bareCid(cid));
    return !comment || !isDecided(comment);
  }

  #interned(cids: Cids): Cids {
    return memoize(this.#changes, changeKey(cids), () => [...new Set(cids)]);
  }

  #editorsCid(author: string): string {
    const { project, file, added } = this.#naming;
    const comment = entryText(file, author);
    const known = [...project.comments.values()].find((entry) => entry.comment === comment && !isDecided(entry));
    if (known) return known.cid;
    const taken = [...project.comments.keys(), ...this.entries.keys(), ...(added ?? [])].map((cid) =>
      Number(/^ED-(\d+)$/.exec(cid)?.[1] ?? 0),
    );
    const cid = `ED-${taken.reduce((most, count) => Math.max(most, count), 0) + 1}`;
    this.entries.set(cid, { cid, status: "open", comment });
    return cid;
  }
}
