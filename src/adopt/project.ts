import type { BitOrder } from "../bits/bit-string.ts";
import { houseStyle } from "../document/house-style.ts";
import { appendEntries } from "../edit/ledger/splice.ts";
import type { WordDocument } from "../office/docx/model.ts";
import { paragraphsOf } from "../office/docx/text.ts";
import { CONFIG_FILE } from "../project/find.ts";
import { counted } from "../support/counted.ts";
import type { Progress } from "../support/progress.ts";
import { configSource, readCover } from "./config.ts";
import { Assets } from "./convert/assets.ts";
import { isTypewriter } from "./convert/code.ts";
import { Targets } from "./convert/references.ts";
import { splitIntoFiles } from "./files.ts";
import { type Chosen, chooseLayouts } from "./layouts/choose.ts";
import { quotedCells } from "./layouts/quotes.ts";
import { readFront } from "./look/front.ts";
import { keepLook } from "./look/index.ts";
import { Looks } from "./look/looks.ts";
import { Pages } from "./look/pages.ts";
import { TEMPLATE_FILE } from "./look/template.ts";
import { withoutContents } from "./outline/contents.ts";
import { giveIds, Names } from "./outline/ids.ts";
import { type Entry, isEntry, type Notes } from "./outline/model.ts";
import { readOutline } from "./outline/outline.ts";
import { findPins, markLettered } from "./pins.ts";
import { placeNotes } from "./places.ts";
import { type Stock, stockOf } from "./proof/inventory.ts";
import { markProposals } from "./proposals.ts";
import { generalRemark, type Remark } from "./remarks.ts";
import { convertUnit, dropShort } from "./sources.ts";
import { styleOf } from "./style.ts";
import { surroundings } from "./surroundings.ts";

interface WordSource {
  readonly word: WordDocument;
  readonly bytes: Uint8Array;
  /** Its name, without a folder. */
  readonly name: string;
}

export interface ConvertOptions {
  /** The name of the working draft. Default: the one that the file gives, or `D1.0`. */
  readonly draft?: string;
  /** Of each layout that no octet grid shows. Default: what the text says of all fields, or else LSb first. */
  readonly order?: BitOrder;
  /** What becomes of tracked changes; `keep` makes them proposals. A file that has some is refused without it. */
  readonly tracked?: "accept" | "reject" | "keep";
  readonly progress?: Progress;
}

/** A Word file as a project, in memory. */
export interface Adoption {
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  readonly draft: string;
  readonly counts: { readonly [Kind in "headings" | "tables" | "figures" | "equations" | "references"]: number };
  readonly layouts: readonly string[];
  /** The words of grids that their layouts draw in another way, which are not compared. */
  readonly redrawn: readonly string[];
  readonly stock: Stock;
  readonly proposals: readonly { readonly cid: string; readonly author: string }[];
  readonly remarks: readonly Remark[];
}

/** A layout has the id of the table that it prints, or else of the figure; and a printed figure has the layout's. */
function nameAll(entries: readonly Entry[], layouts: readonly Chosen[]): void {
  const names = new Names("-");
  names.take("front-matter");
  const seconds = new Set(layouts.map(({ printed }) => printed[1]?.entry));
  giveIds(
    entries.filter((entry) => !seconds.has(entry)),
    names,
  );
  for (const layout of layouts) {
    const { main, printed } = layout;
    layout.id =
      printed[0]?.entry?.id ??
      names.take(`${(main.entry ?? main.heading)?.id.replace(/-(table|figure)$/, "") ?? "first"}-layout`);
    if (printed[1]?.entry) printed[1].entry.id = layout.id;
  }
}

/** Nine characters in ten. */
function isSetInTypewriter({ body }: WordDocument): boolean {
  let balance = 0;
  for (const { runs } of paragraphsOf(body)) {
    for (const run of runs) if (run.type === "text") balance += run.text.length * (isTypewriter(run) ? 1 : -9);
  }
  return balance > 0;
}

function ledgerOf(proposals: Adoption["proposals"], name: string): string {
  const entries = proposals.map(({ cid, author }) => ({
    cid,
    status: "open" as const,
    comment: `The changes tracked in ${name}${author && ` by ${author}`}.`,
  }));
  return appendEntries("", entries);
}

function capitals({ recased }: Targets): Remark[] {
  const message = `The first letter of ${counted(recased, "reference")}: a :ref prints "Table 4" or "table 4" as most others do.`;
  return recased > 0 ? [generalRemark("dropped", message)] : [];
}

function redrawnGrids(layouts: readonly Chosen[]): Remark[] {
  const grids = layouts.filter(({ redrawn }) => redrawn.length > 0);
  const message = `The "(continued)" rows and inner numbers of ${counted(grids.length, "grid")}: a layout draws one box for each field.`;
  return grids.length > 0 ? [generalRemark("dropped", message)] : [];
}

function guessedHeadings(entries: readonly Entry[]): Remark[] {
  const guessed = entries.filter(
    ({ kind, source: [first] }) => kind === "clause" && first?.type === "paragraph" && !first.outline,
  );
  const message = `Taken for headings by number and look, with no heading style: ${counted(guessed.length, "line")}, from ${guessed[0]?.number} on.`;
  return guessed.length > 0 ? [generalRemark("guess", message)] : [];
}

function countsOf(entries: readonly Entry[], references: number): Adoption["counts"] {
  const count = (kind: Entry["kind"]): number => entries.filter((entry) => entry.kind === kind).length;
  return {
    headings: count("clause"),
    tables: count("table"),
    figures: count("figure"),
    equations: count("equation"),
    references,
  };
}

export function convertProject(
  { word, bytes, name }: WordSource,
  { draft, order, tracked, progress }: ConvertOptions,
): Adoption {
  const listed = withoutContents(word.body);
  const cover = readCover(word, listed, name, draft);
  const front = readFront(word, listed, cover.taken);
  const body = listed.filter((block) => !front.taken.has(block));
  const pages = new Pages(word, body);
  const looks = new Looks(word, pages);
  const notes: Notes = new Map();
  const { parts, repeated } = readOutline(word.revisions.text > 0 ? markProposals(body) : body, notes);
  const entries = parts.filter(isEntry);
  const layouts = chooseLayouts(parts, notes, order);
  nameAll(entries, layouts);
  markLettered(entries);
  const changes = styleOf(entries, layouts, body);
  const style = houseStyle(changes);
  const targets = new Targets(entries, repeated, style);
  targets.learnVersions(body);
  const assets = new Assets(bytes, word.part);
  const cids = new Map<string, string>();
  const quotes = new Map(layouts.map((layout) => [layout, quotedCells(layout, style)]));
  const unprinted = layouts.filter((layout) => layout.printed.length === 0 && quotes.get(layout)?.length === 0);
  const quoted = new Map([...quotes.values()].flat());
  const shared = { targets, assets, cids, quoted, looks, fontMarksCode: !isSetInTypewriter(word) };
  const conversion = { shared, style, notes, layouts: new Map(layouts.map((layout) => [layout.main.part, layout])) };
  const units = splitIntoFiles(pages.withBreaks(parts));
  const sources = units.flatMap((unit, index) => {
    progress?.("Converting clauses", index, units.length);
    return convertUnit(unit, conversion);
  });
  const reference = !targets.quotesTitles && dropShort(sources) ? { reference: "{number}" } : {};

  const look = keepLook({
    word,
    front,
    pages,
    looks,
    cover,
    body,
    entries,
    blocks: sources.flatMap(({ blocks = [] }) => blocks),
    rejects: tracked === "reject",
  });

  const files = new Map<string, string | Uint8Array>([[TEMPLATE_FILE, look.template]]);
  files.set(
    CONFIG_FILE,
    configSource(
      cover,
      findPins(entries, style),
      {
        ...changes,
        ...look.style,
        labels: { ...changes.labels, ...look.style.labels },
        formats: { ...changes.formats, ...reference },
      },
      unprinted,
    ),
  );
  if (sources.length === 0) files.set("clauses/01-text.md", "");
  const placed = sources.flatMap(({ path, noted, print }, index) => {
    progress?.("Writing Markdown", index, sources.length);
    const text = print();
    files.set(path, text);
    return placeNotes(noted, path, text);
  });
  const remarks = [
    ...placed,
    ...guessedHeadings(entries),
    ...capitals(targets),
    ...redrawnGrids(layouts),
    ...look.remarks,
    ...surroundings(word, listed.length < word.body.length, assets),
  ];
  const proposals = [...cids].map(([author, cid]) => ({ cid, author }));
  if (proposals.length > 0) files.set("comments/tracked-changes.yaml", ledgerOf(proposals, name));
  for (const [path, content] of assets.files) files.set(path, content);
  return {
    files,
    draft: cover.draft,
    counts: countsOf(entries, targets.count),
    layouts: layouts.map(({ id }) => id),
    redrawn: layouts.flatMap(({ redrawn }) => redrawn),
    stock: stockOf(parts, targets),
    proposals,
    remarks,
  };
}
