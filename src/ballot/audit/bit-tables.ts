import type { WrittenLayout } from "../../office/docx/bits/model.ts";
import { readBitLayouts } from "../../office/docx/bits/read.ts";
import type { WordBlock, WordTable } from "../../office/docx/model.ts";
import { blocksText, paragraphText } from "../../office/docx/text.ts";
import { taggedCids } from "./tags.ts";

export interface BitTable {
  readonly label: string;
  readonly layouts: readonly WrittenLayout[];
  /** Whether rows are left out, as a row such as "…" or the instruction above says. */
  readonly abridged: boolean;
  /** Of the tags in it. */
  readonly cids: readonly string[];
}

const OMISSION = /^[\t ([<]*(?:…|⋮|\. ?\. ?\.|[^\t\n]*\b(?:unchanged|omitted|not shown)\b)/im;
const SOME_ROWS =
  /\b(?:change|modify|update|replace|insert|add|only)\b[^.]{0,40}\b(?:rows|entries)\b|\b(?:rows|entries)\b[^.]{0,30}\b(?:omitted|not shown)\b/i;
/** An instruction and a caption. */
const LEADING_PARAGRAPHS = 2;

/** The tables below an instruction such as "Change the following rows". */
function excerptedTables(body: readonly WordBlock[]): Set<WordTable> {
  const excerpted = new Set<WordTable>();
  let above: string[] = [];
  for (const block of body) {
    if (block.type === "table") {
      if (above.slice(-LEADING_PARAGRAPHS).some((text) => SOME_ROWS.test(text))) excerpted.add(block);
      above = [];
      continue;
    }
    const text = paragraphText(block).trim();
    if (text) above.push(text);
  }
  return excerpted;
}

/** Those of the labelled tables that lay out bits. */
export function bitTablesOf(body: readonly WordBlock[], labels: ReadonlyMap<WordTable, string>): BitTable[] {
  const excerpted = excerptedTables(body);
  return [...labels].flatMap(([table, label]) => {
    const layouts = readBitLayouts(table);
    if (layouts.length === 0) return [];
    const text = blocksText([table]);
    return { label, layouts, abridged: excerpted.has(table) || OMISSION.test(text), cids: taggedCids(text) };
  });
}
