import { normalised, parseMarkdown } from "../document/dialect/parse.ts";
import { errorAt } from "../document/findings.ts";
import { markersIn } from "../document/walk-source.ts";
import type { Progress } from "../support/progress.ts";
import { decodeText } from "../support/text-file.ts";
import { implicitIds } from "./implicit-ids.ts";
import type { ClauseFile } from "./model.ts";
import type { MovableFile } from "./moves/flow.ts";
import { resolveMoves } from "./moves/resolve.ts";
import type { SourceReader } from "./reader.ts";
import type { Site } from "./site.ts";
import { markerSites, mentionsIn } from "./sites.ts";
import { CLAUSE_LIMIT, MARKDOWN_FILE } from "./source-files.ts";

type ReadClause = ClauseFile & MovableFile & { readonly sites: Site[]; readonly holdsMoves: boolean };

function readClause(reader: SourceReader, file: string, ranges: boolean): ReadClause | undefined {
  const { names } = reader;
  const parsed = reader.parse(file, CLAUSE_LIMIT, (text) => {
    const { blocks, findings } = parseMarkdown(text, file, { names });
    const holdsMoves = text.includes(":move[") && markersIn(blocks).some(({ marker }) => marker.quote);
    return { blocks, findings, sites: markerSites(blocks), mentions: mentionsIn(blocks), holdsMoves };
  });
  if (!parsed) return undefined;
  const { blocks, sites, mentions, holdsMoves } = parsed;
  const bytes = ranges ? reader.files.read(file) : undefined;
  const source = bytes && normalised(decodeText(bytes).text);
  const ranged = source !== undefined && { source, blocks: parseMarkdown(source, file, { ranges, names }).blocks };
  return { file, blocks, sites, mentions, holdsMoves, ...ranged };
}

/** Every clause file, with an id on each heading and caption, and with its moves resolved. */
export function readClauses(
  reader: SourceReader,
  { progress, ranges = false }: { progress?: Progress; ranges?: boolean },
): (ClauseFile & { sites: Site[] })[] {
  const files = reader.list("clauses", MARKDOWN_FILE);
  if (files.length === 0) {
    const message = "A project needs at least one Markdown file in this folder.";
    reader.findings.push(errorAt("no-clauses", message, "clauses"));
  }
  const clauses = files.flatMap((file, index) => {
    progress?.("Reading clauses", index, files.length);
    return readClause(reader, file, ranges) ?? [];
  });
  const addIds = implicitIds();
  for (const { blocks } of clauses) addIds(blocks);
  const moving = new Set<MovableFile>(clauses.filter(({ holdsMoves }) => holdsMoves));
  if (moving.size === 0) return clauses;
  const { changed, findings } = resolveMoves(clauses, (file) => moving.has(file));
  for (const found of findings) reader.findings.push(found);
  return clauses.map((clause) => (changed.has(clause) ? { ...clause, mentions: mentionsIn(clause.blocks) } : clause));
}
