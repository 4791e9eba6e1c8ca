import { normalCid } from "../../define/cid-form.ts";

interface WrittenCids {
  /** One as a rule; several where one row answers several comments. */
  readonly cids: readonly string[];
  /** Whether the cell says more, as `145 (PHY)` and `145*` do. */
  readonly annotated: boolean;
}

const ANNOTATION = /\s*(?:\([^()\d]*\)|\[[^[\]\d]*\]|[*†]+)/g;
/** A comma without a space is part of a number. */
const SEPARATOR = /\s*(?:,\s+and\s|,\s|[;&\n]|\sand\s)\s*/;
const THOUSANDS = /^[1-9]\d{0,2}(?:[,'\s]\d{3})+(?:[.,]\d)?$/;
const PLAIN_CID = /^(?:[A-Z]\w{0,2}-)?\d{1,6}$/;

function oneCid(written: string): string | undefined {
  const bare = written.replace(/^CID\s*:?\s*/i, "");
  const ungrouped = THOUSANDS.test(bare) ? bare.replace(/[,'\s](?=\d{3})/g, "") : bare;
  const cid = normalCid(
    ungrouped
      .replace(/(?<=^\d+)[.,]0{0,2}$/, "")
      .replace(/(?<=^\d+),(?=\d$)/, ".")
      .replace(/\s*[-‐-–]\s*/g, "-"),
  );
  return cid && /\d/.test(cid) ? cid : undefined;
}

/** The CIDs in a cell of somebody's table, or undefined if it holds something else. */
export function writtenCids(cell: string): WrittenCids | undefined {
  const text = cell.normalize("NFKC").trim();
  const bare = text.replace(ANNOTATION, "").trim();
  const parts = bare.replace(/(?<=^CID:?)\s+|(?<=-)\s+/gi, " ").split(SEPARATOR);
  const cids = parts.flatMap((part) => oneCid(part) ?? []);
  return cids.length === parts.length ? { cids: [...new Set(cids)], annotated: bare !== text } : undefined;
}

/** Stricter than `writtenCids`, as it tells comments from other rows: `9.3` and `B12` could be CIDs, but seldom are. */
export function looksLikeCid(cell = ""): boolean {
  return writtenCids(cell)?.cids.every((cid) => PLAIN_CID.test(cid)) ?? false;
}

/** `1234.1` is resolution 1 of comment 1234, if there is such a comment. */
export function resolutionPart(cid = ""): { whole: string; index: number } | undefined {
  const [, whole, index] = /^(\d+)\.(\d+)$/.exec(cid) ?? [];
  return whole === undefined ? undefined : { whole, index: Number(index) };
}
