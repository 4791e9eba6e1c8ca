// Where each file lies in the site. The pages and their scripts must agree on these.
import { fileName } from "../../write/html/escape.ts";

export const HOME = "index.html";
export const CHANGES = "changes.html";
export const EXPLORERS = "explorer.html";
export const SEARCH = "search.html";

/** The draft's pages come twice: as the text, and as a redline against the previous draft. */
export type View = "draft" | "changes";

/** `page` is the file name that the two views and the previews share. */
export const textPath = (view: View, page: string): string => `${view}/${page}.html`;
/** A CID in its normal form has no small letters, so two cannot meet in one name. */
export const cidPath = (cid: string): string => `cid/${fileName(cid.toLowerCase())}.html`;
export const explorerPath = (id: string): string => `explorer/${fileName(id)}.html`;
export const figurePath = (asset: string): string => `figures/${asset}`;
export const ballotPath = (page = 1): string => (page === 1 ? "ballot.html" : `ballot/${page}.html`);

export const ANCHOR_DATA = "data/anchors.js";
export const BALLOT_DATA = "data/ballot.js";
export const previewData = (page: string): string => `data/previews/${page}.js`;
export const searchData = (part: number): string => `data/search/${part}.js`;

/** What leads from a file's folder back to the top of the site. */
export const rootFrom = (path: string): string => "../".repeat(path.split("/").length - 1);

/** The changes between two drafts that are not the last two. Pages count from 1. */
export const comparisonFolder = (from: string, to: string): string => `compare/${fileName(from)}/${fileName(to)}/`;
export const comparisonPath = (from: string, to: string, page = 1): string =>
  `${comparisonFolder(from, to)}${page}.html`;

export const OWN_BALLOT = "my-ballot.html";
export const STORAGE_PAGE = "storage.html";
export const marginData = (page: string): string => `data/margins/${page}.js`;
