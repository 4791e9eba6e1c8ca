// Cuts a Word file into the passages that quote the draft, its comment table, and the contributor's own text.
import { hasStyle, isBlankBlock } from "../../adopt/line.ts";
import { withoutContents } from "../../adopt/outline/contents.ts";
import { joinContinued } from "../../adopt/outline/continued.ts";
import { unwrap } from "../../adopt/outline/unwrap.ts";
import type { CommentRow } from "../../ballot/comments/read/row.ts";
import type { Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { compose } from "../../edition/compose.ts";
import { createEdition } from "../../edition/edition.ts";
import type { Draft, TracedDraft } from "../../edition/model.ts";
import { readableDrafts } from "../../edition/selection.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { blocksText } from "../../office/docx/text.ts";
import { once } from "../../support/memoize.ts";
import type { PrintedUnit } from "../printed/units.ts";
import type { Returned } from "../returned.ts";
import type { Passage } from "../word/model.ts";
import { isAllInserted, revisionsIn, sideText, withChangesAccepted } from "./blocks.ts";
import { commentTables } from "./comment-tables.ts";
import { addressesEditor, cidsNamedIn } from "./instructions.ts";
import { submissionName } from "./name.ts";
import { type Parted, partSections } from "./passages.ts";
import { Printed } from "./printed.ts";
import { isKnownComment } from "./resolutions.ts";
import { sectionsOf } from "./sections.ts";
import { readTitleBlock, type TitleBlock } from "./title-block.ts";

export interface Contribution extends Parted {
  /** Of its submission, should it need one: a file name without `.md`. */
  readonly name: string;
  /** All that the document answers. */
  readonly cids: Cids;
  /** Whether it concerns this project even if it quotes none of the draft. */
  readonly isAboutProject: boolean;
  /** Whether it has a comment table or instructions. */
  readonly isSubmission: boolean;
  readonly title: TitleBlock;
  /** Of its comment tables. */
  readonly rows: readonly CommentRow[];
  readonly findings: readonly Finding[];
}

const SAMPLED_BLOCKS = 200;
const LEAST_OF_DRAFT = 0.6;

const sizeOf = (block: WordBlock): number => (block.type === "table" ? block.rows.length : isBlankBlock(block) ? 0 : 1);

/** Judged on a sample, as a draft may be thousands of pages long. */
function isWholeDraft(body: readonly WordBlock[], printed: Printed): boolean {
  const old = body.filter((block) => !isAllInserted(block));
  const isPaperwork = (block: WordBlock): boolean =>
    (block.type === "paragraph"
      ? addressesEditor(sideText(block, "old"))
      : /^\s*CID\b/.test(blocksText(block.rows[0]?.cells[0]?.blocks ?? []))) && !printed.has(block);
  if (
    old.reduce((sum, block) => sum + sizeOf(block), 0) < (LEAST_OF_DRAFT / 2) * printed.units.length ||
    old.some(isPaperwork)
  )
    return false;
  const sample = old.filter(
    (block, index) => block.type === "paragraph" && index % Math.ceil(old.length / SAMPLED_BLOCKS) === 0,
  );
  return sample.filter((block) => printed.has(block)).length >= LEAST_OF_DRAFT * sample.length;
}

/** An instruction cites the numbers of the draft that the file was made from. */
function numbersOf(base: string | undefined, draft: Draft): Draft {
  const { project, selection } = draft.edition;
  const isOther = base !== undefined && base !== selection.draft && readableDrafts(project).includes(base);
  return isOther ? compose(createEdition(project, { draft: base })) : draft;
}

/** The one draft of the project that the text names. */
function draftNamedIn(body: readonly WordBlock[], { edition }: Draft): string | undefined {
  const text = blocksText(body.filter(({ type }) => type === "paragraph"));
  const words = new Set(text.split(/[\s,;:()]+|\.(?!\w)/));
  const [only, second] = edition.project.config.drafts.filter(({ name }) => words.has(name));
  return second ? undefined : only?.name;
}

/** `file` is the name of the Word file, and `base` the draft that the user says it was made from. */
export function readContribution(
  returned: Returned,
  { file, base }: { file: string; base?: string },
  draft: TracedDraft,
  units: readonly PrintedUnit[],
): Contribution {
  const { word, isOurs } = returned;
  const { project } = draft.edition;
  const body = joinContinued(unwrap(withoutContents(word.body)));
  const printed = new Printed(
    draft,
    units,
    once(() => numbersOf(base ?? returned.draft ?? draftNamedIn(body, draft), draft)),
  );
  const hasInstructionStyle = (block: WordBlock): boolean =>
    block.type === "paragraph" && hasStyle(block, /^editing instruction$/) && !printed.has(block);
  const isOwnDraft =
    isOurs &&
    word.body.some((block) => block.type === "paragraph" && hasStyle(block, /^(?:title page text|toc \d|contents)/)) &&
    !body.some((block) => hasInstructionStyle(block) && !isAllInserted(block));
  const firstTracked = body.find((block) => revisionsIn(block).some(Boolean));
  const tracker = (firstTracked && revisionsIn(firstTracked).find(Boolean))?.author;
  const signed = (title: TitleBlock): TitleBlock =>
    title.authors.length === 0 && tracker ? { ...title, authors: [{ name: tracker }] } : title;
  if (isOwnDraft || isWholeDraft(body, printed)) {
    const title = signed({ authors: [] });
    const passages: Passage[] = [{ blocks: body }];
    const nothing = {
      cids: [],
      rows: [],
      findings: [],
      discussion: [],
      unplaced: [],
      isAboutProject: false,
      isSubmission: false,
    };
    return { ...nothing, name: submissionName(project, file, title), title, passages };
  }
  const tables = commentTables(word, body, file, printed);
  const sections = sectionsOf(body, tables.rows, printed);
  const front = withChangesAccepted(sections[0]?.blocks ?? []);
  const title = signed(readTitleBlock(word, front, file));
  const name = submissionName(project, file, title);
  const parted = partSections(sections, printed, {
    isOurs,
    hasTracking: word.revisions.text > 0,
    author: title.authors[0]?.name ?? name,
  });
  const rows = [...tables.rows.values()].flat();
  const named =
    rows.length > 0 ? rows.flatMap(({ entry }) => entry.cid ?? []) : cidsNamedIn(blocksText(parted.discussion));
  return {
    ...parted,
    name,
    cids: [...new Set([...named, ...sections.flatMap(({ instruction, cids }) => (instruction ? cids : []))])],
    isAboutProject:
      sections.some(({ instruction }) => instruction?.subject) ||
      rows.some(({ entry }) => isKnownComment(entry, project)),
    isSubmission: tables.rows.size > 0 || sections.some(({ instruction }) => instruction),
    title,
    rows,
    findings: tables.findings,
  };
}
