import type { HouseStyle } from "../../define/house-style.ts";
import { figureId } from "../../document/figure-ids.ts";
import { isMidSentence, numberLabel } from "../../document/labels.ts";
import type { TargetKind } from "../../document/nodes.ts";
import type { SourceReference } from "../../document/source-nodes.ts";
import { oneLine } from "../../office/docx/bits/cells.ts";
import type { WordBlock, WordRun } from "../../office/docx/model.ts";
import { paragraphsOf, tableGrid } from "../../office/docx/text.ts";
import { squeezed } from "../../support/squeezed.ts";
import { lineText } from "../line.ts";
import type { Entry } from "../outline/model.ts";
import { CAPTION_NUMBER, CLAUSE_NUMBER } from "../outline/numbers.ts";
import { numberKey } from "../outline/outline.ts";
import type { Note } from "../remarks.ts";
import { type Around, isCued, isInOtherDocument, joinsList, readsAsReference, wordsAround } from "./reference-cues.ts";

const CAPTIONED = ["table", "figure", "equation"] as const;

/** A field or link in a line. */
interface Linked {
  readonly bookmark: string;
  readonly text: string;
}

export interface Found {
  readonly start: number;
  readonly end: number;
  readonly node: SourceReference;
}

/** The bookmark that a run's field or link leads to. */
export function bookmarkOf({ fields, link }: WordRun): string | undefined {
  const named = fields.map(({ code }) => /^(?:REF|HYPERLINK\s+\\l)\s+"?([^\s"]+)/.exec(code)?.[1]);
  return named.findLast(Boolean) ?? (link?.startsWith("#") ? link.slice(1) : undefined);
}

/** Some standards write "see table 4.2" in a sentence. */
const eitherCase = (label: string): string =>
  `[${label.charAt(0)}${label.charAt(0).toLowerCase()}]${label.slice(1).replace(".", "\\.")}`;

/** What references may lead to. Proposals are not among it, as a reference must hold with them on and off. */
export class Targets {
  /** Whether any reference has quoted a title. */
  quotesTitles = false;
  count = 0;
  /** How many began with a small letter where a `:ref` prints a capital, or the other way round. */
  recased = 0;
  readonly #byNumber = new Map<string, Entry>();
  readonly #byBookmark = new Map<string, Entry>();
  readonly #versions = new Set<WordRun>();
  readonly #repeated: ReadonlySet<string>;
  readonly #style: HouseStyle;
  readonly #pattern: RegExp;

  constructor(entries: readonly Entry[], repeated: ReadonlySet<string>, style: HouseStyle) {
    for (const entry of entries.filter(({ revision }) => !revision)) {
      if (!repeated.has(numberKey(entry))) this.#byNumber.set(numberKey(entry), entry);
      for (const name of entry.bookmarks) this.#byBookmark.set(name, entry);
    }
    this.#repeated = repeated;
    this.#style = style;
    const [table, figure, equation, annex] = (["table", "figure", "equation", "annex"] as const).map((kind) =>
      eitherCase(style.labels[kind]),
    );
    const forms = [
      `${table}\\s(?<table>${CAPTION_NUMBER})`,
      `${figure}\\s(?<figure>${CAPTION_NUMBER})`,
      `${equation}\\s\\((?<equation>${CAPTION_NUMBER})\\)`,
      `${annex}\\s(?<annex>[A-Z]{1,2})`,
      `(?<clause>${CLAUSE_NUMBER})`,
    ];
    this.#pattern = new RegExp(String.raw`(?<![\w.\-–/#])(?:${forms.join("|")})(?!\w|[-–./]\w)`, "g");
  }

  /** Finds the columns of version numbers: most are no clause's, and so the others are a clause's by chance. */
  learnVersions(body: readonly WordBlock[]): void {
    for (const grid of body.filter((block) => block.type === "table").map(tableGrid)) {
      for (const column of grid[0]?.keys() ?? []) {
        const cells = grid
          .flatMap((row) => row[column] ?? [])
          .filter((cell) => /^\d+(\.\d+){2,3}$/.test(oneLine(cell)));
        const known = cells.filter((cell) => this.#byNumber.has(numberKey({ kind: "clause", number: oneLine(cell) })));
        const isNamed = /\b(?:version|revision|release)\b/i.test(oneLine(grid[0]?.[column]));
        if (!isNamed && (cells.length < 3 || known.length * 2 >= cells.length)) continue;
        for (const { runs } of paragraphsOf(cells.flatMap(({ blocks }) => blocks)))
          for (const run of runs) this.#versions.add(run);
      }
    }
  }

  isVersion(run: WordRun): boolean {
    return this.#versions.has(run);
  }

  /** The address of the heading or caption that has a bookmark. */
  urlOf(bookmark: string): string | undefined {
    const entry = this.#byBookmark.get(bookmark);
    return entry && `#${entry.embedded && entry.kind === "figure" ? figureId(entry.id) : entry.id}`;
  }

  /** Whether a number that is no clause's would stand among the draft's subclauses. */
  #hasParent(number: string): boolean {
    const parent = numberKey({ kind: "clause", number: number.replace(/\.\w+$/, "") });
    return (
      !/\.0\b/.test(number) && (this.#byNumber.has(parent) || this.#repeated.has(numberKey({ kind: "clause", number })))
    );
  }

  /** The references in a line. `linkAt` gives the field or link at an offset. */
  find(line: string, linkAt: (offset: number) => Linked | undefined, note: (note: Note) => void): Found[] {
    const found: Found[] = [];
    for (const { 0: text, index: start, groups = {} } of line.matchAll(this.#pattern)) {
      const last = found.at(-1);
      if (start < (last?.end ?? 0)) continue;
      const kind = CAPTIONED.find((name) => groups[name]) ?? "clause";
      const number = groups[kind] ?? groups.annex ?? "";
      const [key, end] = [numberKey({ kind, number }), start + text.length];
      const around = wordsAround(line, start, end);
      const linked = this.#linked(kind, number, text, linkAt(start + text.lastIndexOf(number)));
      const entry = linked ?? this.#byNumber.get(key);
      const quoted = entry ? quotedTitle(entry, line.slice(end)) : 0;
      const isCertain = linked !== undefined || quoted > 0;
      const inList = last !== undefined && joinsList(line.slice(last.end, start));
      if (!isCertain && groups.clause && !readsAsReference(number, around, inList)) continue;
      const doubt = isCertain ? undefined : this.#doubt(key, around);
      if (!entry || doubt) {
        const mayBeVersion = !entry && groups.clause && !inList && !isCued(around) && !this.#hasParent(number);
        const needsNobody = mayBeVersion || (!entry && isInOtherDocument(around));
        if (!needsNobody) note({ kind: "reference", message: `"${squeezed(text)}" ${doubt}.`, phrase: number });
        continue;
      }
      if (entry.number !== number) {
        const message = `"${squeezed(text)}" was a field that leads to ${numberLabel(kind, entry.number, this.#style)}.`;
        note({ kind: "stale-reference", message, phrase: `:ref[${entry.id}]` });
      }
      const printsSmall = this.#style.formats.smallLabels && isMidSentence(around.before);
      if (!groups.clause && /^\p{Ll}/u.test(text) !== printsSmall) this.recased++;
      found.push({ start, end: end + quoted, node: this.#node(entry, quoted > 0) });
    }
    return found;
  }

  /** A field may show any words. Another number than its target's is an old one only if the field shows nothing else. */
  #linked(kind: TargetKind, number: string, text: string, link: Linked | undefined): Entry | undefined {
    const entry = link && this.#byBookmark.get(link.bookmark);
    if (!link || entry?.kind !== kind || !entry.number) return undefined;
    // An annex prints a word before its letter.
    if (text === number && /^[A-Z]+$/.test(entry.number)) return undefined;
    return entry.number === number || [text, number, `(${number})`].includes(link.text.trim()) ? entry : undefined;
  }

  #doubt(key: string, around: Around): string | undefined {
    const entry = this.#byNumber.get(key);
    if (isInOtherDocument(around)) return "seems to be in another document";
    if (!entry) return this.#repeated.has(key) ? "could mean more than one place" : "is not in this draft";
    const [, title] = /^\s\((\p{Lu}[^()]*)/u.exec(around.after) ?? [];
    const own = squeezed(lineText(entry.title));
    return title && own && !own.startsWith(squeezed(title)) ? `is followed by another title than "${own}"` : undefined;
  }

  #node(entry: Entry, withTitle: boolean): SourceReference {
    this.quotesTitles ||= withTitle;
    this.count++;
    const short = !withTitle && entry.kind !== "equation" && entry.title.length > 0;
    return {
      type: "ref",
      id: entry.id,
      ...(entry.embedded && entry.kind === "figure" && { figure: true }),
      ...(short && { short }),
    };
  }
}

/** How much of the text is ` (Title)`. */
function quotedTitle({ kind, title }: Entry, after: string): number {
  if (kind === "equation" || !/^\s\(/.test(after) || title.some((run) => run.type === "note" || run.revision)) return 0;
  const quoted = `(${squeezed(lineText(title))})`;
  return squeezed(after.slice(1, quoted.length + 1)) === quoted ? quoted.length + 1 : 0;
}
