// Tracked changes that are kept. Word tracks runs and paragraph marks; a project marks words, or whole blocks.
import type { WordBlock, WordParagraph, WordRevision, WordRow, WordRun, WordTable } from "../office/docx/model.ts";
import { joinParagraphs, survives } from "../office/docx/revisions.ts";
import { isBlank, isSpace } from "./line.ts";

type Choice = "accept" | "reject";

const same = (a: WordRevision | undefined, b: WordRevision | undefined): boolean =>
  a?.kind === b?.kind && a?.author === b?.author;

function mapCells(row: WordRow, change: (blocks: WordBlock[]) => WordBlock[]): WordRow {
  return { ...row, cells: row.cells.map((cell) => ({ ...cell, blocks: change(cell.blocks) })) };
}

/** Without the marks that only repeat that of the block around. */
function within(blocks: readonly WordBlock[], outer: WordRevision | undefined): WordBlock[] {
  const own = <T extends { revision?: WordRevision }>(node: T): T =>
    outer && same(node.revision, outer) ? { ...node, revision: undefined } : node;
  const inRun = (run: WordRun): WordRun => ("blocks" in run ? { ...run, blocks: within(run.blocks, outer) } : run);
  return blocks.map((block) =>
    block.type === "paragraph"
      ? { ...own(block), runs: block.runs.map(own).map(inRun) }
      : { ...own(block), rows: block.rows.map((row) => mapCells(own(row), (inner) => within(inner, outer))) },
  );
}

/** The change that holds all of a paragraph's content. */
function wholeChange(paragraph: WordParagraph): WordRevision | undefined {
  const [first, ...rest] = paragraph.runs.filter((run) => !isSpace(run));
  if (!first) return paragraph.revision;
  return rest.every((run) => run.revision?.kind === first.revision?.kind) ? first.revision : undefined;
}

function marked(paragraph: WordParagraph, revision: WordRevision | undefined): WordBlock[] {
  return within([paragraph], revision).map((block) => ({ ...block, revision }));
}

function settled(group: readonly WordParagraph[], choice: Choice, revision: WordRevision): WordBlock[] {
  const kept = group.map((paragraph) => ({
    ...paragraph,
    runs: paragraph.runs
      .filter((run) => survives(run.revision, choice))
      .map((run) => ({ ...run, revision: undefined })),
  }));
  return joinParagraphs(kept, (paragraph) => !survives(paragraph.revision, choice)).map((block) => ({
    ...block,
    revision,
  }));
}

/** Paragraphs with tracked marks and the one after them. Where text is split or joined, the new replaces the old. */
function markGroup(group: readonly WordParagraph[]): WordBlock[] {
  const alone = (paragraph: WordParagraph): WordBlock[] => marked(paragraph, wholeChange(paragraph));
  const start = group.findIndex(
    (paragraph) => paragraph.revision && paragraph.revision.kind !== wholeChange(paragraph)?.kind,
  );
  const mark = group[start]?.revision;
  // Typing Enter at the end of a paragraph tracks its mark, though only the text after it is new.
  const isNew = (paragraph: WordParagraph): boolean =>
    isBlank(paragraph) || wholeChange(paragraph)?.kind === mark?.kind;
  if (!mark || group.slice(start + 1).every(isNew)) return group.flatMap(alone);
  const joined = group.slice(start);
  return [
    ...group.slice(0, start).flatMap(alone),
    ...settled(joined, "reject", { ...mark, kind: "del" }),
    ...settled(joined, "accept", { ...mark, kind: "ins" }),
  ];
}

function markTable(table: WordTable): WordTable {
  const first = table.rows[0]?.revision;
  const revision = table.rows.every((row) => same(row.revision, first)) ? first : undefined;
  const rows = table.rows.map((row) => ({
    ...mapCells(row, (blocks) => markProposals(within(blocks, row.revision))),
    revision: revision ? undefined : row.revision,
  }));
  return { ...table, rows, revision };
}

/** Afterwards the `revision` of a paragraph, table or row means that all of it is inserted or deleted. */
export function markProposals(blocks: readonly WordBlock[]): WordBlock[] {
  const groups: (WordParagraph[] | WordTable)[] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (block.type === "table") groups.push(block);
    else {
      const runs = block.runs.map((run) =>
        "blocks" in run ? { ...run, blocks: markProposals(within(run.blocks, run.revision)) } : run,
      );
      if (Array.isArray(last) && last.at(-1)?.revision) last.push({ ...block, runs });
      else groups.push([{ ...block, runs }]);
    }
  }
  return groups.flatMap((group) => (Array.isArray(group) ? markGroup(group) : markTable(group)));
}

/** The table with its tracked rows settled. A merged cell that loses its first row moves to the next. */
export function settleRows(table: WordTable, choice: Choice): WordTable {
  const rows = table.rows.map((row): WordRow => ({ header: row.header, cells: [] }));
  const stays = table.rows.map((row) => survives(row.revision, choice));
  for (const [index, row] of table.rows.entries()) {
    for (const cell of row.cells) {
      const covered = stays.slice(index, index + cell.rowSpan);
      const rowSpan = covered.filter(Boolean).length;
      if (rowSpan > 0) rows[index + covered.indexOf(true)]?.cells.push({ ...cell, rowSpan });
    }
  }
  for (const { cells } of rows) cells.sort((a, b) => a.column - b.column);
  return { ...table, rows: rows.filter((_, index) => stays[index]) };
}
