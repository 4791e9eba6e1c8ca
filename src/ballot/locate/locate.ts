import { alignClauses, alignParts, type PartDigest } from "../../check/altered.ts";
import { commonSubsequence } from "../../diff/subsequence.ts";
import { InputError, refuse } from "../../document/findings.ts";
import { compose } from "../../edition/compose.ts";
import { type Clause, clausesOf, type PlacedPart } from "../../edition/digest/clauses.ts";
import { FORMATS } from "../../edition/digest/formats.ts";
import { releasedEdition } from "../../edition/digest/seal.ts";
import type { Edition } from "../../edition/model.ts";
import { readableDrafts } from "../../edition/selection.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { sourceLines } from "../../project/pinpoint.ts";
import { addTo } from "../../support/collections.ts";
import { didYouMean } from "../../support/suggest.ts";
import { anchorsOf, type PageMap, readPageMap } from "./page-map.ts";
import { wordsIn } from "./split-words.ts";
import { wordsOfPart } from "./words.ts";

export interface Located {
  readonly file: string;
  readonly line: number;
  /** The id of the heading that it stands under. */
  readonly clause?: string | undefined;
  /** False where the cited text has been rewritten or removed, and this is the nearest place. */
  readonly exact: boolean;
}

interface Followed {
  readonly part: PlacedPart | undefined;
  readonly exact: boolean;
}

/** Today's part for each that the map counted, from the ordinal `first` on. Earlier clauses are not aligned. */
function* followParts(
  { clauses: entries }: PageMap,
  clauses: readonly Clause[],
  first = 0,
): Generator<Followed, Followed> {
  let skipped = first;
  let previous: PartDigest | undefined;
  for (const step of alignClauses(entries, clauses)) {
    const [sealed = [], today = []] = [step.before, step.after].map((sides) =>
      [sides].flat().flatMap(({ parts }) => parts()),
    );
    if (skipped >= sealed.length) skipped -= sealed.length;
    else {
      for (const { paired, before, after } of alignParts(sealed, today)) {
        const [old, now] = [[before].flat(), [after].flat()];
        for (let index = skipped; index < old.length; index++)
          yield { part: (now[index] ?? now.at(-1) ?? previous)?.part ?? clauses[0]?.parts[0], exact: paired };
        [skipped, previous] = [Math.max(0, skipped - old.length), now.at(-1) ?? previous];
      }
    }
    previous = today.at(-1) ?? previous;
  }
  return { part: previous?.part, exact: false };
}

export interface PrintedLine {
  readonly page: number;
  readonly line: number;
  /** How many words of its clause stand before it. */
  readonly word: number;
  readonly opening: readonly string[];
}

const OPENING_WORDS = 3;

/** The lines of a released draft's PDF whose text still stands, by the id of their clause. None without a page map. */
export function printedLines(project: Project, draft: string): Map<string, PrintedLine[]> {
  const lines = new Map<string, PrintedLine[]>();
  const map = readPageMap(project, draft);
  if (!map) return lines;
  const edition = releasedEdition(project, draft);
  const clauses = clausesOf(edition, FORMATS[map.format]);
  const placed = new Map<PlacedPart | undefined, { clause: string; before: number; words: string[] }>();
  for (const { parts } of clauses) {
    const heading = parts[0]?.node;
    if (heading?.type !== "heading" || heading.id === undefined) continue;
    let before = 0;
    for (const part of parts) {
      const words = wordsOfPart(part, edition).map(({ word }) => word);
      placed.set(part, { clause: heading.id, before, words });
      before += words.length;
    }
  }
  const followed = [...followParts(map, clauses)];
  for (const [page, text] of Object.entries(map.pages)) {
    for (const { line, part, word } of anchorsOf(String(text))) {
      const today = followed[part]?.exact ? placed.get(followed[part].part) : undefined;
      const opening = today?.words.slice(word, word + OPENING_WORDS) ?? [];
      if (today && opening.length > 0)
        addTo(lines, today.clause, { page: Number(page), line, word: today.before + word, opening });
    }
  }
  return lines;
}

/** In a wrapped paragraph the line of the word; in a printed definition its field, or the definition. */
function placeOfWord(part: PlacedPart, word: number, edition: Edition): { file: string; line: number } {
  const { node, at } = part;
  const words = wordsOfPart(part, edition);
  if (node.type === "embed") {
    const field = words[word]?.field;
    return (
      (field === undefined ? edition.definitions.get(node.id)?.at : edition.definitions.fieldPlace(node.id, field)) ??
      at
    );
  }
  const lines = sourceLines(edition.project.files, at.file).slice(at.line - 1, at.endLine ?? at.line);
  const typed = lines.flatMap((text, index) => wordsIn(text).map((value) => ({ value, line: at.line + index })));
  const match = commonSubsequence(
    words.map((known) => known.word),
    typed.map(({ value }) => value),
  ).findLast(([index]) => index <= word);
  return { file: at.file, line: typed[match?.[1] ?? -1]?.line ?? at.line };
}

/** Without a line, the top of the page. A line that bears no text gives the last one above it that does. */
export function locateLine(project: Project, draft: string, page: number, line = 1): Located {
  const names = project.config.drafts.map(({ name }) => name);
  if (!names.includes(draft)) refuse("unknown-draft", `There is no draft "${draft}".${didYouMean(draft, names)}`);
  const map =
    readPageMap(project, draft) ??
    refuse("no-page-map", `${draft} has no page map. Make one with "seal ${draft} --pdf FILE".`);
  const anchors = anchorsOf(String(map.pages[page] ?? ""));
  const anchor = anchors.findLast((candidate) => candidate.line <= line) ?? anchors[0];
  if (!anchor) {
    const pages = Object.keys(map.pages);
    refuse(
      "no-such-page",
      `Page ${page} of ${draft} has no numbered line of a clause. Its clauses fill pages ${pages[0]} to ${pages.at(-1)}.`,
    );
  }
  const readable = readableDrafts(project);
  const edition = releasedEdition(project, readable.includes(draft) ? draft : (readable[0] ?? draft));
  const clauses = clausesOf(edition, FORMATS[map.format]);
  const { part, exact } = followParts(map, clauses, anchor.part).next().value;
  if (!part) refuse("no-such-page", "The project has no text left.");
  const heading = clauses.find(({ parts }) => parts.includes(part))?.parts[0]?.node;
  const { file, line: sourceLine } = placeOfWord(part, anchor.word, edition);
  return { file, line: sourceLine, clause: heading?.type === "heading" ? heading.id : undefined, exact };
}

function locateClause(project: Project, draft: string, number: string): Located | undefined {
  const targets = [...compose(releasedEdition(project, draft)).targets.values()];
  const target = targets.find((candidate) => candidate.kind === "clause" && candidate.number === number);
  return target?.at && { file: target.at.file, line: target.at.line, clause: target.id, exact: false };
}

/** Where a comment points: by its page and line if its draft has a page map, else by its clause number. */
export function locateComment(project: Project, { draft, page, line, clause }: Comment): Located | undefined {
  const attempt = (find: () => Located | undefined): Located | undefined => {
    try {
      return find();
    } catch (thrown) {
      // Commenters cite pages and drafts that do not exist.
      if (thrown instanceof InputError) return undefined;
      throw thrown;
    }
  };
  if (draft === undefined) return undefined;
  const cited = page === undefined ? undefined : attempt(() => locateLine(project, draft, page, line));
  return cited ?? (clause === undefined ? undefined : attempt(() => locateClause(project, draft, clause)));
}
