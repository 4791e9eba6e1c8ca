// Edits inside a paragraph, a heading, a caption or a cell.
import { covers, type Range, sliceOf } from "../../document/range.ts";
import { markersOf } from "../../document/walk-source.ts";
import type { WordsEdit } from "../edits.ts";
import type { PrintedLine } from "../printed/units.ts";
import { isBlankText, isEmpty, overlaps, PARAGRAPH, tokensOf } from "../text.ts";
import { checkMeets, type Placing } from "./context.ts";
import { placeInDefinition } from "./definitions.ts";
import { type Glyph, showsWords } from "./glyphs.ts";
import { placeLiteral } from "./literals.ts";
import { newWords } from "./new-words.ts";
import { attempt, isRefusal, type Outcome, type Placement } from "./placement.ts";
import { grown, merged, type Region, regionOf } from "./regions.ts";
import { type Replacement, rewrite, rewriteAll } from "./rewrite.ts";
import { checkQuote, linesOf, TypedStretch } from "./typed-stretch.ts";
import { Typist } from "./typist.ts";

/** Fewer words that are deleted here and inserted there are no move. */
const LEAST_MOVED = 4;

function withWholeReferences(typed: TypedStretch, region: Region, { converter }: Placing): Region {
  const { stretch } = typed;
  let whole = region;
  for (const { range } of typed.computedIn(region.old)) whole = grown(stretch, whole, "old", range);
  for (const reference of converter.references(stretch, "now"))
    if (overlaps(reference, whole.now)) whole = grown(stretch, whole, "now", reference);
  for (const { range } of typed.computedIn(whole.old)) whole = grown(stretch, whole, "old", range);
  return whole;
}

/** A new paragraph takes the spaces beside it along. */
function withLooseSpaces({ stretch }: TypedStretch, region: Region): Region {
  const { now } = region;
  const isBefore =
    stretch.text.now[now.start] === PARAGRAPH && stretch.text.now[now.start - 1] === " " && !isEmpty(now);
  return isBefore ? grown(stretch, region, "now", { start: now.start - 1, end: now.end }) : region;
}

/** The file may have two spaces or line breaks where the draft has one, and new words between them. */
function withSpacesBeside({ stretch, glyphs }: TypedStretch, region: Region, { start, end }: Range): Region {
  const { now } = region;
  const isWord = (glyph: Glyph | undefined): boolean => !!glyph && glyph.role !== "gap" && showsWords(glyph);
  const [before, after] = [
    glyphs.slice(0, start).findLast(({ shown }) => shown),
    glyphs.slice(end).find(({ shown }) => shown),
  ];
  const lacks = (offset: number, glyph: Glyph | undefined): number =>
    isWord(glyph) && /\s/.test(stretch.text.now.charAt(offset)) ? 1 : 0;
  return isEmpty(now)
    ? region
    : { ...region, now: { start: now.start - lacks(now.start - 1, before), end: now.end + lacks(now.end, after) } };
}

/** The proposals of others that a replacement lies in, or runs across. */
function markersMet(glyphs: readonly Glyph[], { start, end }: Range): Glyph["markers"] {
  const inside =
    start === end ? (glyphs[start]?.markers ?? []).filter((marker) => glyphs[start - 1]?.markers.includes(marker)) : [];
  const covered = glyphs.slice(start, end);
  const words = covered.slice(Math.max(0, covered.findIndex(showsWords)), covered.findLastIndex(showsWords) + 1);
  return [...inside, ...words.flatMap(({ markers }) => markers)];
}

/** Undefined where the region changes nothing but computed text. */
function replacementOf(typed: TypedStretch, region: Region, placing: Placing, typist: Typist): Replacement | undefined {
  const { stretch, glyphs } = typed;
  const words = sliceOf(stretch.text.now, region.now);
  const { start, end } = typed.glyphRange(region.old);
  const leavesTwoSpaces = words === "" && start < end && glyphs[start - 1]?.shown === " " && glyphs[end]?.shown === " ";
  const range = { start, end: leavesTwoSpaces ? end + 1 : end };
  const [only, second] = glyphs.slice(range.start, range.end).filter(showsWords);
  const isSameText = words === sliceOf(stretch.text.old, region.old);
  if (
    only?.node?.type === "value" &&
    !second &&
    !isSameText &&
    !isBlankText(words) &&
    tokensOf(words).length <= tokensOf(only.shown).length + 2 &&
    /\d/.test(words) === /\d/.test(only.shown)
  )
    return undefined;
  checkMeets(markersMet(glyphs, range), placing);
  const old = only?.node?.type === "ref" && !second ? only.node : undefined;
  const isInside =
    old && region.edits.every(({ hunk }) => covers(region.old, hunk.old) && !covers(hunk.old, region.old));
  const keepsForm = words.includes(" (") === only?.shown.includes(" (");
  const named = old && isInside && keepsForm && !isSameText ? placing.converter.referenceIn(words) : undefined;
  if (!old || !named)
    return { ...range, pieces: newWords(typed, withSpacesBeside(typed, region, range), placing, typist) };
  if (named.id === old.id) return undefined;
  return { ...range, pieces: [{ text: "\ufffc", node: { ...named, short: old.short }, marks: [] }] };
}

/** Notes the source of deleted sentences, so that they are the same text wherever the file inserts them again. */
export function noteCutWords(edit: WordsEdit, placing: Placing): void {
  const { stretch, hunk } = edit;
  const words = sliceOf(stretch.text.old, hunk.old);
  if (
    tokensOf(words).length < LEAST_MOVED ||
    words.includes(PARAGRAPH) ||
    words.trim() === sliceOf(stretch.text.now, hunk.now).trim()
  )
    return;
  attempt([], () => {
    const lines = linesOf(stretch, placing);
    const origin = lines[0] && lines[0].codeLine === undefined ? placing.sources.sourceOf(lines[0]) : undefined;
    if (!origin || origin.isString) return;
    const typed = new TypedStretch(stretch, lines, origin, placing);
    const { start, end } = typed.glyphRange(hunk.old);
    const cut = typed.glyphs.slice(start, end).filter(showsWords);
    const [first, last] = [cut[0], cut.at(-1)];
    const isPlain = (glyph: Glyph): boolean => glyph.wrappers.length + glyph.markers.length === 0;
    if (
      !first ||
      !last ||
      !isPlain(first) ||
      !isPlain(last) ||
      cut.some(({ node }) => node?.type === "footnote" || node?.type === "image")
    )
      return;
    placing.cutWords.set(
      words.trim(),
      origin.text.slice(first.range.start, last.range.end).replace(/[ \t]*\n[ \t>]*/g, " "),
    );
  });
}

function placeRegions(typed: TypedStretch, regions: readonly Region[], placing: Placing): Outcome[] {
  const placed: Region[] = [];
  const fallback = (): Placement => {
    const typist = new Typist(typed.origin);
    const replacements = placed.flatMap((region) => replacementOf(typed, region, placing, typist) ?? []);
    return {
      edits: placed.flatMap(({ edits }) => edits),
      splices: typist.finish([rewriteAll(typed, replacements, typist)]),
    };
  };
  return regions.map((region) =>
    attempt(region.edits, (): Placement => {
      const typist = new Typist(typed.origin);
      const replacement = replacementOf(typed, region, placing, typist);
      if (!replacement) return { edits: region.edits, splices: [] };
      const splices = typist.finish([rewrite(typed, replacement, typist)]);
      placed.push(region);
      return { edits: region.edits, splices, fallback };
    }),
  );
}

function placeTyped(edits: readonly WordsEdit[], lines: readonly PrintedLine[], placing: Placing): Outcome[] {
  const [{ stretch }, line] = [edits[0] as WordsEdit, lines[0] as PrintedLine];
  const regions = edits.map((edit) => regionOf(edit, lines));
  const isLabel = ({ old, now }: Region): boolean => isEmpty(old) && isEmpty(now);
  const counted = regions.filter(isLabel).map((region): Placement => ({ edits: region.edits, splices: [] }));
  const typedRegions = regions.filter((region) => !isLabel(region));
  if (typedRegions.length === 0) return counted;
  const origin = placing.sources.sourceOf(line);
  if (!origin) return [{ edits, splices: [] }];
  checkMeets(placing.sources.ownersOf(line).flatMap(markersOf), placing);
  const literal = placeLiteral(typedRegions, stretch, lines, origin, placing);
  if (literal) return [...counted, literal];
  const typed = new TypedStretch(stretch, lines, origin, placing);
  const whole = merged(
    typedRegions.map((region) => withLooseSpaces(typed, withWholeReferences(typed, region, placing))),
  );
  return [...counted, ...placeRegions(typed, whole, placing)];
}

/** The edits are those of one change in one stretch. */
export function placeWords(edits: readonly WordsEdit[], placing: Placing): Outcome[] {
  const checked = edits.map((edit) =>
    attempt([edit], (): Placement => {
      checkQuote(edit.stretch, linesOf(edit.stretch, placing), [edit.hunk.old], placing);
      return { edits: [edit], splices: [] };
    }),
  );
  const sound = edits.filter((_, index) => !isRefusal(checked[index] as Outcome));
  const [first] = sound;
  if (!first) return checked;
  const outcomes = attempt(sound, () => {
    const lines = linesOf(first.stretch, placing);
    const embed = lines[0] && placing.sources.embedOf(lines[0]);
    return (embed && placeInDefinition(sound, embed, placing)) ?? placeTyped(sound, lines, placing);
  });
  return [...checked.filter(isRefusal), ...[outcomes].flat()];
}
