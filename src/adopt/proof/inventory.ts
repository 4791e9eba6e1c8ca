// What a draft has beside its words, counted in the Word file and in what the project prints.
import type { Document } from "../../document/nodes.ts";
import { walk } from "../../document/walk.ts";
import type { WordBlock, WordRun } from "../../office/docx/model.ts";
import { urlOf } from "../convert/inlines.ts";
import { bookmarkOf, type Targets } from "../convert/references.ts";
import { isEntry, type Part } from "../outline/model.ts";

export const THINGS = ["picture", "table", "equation", "link", "footnote"] as const;
type Counts = Record<(typeof THINGS)[number], number>;

export type Inventory = Record<keyof Counts, { readonly found: number; readonly kept: number }>;

export interface Stock {
  readonly counts: Counts;
  /** Links are counted by where they lead. These lead out of the draft. */
  readonly urls: ReadonlySet<string>;
  /** How many of the others lead to a heading or a caption. */
  readonly liveBookmarks: number;
}

/** Without proposals, and without the inside of a text box, which goes with its picture. */
function* standingRuns(blocks: readonly WordBlock[]): Generator<WordRun> {
  for (const block of blocks.filter(({ revision }) => !revision)) {
    if (block.type === "table") {
      const cells = block.rows.flatMap((row) => (row.revision ? [] : row.cells));
      yield* standingRuns(cells.flatMap((cell) => cell.blocks));
      continue;
    }
    for (const run of block.runs.filter(({ revision, format }) => !revision && !format.hidden)) {
      yield run;
      if (run.type === "note") yield* standingRuns(run.blocks);
    }
  }
}

function thingOf(run: WordRun): keyof Counts | undefined {
  if (run.type === "textBox") return run.graphic && "picture";
  if (run.type !== "graphic") return run.type === "math" ? "equation" : run.type === "note" ? "footnote" : undefined;
  if (run.kind === "equation field") return "equation";
  return run.kind === "field" || run.kind === "document" ? undefined : "picture";
}

const noCounts = (): Counts => ({ picture: 0, table: 0, equation: 0, link: 0, footnote: 0 });

export function stockOf(parts: readonly Part[], targets: Targets): Stock {
  const counts = noCounts();
  const [urls, bookmarks] = [new Set<string>(), new Set<string>()];
  for (const part of parts.filter(({ revision }) => !revision)) {
    if ((isEntry(part) ? part.content : [part]).some(({ type }) => type === "table")) counts.table++;
    for (const run of standingRuns(isEntry(part) ? part.source : [part])) {
      const [thing, url, bookmark] = [thingOf(run), run.type === "text" && urlOf(run), bookmarkOf(run)];
      if (thing) counts[thing]++;
      if (url) urls.add(url);
      else if (bookmark) bookmarks.add(bookmark);
    }
  }
  counts.link = urls.size + bookmarks.size;
  return { counts, urls, liveBookmarks: [...bookmarks].filter((name) => targets.urlOf(name)).length };
}

export function inventoryOf({ counts, urls, liveBookmarks }: Stock, { children }: Document): Inventory {
  const printed = { ...noCounts(), link: liveBookmarks };
  const unseen = new Set(urls);
  walk(children, (node) => {
    if (node.type === "image") printed.picture++;
    else if (node.type === "table" || node.type === "bitFigure") printed.table++;
    else if (node.type === "math" || node.type === "inlineMath") printed.equation++;
    else if (node.type === "footnote") printed.footnote++;
    else if (node.type === "link" && unseen.delete(node.url)) printed.link++;
  });
  const of = (thing: keyof Counts) => ({ found: counts[thing], kept: Math.min(counts[thing], printed[thing]) });
  return {
    picture: of("picture"),
    table: of("table"),
    equation: of("equation"),
    link: of("link"),
    footnote: of("footnote"),
  };
}
