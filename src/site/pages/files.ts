// Every file of a site, each made only when it is asked for.

import type { Draft } from "../../edition/model.ts";
import { isWebPicture } from "../../office/picture-size.ts";
import { once } from "../../support/memoize.ts";
import { mathStyles, styleSheets } from "../../write/html/own-files.ts";
import { pageCount } from "../common/ballot-table.ts";
import { dataScript } from "../common/data.ts";
import * as paths from "../common/paths.ts";
import { ballotPage, ballotRow } from "./ballot/page.ts";
import { clientScript, moduleScript, zodScript } from "./bundles.ts";
import { cidPage } from "./cid/page.ts";
import { movedTo } from "./draft/addresses.ts";
import { draftPairs, isLastPair } from "./draft/change-lists.ts";
import { comparisonPages } from "./draft/comparisons.ts";
import { frontPage, textPage } from "./draft/pages.ts";
import { previewsOf } from "./draft/previews.ts";
import { isZod, modulePath, packagesOf, withImports } from "./explorer/modules.ts";
import { EXPLORER_SCRIPT, explorerIndex, explorerPage } from "./explorer/pages.ts";
import { SITE_SCRIPT, SITE_STYLES } from "./frame.ts";
import { Website } from "./model.ts";
import { searchPage, searchParts } from "./search.ts";
import { pageMargins } from "./voting/margins.ts";
import { ownBallotPage, storagePage } from "./voting/pages.ts";

type Entry = [path: string, make: () => string];

export interface SiteFiles {
  /** All paths but those of pictures. A comparison's later pages join once its first is read. */
  readonly pages: ReadonlyMap<string, unknown>;
  /** The paths of the pictures that the draft and the pages read so far show. */
  pictures(): string[];
  read(path: string): Uint8Array | undefined;
  /** Where the text is now that a page at this path once had. `query` may name its passages. */
  movedTo(path: string, query: string): string | undefined;
}

const TEXT_SHEETS = ["theme", "text", "figures", "contents"];
const OWN_SHEETS = ["frame", "controls", "marks", "report", "ballot", "voting", "explorer", "bits", "media"];

export const siteStyles = once(
  () =>
    `${mathStyles()}${styleSheets(TEXT_SHEETS)}\n${styleSheets(OWN_SHEETS, new URL("../styles/", import.meta.url))}`,
);

const data = (path: string, compute: () => unknown): Entry => [path, () => dataScript(path, compute())];

function* draftFiles(website: Website): Generator<Entry> {
  const views = website.previous === undefined ? (["draft"] as const) : (["draft", "changes"] as const);
  for (const view of views) yield [view === "draft" ? paths.HOME : paths.CHANGES, () => frontPage(website, view)];
  for (const [index, page] of website.pagination.pages.entries()) {
    for (const view of views) yield [paths.textPath(view, page.name), () => textPage(website, view, page, index)];
    yield data(paths.previewData(page.name), () => previewsOf(website, page));
  }
  yield data(paths.ANCHOR_DATA, () => [...website.pageNames()]);
  yield [paths.SEARCH, () => searchPage(website)];
  for (const [index, part] of searchParts(website).entries()) yield data(paths.searchData(index), part);
}

function* votingFiles(website: Website): Generator<Entry> {
  const marginsOf = pageMargins(website);
  for (const page of website.pagination.pages) yield data(paths.marginData(page.name), () => marginsOf(page));
  yield [paths.OWN_BALLOT, () => ownBallotPage(website)];
  yield [paths.STORAGE_PAGE, storagePage];
}

function* ballotFiles(website: Website): Generator<Entry> {
  const comments = website.comments();
  for (let page = 1; page <= pageCount(comments.length); page++) {
    yield [paths.ballotPath(page), () => ballotPage(website, page)];
  }
  yield data(paths.BALLOT_DATA, () => comments.map((entry) => ballotRow(website, entry)));
  for (const [index, entry] of comments.entries())
    yield [paths.cidPath(entry.cid), () => cidPage(website, entry, index)];
}

function* explorerFiles(website: Website): Generator<Entry> {
  const explorables = [...website.explorables().values()];
  const files = explorables.flatMap(({ id }) => website.edition.definitions.get(id)?.file ?? []);
  const sources = withImports(website.project.modules, files);
  yield [paths.EXPLORERS, () => explorerIndex(website)];
  if (explorables.length > 0) yield [EXPLORER_SCRIPT, () => clientScript("explorer/main")];
  for (const explored of explorables) yield [paths.explorerPath(explored.id), () => explorerPage(website, explored)];
  for (const { file, code = "" } of sources) yield [modulePath(file), () => moduleScript(file, code)];
  for (const name of packagesOf(sources).filter(isZod)) yield [modulePath(name), () => zodScript(name)];
}

export function siteFiles(draft: Draft): SiteFiles {
  const website = new Website(draft);
  const makers = new Map<string, () => string>([
    [SITE_STYLES, siteStyles],
    [SITE_SCRIPT, () => clientScript("main")],
    ...draftFiles(website),
    ...ballotFiles(website),
    ...votingFiles(website),
    ...explorerFiles(website),
  ]);
  const comparisons = draftPairs(website)
    .filter((pair) => !isLastPair(website, pair))
    .map((pair) => {
      const compare = once(() => {
        for (const [path, make] of comparisonPages(website, pair)) makers.set(path, make);
      });
      // Only the redline tells how many pages it fills. The first is listed now, and replaced before it is read.
      makers.set(paths.comparisonPath(...pair), () => "");
      return { folder: paths.comparisonFolder(...pair), compare };
    });
  return {
    pages: makers,
    pictures: () => [...website.figures.keys()].filter(isWebPicture).map(paths.figurePath),
    movedTo: (path, query) => movedTo(website, path, query),
    read(path) {
      const folder = paths.figurePath("");
      if (path.startsWith(folder)) return website.figures.get(path.slice(folder.length));
      comparisons.find((one) => path.startsWith(one.folder))?.compare();
      const make = makers.get(path);
      return make && Buffer.from(make());
    },
  };
}
