import { TAGS } from "../../office/docx/bits/cells.ts";
import { runsText } from "../../office/docx/text.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import type { Entry } from "./model.ts";

const LONGEST_SLUG = 40;
const TAIL_WORDS = 3;
const SMALL_WORD = /^(a|an|and|by|for|from|in|of|on|or|the|to|with)$/;

export function slugWords(title: string): string[] {
  const plain = title
    .replace(TAGS, "")
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "");
  return plain.toLowerCase().match(/[a-z0-9]+/g) ?? [];
}

/** The first words that fit whole. Only a first word that is longer than any id is cut. */
function fitting(words: readonly string[], room: number): string[] {
  const kept = words.filter((_, at) => at === 0 || words.slice(0, at + 1).join("-").length <= room);
  return kept.map((word) => word.slice(0, LONGEST_SLUG));
}

/** A long title loses its small words first, and then those at its end, or else those before the `tail`. */
function slugOf(all: readonly string[], tail = 0): string {
  const words = all.join("-").length > LONGEST_SLUG ? all.filter((word) => !SMALL_WORD.test(word)) : all;
  const cut = Math.max(1, words.length - tail);
  const end = fitting(words.slice(cut).reverse(), LONGEST_SLUG / 2).reverse();
  return [...fitting(words.slice(0, cut), LONGEST_SLUG - end.join("-").length), ...end].join("-");
}

/** A layout is named after what it lays out. */
function titleWords({ kind, title, embedded }: Entry): string[] {
  const text = kind === "equation" ? "" : runsText(title);
  return slugWords(
    embedded ? text.replace(/^\s*(?:(?:sub)?fields|structure|format) (?:in|of) (?:the |an? )?/i, "") : text,
  );
}

/** Titles that differ only near their end keep their last words. */
function slugsOf(entries: readonly Entry[]): Map<Entry, string> {
  const titles = new Map(entries.map((entry) => [entry, titleWords(entry)]));
  const alike = new Map<string, Set<string>>();
  for (const [{ kind }, words] of titles) memoize(alike, `${kind} ${slugOf(words)}`, () => new Set()).add(words.join());
  const isShared = ({ kind }: Entry, words: string[]): boolean =>
    (alike.get(`${kind} ${slugOf(words)}`)?.size ?? 0) > 1;
  return new Map([...titles].map(([entry, words]) => [entry, slugOf(words, isShared(entry, words) ? TAIL_WORDS : 0)]));
}

/** Hands out names, each once. */
export class Names {
  readonly #counts = new Map<string, number>();
  readonly #joint: string;

  constructor(joint: string) {
    this.#joint = joint;
  }

  /** The first wish that is free, or else the last with a count. */
  take(first: string, ...others: string[]): string {
    let name = [first, ...others].find((wish) => !this.#counts.has(wish));
    const last = others.at(-1) ?? first;
    while (name === undefined || this.#counts.has(name)) {
      const count = (this.#counts.get(last) ?? 1) + 1;
      this.#counts.set(last, count);
      name = `${last}${this.#joint}${count}`;
    }
    this.#counts.set(name, 1);
    return name;
  }
}

/** Names each entry after its title. One whose title recurs, such as "General", is named after its parent too. */
export function giveIds(entries: readonly Entry[], names: Names): void {
  const slugs = slugsOf(entries);
  const alike = new Map<string, Entry[]>();
  for (const [entry, slug] of slugs) addTo(alike, `${entry.kind} ${slug}`, entry);
  const wishes = new Map<Entry, string>();
  let open: Entry[] = [];
  for (const [entry, slug] of slugs) {
    if (entry.kind === "clause") open = open.filter(({ depth = 0 }) => depth < (entry.depth ?? 0));
    const parent = open.at(-1);
    const prefix = (parent && slugs.get(parent)) ?? "";
    const isOwn = slug !== "" && alike.get(`${entry.kind} ${slug}`)?.length === 1;
    const own = slug || (entry.annex === undefined ? entry.kind : "annex");
    wishes.set(entry, isOwn ? slug : [own.startsWith(prefix) ? "" : prefix, own].filter(Boolean).join("-"));
    if (entry.kind === "clause") open.push(entry);
  }
  const ordered = entries.toSorted((a, b) => Number(b.kind === "clause") - Number(a.kind === "clause"));
  for (const entry of ordered.filter(({ id }) => !id)) {
    // Digits alone would jump to the front of the pinned numbers, and Windows has no file named after a device.
    const wish = (wishes.get(entry) ?? "").replace(/^(\d+|con|prn|aux|nul|com\d|lpt\d)$/, `${entry.kind}-$&`);
    entry.id =
      entry.kind === "clause" || wish.endsWith(entry.kind)
        ? names.take(wish)
        : names.take(wish, `${wish}-${entry.embedded ? "layout" : entry.kind}`);
  }
}
