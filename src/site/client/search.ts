import { counted } from "../../support/counted.ts";
import { type Content, type Html, html } from "../../write/html/escape.ts";
import type { SearchData, SearchEntry } from "../common/data.ts";
import { ballotPath, searchData } from "../common/paths.ts";
import { element, fill, loadData, missingData, root, targetHref } from "./page.ts";

const MOST_SHOWN = 200;
const CHARACTERS_AROUND = 90;

const typedQuery = (): string => new URLSearchParams(location.search).get("q")?.trim() ?? "";

/** One pattern for each word or quoted phrase. A typed hyphen or quote also finds the typeset one. */
function patternsOf(query: string): RegExp[] {
  const terms = Array.from(
    query.normalize("NFC").matchAll(/["“”]([^"“”]+)["“”]|[^\s"“”]+/g),
    ([word, phrase]) => phrase ?? word,
  );
  return terms.map((term) => {
    const literal = term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    return new RegExp(
      literal
        .replace(/[-–−‑]/g, "[-–−‑]")
        .replace(/['’]/g, "['’]")
        .replace(/\s+/g, "\\s"),
      "i",
    );
  });
}

const anyOf = (patterns: readonly RegExp[]): RegExp =>
  new RegExp(`(${patterns.map(({ source }) => source).join("|")})`, "gi");

function result({ id, page, label, text }: SearchEntry, words: RegExp, query: string): Html {
  const marked = (plain: string): Content =>
    plain.split(words).map((part, index) => (index % 2 === 1 ? html`<mark>${part}</mark>` : part));
  const from = Math.max(0, text.search(words) - CHARACTERS_AROUND);
  const to = from + 3 * CHARACTERS_AROUND;
  const snippet = text
    .slice(from, to)
    .replace(from > 0 ? /^\S*\s/ : /^/, "")
    .replace(to < text.length ? /\s\S*$/ : /$/, "");
  return html`
    <li>
      <a href="${targetHref(id, page, `?${new URLSearchParams({ q: query })}`)}">${marked(label)}</a>
      <p>${from > 0 && "… "}${marked(snippet)}${to < text.length && " …"}</p>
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
      if (patterns.every((pattern) => pattern.test(entry.label))) inTitle.push(entry);
      else if (patterns.every((pattern) => pattern.test(entry.label) || pattern.test(entry.text))) inText.push(entry);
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
  const highlight = new Highlight();
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const { index, 0: word } of node.textContent?.matchAll(anyOf(patterns)) ?? []) {
      highlight.add(
        new StaticRange({
          startContainer: node,
          startOffset: index,
          endContainer: node,
          endOffset: index + word.length,
        }),
      );
    }
  }
  CSS.highlights.set("found", highlight);
}
