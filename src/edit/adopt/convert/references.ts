import type { HouseStyle } from "../../../define/house-style.ts";
import { numberLabel } from "../../../document/labels.ts";
import type { TargetKind } from "../../../document/nodes.ts";
import type { SourceReference } from "../../../document/source-nodes.ts";
import type { WordRun } from "../../../office/docx/model.ts";
import { lineText, squeezed } from "../line.ts";
import type { Entry } from "../outline/model.ts";
import { CAPTION_NUMBER, CLAUSE_NUMBER, UNIT } from "../outline/numbers.ts";
import { numberKey } from "../outline/outline.ts";
import type { Note } from "../remarks.ts";

const CLAUSE_WORD = /(?:\b(?:sub-?)?(?:clause|section|chapter)s?\s|§\s?)$/i;
const POINTS_TO =
  /\b(?:see(?: also)?|cf\.|per|(?:\w+ed|given|shown|found|out|as) in|(?:according|refers?) to|accordance with)\s$/i;
const JOINS = /^(?:,|,? and|,? or| to| through)\s$/;
const SENTENCE_GOES_ON =
  /^(?:$|[^\s\w]|\s+(?:[^\s\w]|(?:and|or|for|to|through|shall|is|are|with|when|if|that|in|on|of|applies)\b))/;
const OTHER_DOCUMENT_AFTER = /^\s(?:of|in)\s(?:\[|(?:the )?(?:base(?:line)?\b|[A-Z]{3,}\b|3GPP|\d{3}))/;
const OTHER_DOCUMENT_BEFORE =
  /(?:\[\w+\]|\b(?:Std|RFC|ISO|IEC|TS|Rec\.)\s?[\w.:™/-]*\d[\w.:™/-]*),?\s(?:(?:sub)?clause\s|section\s)?$|\b(?:version|release|rev\.?|revision)\s$/i;
const CONTEXT = 48;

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

/** What references may lead to. Proposals are not among it, as a reference must hold with them on and off. */
export class Targets {
  /** Whether any reference has quoted a title. */
  quotesTitles = false;
  count = 0;
  readonly #byNumber = new Map<string, Entry>();
  readonly #byBookmark = new Map<string, Entry>();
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
      style.labels[kind].replace(".", "\\."),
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

  /** The references in a line. `bookmarkAt` tells where a field at an offset leads. */
  find(line: string, bookmarkAt: (offset: number) => string | undefined, note: (note: Note) => void): Found[] {
    const found: Found[] = [];
    for (const { 0: text, index: start, groups = {} } of line.matchAll(this.#pattern)) {
      const last = found.at(-1);
      if (start < (last?.end ?? 0)) continue;
      const kind: TargetKind = groups.table
        ? "table"
        : groups.figure
          ? "figure"
          : groups.equation
            ? "equation"
            : "clause";
      const number = groups[kind] ?? groups.annex ?? "";
      const end = start + text.length;
      const around = { before: line.slice(Math.max(0, start - CONTEXT), start), after: line.slice(end, end + CONTEXT) };
      const linked = this.#linked(
        kind,
        number,
        bookmarkAt(start + text.lastIndexOf(number)),
        groups.clause !== undefined,
      );
      const entry = linked ?? this.#byNumber.get(numberKey({ kind, number }));
      const quoted = entry ? quotedTitle(entry, line.slice(end)) : 0;
      const inList = last !== undefined && JOINS.test(line.slice(last.end, start));
      if (!linked && !quoted && groups.clause && !readsAsReference(number, around, inList)) continue;
      const doubt = linked || quoted ? undefined : this.#doubt(numberKey({ kind, number }), around);
      if (!entry || doubt) {
        note({ kind: "reference", message: `"${squeezed(text)}" ${doubt}.`, phrase: number });
        continue;
      }
      if (entry.number !== number) {
        const message = `"${squeezed(text)}" was a field that leads to ${numberLabel(kind, entry.number, this.#style)}.`;
        note({ kind: "stale-reference", message, phrase: `:ref[${entry.id}]` });
      }
      found.push({ start, end: end + quoted, node: this.#node(entry, quoted > 0) });
    }
    return found;
  }

  /** A field may also quote a title, in which a bare number is no reference. */
  #linked(kind: TargetKind, number: string, bookmark: string | undefined, isBare: boolean): Entry | undefined {
    const entry = this.#byBookmark.get(bookmark ?? "");
    if (entry?.kind !== kind || !entry.number) return undefined;
    if (isBare && !/^\d|\./.test(entry.number)) return undefined;
    return entry.number === number || !lineText(entry.title).includes(number) ? entry : undefined;
  }

  #doubt(key: string, { before, after }: Around): string | undefined {
    const entry = this.#byNumber.get(key);
    if (OTHER_DOCUMENT_AFTER.test(after) || OTHER_DOCUMENT_BEFORE.test(before))
      return "seems to be in another document";
    if (!entry) return this.#repeated.has(key) ? "could mean more than one place" : "is not in this draft";
    const [, title] = /^\s\((\p{Lu}[^()]*)/u.exec(after) ?? [];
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

interface Around {
  readonly before: string;
  readonly after: string;
}

/** How much of the text is ` (Title)`. */
function quotedTitle({ kind, title }: Entry, after: string): number {
  if (kind === "equation" || !/^\s\(/.test(after) || title.some((run) => run.type === "note" || run.revision)) return 0;
  const quoted = `(${squeezed(lineText(title))})`;
  return squeezed(after.slice(1, quoted.length + 1)) === quoted ? quoted.length + 1 : 0;
}

/** Whether a bare number names a clause: `4` needs the word "clause", `4.2` a word such as "see", `4.2.1` nothing. */
function readsAsReference(number: string, { before, after }: Around, inList: boolean): boolean {
  if (CLAUSE_WORD.test(before)) return true;
  const parts = number.split(".").length;
  if (parts === 1 || UNIT.test(after)) return false;
  return parts > 2 || /\bsee\s$/i.test(before) || ((inList || POINTS_TO.test(before)) && SENTENCE_GOES_ON.test(after));
}
