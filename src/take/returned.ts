// Reads a Word file, and tells whether this tool made it.
import { normalMarkerCid } from "../define/cid-form.ts";
import type { Cids } from "../document/nodes.ts";
import type { WordDocument } from "../office/docx/model.ts";
import { readDocx } from "../office/docx/read.ts";
import type { Signature } from "../office/docx/revisions.ts";
import { blocksText, paragraphsOf } from "../office/docx/text.ts";
import type { Project } from "../project/model.ts";
import { hasLost } from "../project/rivals.ts";
import { memoize } from "../support/memoize.ts";
import type { Progress } from "../support/progress.ts";
import { squeezed } from "../support/squeezed.ts";

export interface Returned {
  /** With the tool's own tracked changes accepted, and all others kept. */
  readonly word: WordDocument;
  readonly bytes: Uint8Array;
  /** Whether it is a draft, redline, submission or excerpt that this tool wrote. */
  readonly isOurs: boolean;
  /** The changes that it shows, by its own tracked changes or by the `with CID 873` in its header. */
  readonly shown: Cids;
  /** The draft that its header or title page names. */
  readonly draft: string | undefined;
  /** The CIDs after `without` in its header. */
  readonly without: Cids;
}

const OWN_STYLES = [
  "cell body",
  "cell heading",
  "table end",
  "title page text",
  "editing instruction",
  "bit name",
  "comment tag",
];

/** The CIDs in an author's name such as `CID 145, 146`. */
export function cidsOfAuthor(author: string): Cids {
  const [, list] = /^\s*CIDs?\s*#?\s*(\S.*)$/i.exec(author) ?? [];
  return (list ?? "")
    .split(/[\s,;]+(?:and\s+)?/)
    .flatMap((written) => (/\d/.test(written) && normalMarkerCid(written)) || []);
}

/** The tool writes no date, and a program that saves the file again puts none, or a zero. */
const isUndated = (date: string | undefined): boolean => !(Number.parseInt(date ?? "", 10) > 1980);

function hasOwnStyles({ body, headers }: WordDocument, { config }: Project): boolean {
  for (const { style } of paragraphsOf(body)) if (OWN_STYLES.includes(style.names[0] ?? "")) return true;
  return squeezed(blocksText(headers)).startsWith(squeezed(config.title));
}

export function readReturned(bytes: Uint8Array, file: string, project: Project, progress?: Progress): Returned {
  const hasChanges = (cid: string): boolean =>
    project.sitesByCid.has(cid) || project.rivals.has(cid) || project.releases.baked.has(cid);
  const authors = new Map<string, boolean>();
  const isAccepted = ({ author, date }: Signature): boolean =>
    isUndated(date) && memoize(authors, author, () => author === "Editor" || cidsOfAuthor(author).some(hasChanges));
  const read = readDocx(bytes, file, { revisions: "keep", isAccepted, progress });
  const isOurs = read.edition !== undefined || hasOwnStyles(read, project);
  const word =
    isOurs || ![...authors.values()].includes(true) ? read : readDocx(bytes, file, { revisions: "keep", progress });
  const label = squeezed(`${blocksText(word.headers)} ${blocksText(word.body.slice(0, 4))}`);
  const names = project.config.drafts
    .map(({ name }) => name)
    .filter((name) =>
      ` ${label} `
        .split(name)
        .slice(1)
        .some((rest) => !/^[.\w]?\w/.test(rest)),
    );
  const listed = (lead: string): Cids =>
    cidsOfAuthor(new RegExp(` ${lead} (CIDs? [\\w@.-]+(?:, [\\w@.-]*\\d[\\w@.-]*)*)`).exec(label)?.[1] ?? "");
  const tracked = [...authors].flatMap(([author, isOwn]) => (isOwn ? cidsOfAuthor(author) : []));
  const shown = isOurs ? [...new Set([...tracked, ...listed("with")])] : [];
  return {
    word,
    bytes,
    isOurs,
    shown: shown.filter((cid) => project.sitesByCid.has(cid) && !hasLost(project, cid)),
    draft: names.length === 1 ? names[0] : undefined,
    without: isOurs ? listed("without").filter((cid) => project.sitesByCid.has(cid)) : [],
  };
}
