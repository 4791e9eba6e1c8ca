import type { Row } from "../../../office/sheets/sheet.ts";
import type { ScalarKey } from "../../../project/ledger/keys.ts";
import { looksLikeCid } from "../cid-cell.ts";
import { leadingStatus } from "../status-words.ts";
import { type Columns, NO_COLUMNS } from "./columns.ts";

const SAMPLE_ROWS = 200;

const filledTexts = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column]?.text.trim() ?? "").filter(Boolean);

/** The keys that a column could hold, the likeliest first. */
function candidates(texts: readonly string[]): ScalarKey[] {
  const all = (pattern: RegExp): boolean => texts.every((text) => pattern.test(text));
  const statuses = texts.map((text) => leadingStatus(text));
  if (statuses.every((status) => status?.rest === "")) return ["status"];
  if (all(/^\d+[.,] ?\d\d$|^p ?\d+ ?l ?\d+$/i)) return ["page", "clause"];
  if (all(/^\d+$/)) return ["page", "line"];
  if (all(/^(?:\d+|[A-Z]{1,2})(?:\.\d+[a-z]*)*$/) && !all(/^[TEG]$/)) return ["clause"];
  if (all(/^(?:[TEG]|te|ed|ge|technical|editorial|general)$/i)) return ["category"];
  return statuses.filter(Boolean).length * 2 >= texts.length ? ["resolution"] : [];
}

/** For a table without a header: a CID first, then references, then comment, proposed change and resolution. */
export function inferColumns(allRows: readonly Row[]): Columns | undefined {
  const rows = allRows.slice(0, SAMPLE_ROWS);
  if (rows.length === 0 || !rows.every(({ cells }) => looksLikeCid(cells[0]?.text))) return undefined;
  const keys = new Map<ScalarKey, number>([["cid", 0]]);
  const prose: number[] = [];
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  for (let column = 1; column < width; column++) {
    const texts = filledTexts(rows, column);
    const key = texts.length > 0 ? candidates(texts).find((candidate) => !keys.has(candidate)) : undefined;
    if (key) keys.set(key, column);
    else if (texts.some((text) => /\p{L}/u.test(text))) prose.push(column);
  }
  // Words before the page or clause name the commenter.
  const cited = Math.max(keys.get("page") ?? 0, keys.get("clause") ?? 0);
  const [commenter] = prose.filter((column) => column < cited);
  const [comment, proposed, last] = prose.filter((column) => column > cited);
  const isDecided = keys.has("status") || keys.has("resolution");
  const isCited = keys.has("page") && keys.has("clause");
  if (comment === undefined || !(proposed === undefined ? isDecided && isCited : isDecided || isCited))
    return undefined;
  const named = { commenter, comment, proposed, resolution: keys.get("resolution") ?? last };
  for (const key of ["commenter", "comment", "proposed", "resolution"] as const) {
    const column = named[key];
    if (column !== undefined) keys.set(key, column);
  }
  return { ...NO_COLUMNS, keys };
}
