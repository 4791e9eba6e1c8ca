import { counted } from "../../support/counted.ts";
import { escapeRegExp } from "../../support/escape-regexp.ts";
import { foldCharacters, folded } from "../../support/fold.ts";
import { type Content, type Html, html } from "../../write/html/escape.ts";
import type { SearchData, SearchEntry } from "../common/data.ts";
import { ballotPath, searchData } from "../common/paths.ts";
import { element, fill, loadData, missingData, root, targetHref } from "./page.ts";
import { PASSAGES, textIn } from "./passages.ts";

const MOST_SHOWN = 200;
const CHARACTERS_AROUND = 90;

const typedQuery = (): string => new URLSearchParams(location.search).get("q")?.trim() ?? "";

/** One pattern for each word or quoted phrase, for folded text. `N_SYM` also finds an N with a subscript. */
function patternsOf(query: string): RegExp[] {
  return Array.from(folded(query).matchAll(/"([^"]+)"|[^\s"]+/g), ([word, phrase = word]) => {
    const literal = escapeRegExp(phrase.replace(/(?<=[_^])\{(.*?)\}/g, "$1"));
    // #145 is a CID, and not the start of #1450.
    const end = /^\(?#.*\d$/.test(phrase) ? "(?!\\d)" : "";
    return new RegExp(literal.replace(/(?<=.)(_|\\\^)(?=.)/g, "$1?").replaceAll(" ", "\\s") + end);
  });
}

const anyOf = (patterns: readonly RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"), "g");

const matchesIn = (text: string, words: RegExp): { start: number; end: number }[] =>
  Array.from(foldCharacters(text).matchAll(words), ({ index, 0: word }) => ({
    start: index,
    end: index + word.length,
  }));

function marked(text: string, words: RegExp): Content {
  const found = matchesIn(text, words);
  const parts = found.map(({ start, end }, index) => [
    text.slice(found[index - 1]?.end, start),
    html`<mark>${text.slice(start, end)}</mark>`,
  ]);
  return [parts, text.slice(found.at(-1)?.end)];
}

function result({ id, page, label, text }: SearchEntry, words: RegExp, query: string): Html {
  const from = Math.max(0, foldCharacters(text).search(words) - CHARACTERS_AROUND);
  const to = from + 3 * CHARACTERS_AROUND;
  const snippet = text
    .slice(from, to)
    .replace(from > 0 ? /^\S*\s/ : /^/, "")
    .replace(to < text.length ? /\s\S*$/ : /$/, "");
  return html`
    <li>
      <a href="${targetHref(id, page, `?${new URLSearchParams({ q: query })}`)}">${marked(label, words)}</a>
      <p>${from > 0 && "… "}${marked(snippet, words)}${to < text.length && " …"}</p>
    </li>`;
}

export async function startSearch(part: HTMLElement): Promise<void> {
  const [query, status, list] = [typedQuery(), element("[role=status]", part), element(".found", part)];
  const patterns = patternsOf(query);
  element<HTMLInputElement>(".search input").value = query;
  if (patterns.length === 0) return fill(status, 'Type words, a number or a "quoted phrase" into the search box.');
  const [inTitle, inText]: [SearchEntry[], SearchEntry[]] = [[], []];
  const comments = `${root + ballotPath()}?${new URLSearchParams({ text: query })}#site:comments`;
  for (let index = 0, isLast = false; !isLast; index++) {
    const data = await loadData<SearchData>(searchData(index));
    if (!data) return fill(status, missingData(searchData(index)));
    ({ isLast } = data);
    for (const entry of data.entries) {
      const [label, text] = [foldCharacters(entry.label), foldCharacters(entry.text)];
      if (patterns.every((pattern) => pattern.test(label))) inTitle.push(entry);
      else if (patterns.every((pattern) => pattern.test(label) || pattern.test(text))) inText.push(entry);
    }
    const found = [...inTitle, ...inText];
    const cut = found.length > MOST_SHOWN && `, of which the first ${MOST_SHOWN} are listed`;
    const total = html`${counted(found.length, "place")} in the draft${cut}. <a href="${comments}">Search the comments</a>`;
    fill(status, isLast ? total : "Searching…");
    if (index === 0 || isLast)
      fill(
        list,
        found.slice(0, MOST_SHOWN).map((entry) => result(entry, anyOf(patterns), query)),
      );
  }
}

/** On the page that a result leads to. */
export function highlightQuery(): void {
  const [patterns, text] = [patternsOf(typedQuery()), document.querySelector("main .text")];
  if (patterns.length === 0 || !text || !("highlights" in CSS)) return;
  const ranges = [...text.querySelectorAll(PASSAGES)].flatMap((passage) => {
    const { text: words, rangeOf } = textIn(passage);
    return matchesIn(words, anyOf(patterns)).map(({ start, end }) => rangeOf(start, end));
  });
  CSS.highlights.set("found", new Highlight(...ranges));
}
