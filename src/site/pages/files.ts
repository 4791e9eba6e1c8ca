// Every file of a site, each made only when it is asked for.

import type { Draft } from "../../edition/model.ts";
import { once } from "../../support/memoize.ts";
import { fileName } from "../../write/html/escape.ts";
import { mathStyles, styleSheets } from "../../write/html/own-files.ts";
import { pageCount } from "../common/ballot-table.ts";
import { dataScript } from "../common/data.ts";
import * as paths from "../common/paths.ts";
import { ballotPage, ballotRow } from "./ballot/page.ts";
import { clientScript, moduleScript, zodScript } from "./bundles.ts";
import { cidPage } from "./cid/page.ts";
import { frontPage, textPage } from "./draft/pages.ts";
import { previewsOf } from "./draft/previews.ts";
import { isZod, modulePath, packagesOf, withImports } from "./explorer/modules.ts";
import { EXPLORER_SCRIPT, explorerIndex, explorerPage } from "./explorer/pages.ts";
import { SITE_SCRIPT, SITE_STYLES } from "./frame.ts";
import { PageLinks } from "./links.ts";
import { Site } from "./model.ts";
import { searchPage, searchParts } from "./search.ts";

type Entry = [path: string, make: () => string];

export interface SiteFiles {
  /** All paths but those of pictures. */
  readonly pages: readonly string[];
  /** The paths of the pictures that the draft and the pages read so far show. */
  pictures(): string[];
  read(path: string): Uint8Array | undefined;
  /** Where the clause is that once opened a page at this path. */
  movedTo(path: string): string | undefined;
}

const TEXT_SHEETS = ["theme", "text", "figures", "contents"];
const OWN_SHEETS = ["frame", "controls", "report", "ballot", "explorer", "bits", "media"];

export const siteStyles = once(
  () =>
    `${mathStyles()}${styleSheets(TEXT_SHEETS)}\n${styleSheets(OWN_SHEETS, new URL("../styles/", import.meta.url))}`,
);

const data = (path: string, compute: () => unknown): Entry => [path, () => dataScript(path, compute())];

function* draftFiles(site: Site): Generator<Entry> {
  const views = site.previous === undefined ? (["draft"] as const) : (["draft", "changes"] as const);
  for (const view of views) yield [view === "draft" ? paths.HOME : paths.CHANGES, () => frontPage(site, view)];
  for (const [index, page] of site.pagination.pages.entries()) {
    for (const view of views) yield [paths.textPath(view, page.name), () => textPage(site, view, page, index)];
    yield data(paths.previewData(page.name), () => previewsOf(site, page));
  }
  yield data(paths.ANCHOR_DATA, () => [...site.pageNames()]);
  yield [paths.SEARCH, () => searchPage(site)];
  for (const [index, part] of searchParts(site).entries()) yield data(paths.searchData(index), part);
}

function* ballotFiles(site: Site): Generator<Entry> {
  const comments = site.comments();
  for (let page = 1; page <= pageCount(comments.length); page++) {
    yield [paths.ballotPath(page), () => ballotPage(site, page)];
  }
  yield data(paths.BALLOT_DATA, () => comments.map((entry) => ballotRow(site, entry)));
  for (const [index, entry] of comments.entries()) yield [paths.cidPath(entry.cid), () => cidPage(site, entry, index)];
}

function* explorerFiles(site: Site): Generator<Entry> {
  const explorables = [...site.explorables().values()];
  const files = explorables.flatMap(({ id }) => site.edition.definitions.get(id)?.file ?? []);
  const sources = withImports(site.project.modules, files);
  yield [paths.EXPLORERS, () => explorerIndex(site)];
  if (explorables.length > 0) yield [EXPLORER_SCRIPT, () => clientScript("explorer/main")];
  for (const explored of explorables) yield [paths.explorerPath(explored.id), () => explorerPage(site, explored)];
  for (const { file, code = "" } of sources) yield [modulePath(file), () => moduleScript(file, code)];
  for (const name of packagesOf(sources).filter(isZod)) yield [modulePath(name), () => zodScript(name)];
}

export function siteFiles(draft: Draft): SiteFiles {
  const site = new Site(draft);
  const makers = new Map<string, () => string>([
    [SITE_STYLES, siteStyles],
    [SITE_SCRIPT, () => clientScript("main")],
    ...draftFiles(site),
    ...ballotFiles(site),
    ...explorerFiles(site),
  ]);
  return {
    pages: [...makers.keys()],
    pictures: () => Array.from(site.figures.keys(), paths.figurePath),
    movedTo(path) {
      const view = path.startsWith("changes/") && site.previous !== undefined ? "changes" : "draft";
      const id = [...site.pageNames().keys()].find((known) => paths.textPath(view, fileName(known)) === path);
      return id && new PageLinks(site, paths.HOME, view).target(id);
    },
    read(path) {
      const folder = paths.figurePath("");
      if (path.startsWith(folder)) return site.figures.get(path.slice(folder.length));
      const make = makers.get(path);
      return make && Buffer.from(make());
    },
  };
}
