import { refuse } from "../../../document/findings.ts";
import { unguard } from "../../../office/sheets/csv-write.ts";
import { columnIndex, columnName, type Row } from "../../../office/sheets/sheet.ts";
import { isScalarKey, SCALAR_KEYS, type ScalarKey } from "../../../project/ledger/keys.ts";
import { squeezed } from "../../../support/squeezed.ts";
import { didYouMean } from "../../../support/suggest.ts";
import { CITED_HEADING, OWN_COLUMNS, OWN_KEYS } from "../own-layout.ts";
import { HINTED, headingKey, isCommenters, isPrivateHeading, type Match, meaningOf } from "./headings.ts";

/** `--map`: the column of each key, as a heading or a column letter. An empty string takes no column. */
export type ColumnMap = Readonly<Record<string, string>>;

type Candidates = [first: number, ...others: number[]];

export interface Columns {
  readonly headings: readonly string[];
  readonly keys: ReadonlyMap<ScalarKey, number>;
  /** The commenter's own clause, page and line, for where the editor's are empty. */
  readonly fallbacks: ReadonlyMap<ScalarKey, number>;
  /** The keys whose heading only suggests them. */
  readonly hinted: ReadonlySet<ScalarKey>;
  /** The keys that two columns could equally hold, with these columns. */
  readonly ties: ReadonlyMap<ScalarKey, Candidates>;
  /** Every column whose heading could mean the comment. */
  readonly commentColumns: readonly number[];
  /** The column that its heading made the comment's, if another was taken because it is nearly empty. */
  readonly passedOver?: number;
  /** Written by `comments export`. */
  readonly own: boolean;
  /** The number of fields in a CSV file's header. */
  readonly width?: number;
}

export const NO_COLUMNS: Columns = {
  headings: [],
  keys: new Map(),
  fallbacks: new Map(),
  hinted: new Set(),
  ties: new Map(),
  commentColumns: [],
  own: false,
};

export function checkMap(map: ColumnMap): void {
  const unknown = Object.keys(map).find((key) => !isScalarKey(key));
  if (unknown)
    refuse("unknown-key", `--map takes KEY=COLUMN, and "${unknown}" is no key.${didYouMean(unknown, SCALAR_KEYS)}`);
}

export function mappedColumn(name: string, headings: readonly string[]): number | undefined {
  const index = headings.findIndex((heading) => heading !== "" && headingKey(heading) === headingKey(name));
  if (index >= 0) return index;
  return /^[A-Z]{1,2}$/.test(name) && columnIndex(name) < headings.length ? columnIndex(name) : undefined;
}

/** Only a CSV row counts its fields, and only there is a heading guarded. */
const ownHeading = (written: string, { fields }: Row): string => (fields === undefined ? written : unguard(written));

function ownMatches(headings: readonly string[]): (Match | undefined)[] {
  const keys = headings.map((heading) => OWN_KEYS.find((key) => OWN_COLUMNS[key].heading === heading));
  return keys.map((key, column) => (key && keys.indexOf(key) === column ? { key, rank: 0 } : undefined));
}

/** Reads a row as a header. Of several columns with one meaning, the one with the surest heading has the key. */
export function columnsOf(row: Row, map: ColumnMap): Columns {
  const written = Array.from(row.cells, (cell) => (cell?.covered === "beside" ? "" : (cell?.text ?? "")));
  const own = written.includes(OWN_COLUMNS.statusAsWritten.heading);
  const headings = written.map((heading) => (own ? ownHeading(heading, row) : squeezed(heading)));
  const matches = own ? ownMatches(headings) : headings.map(meaningOf);
  const best = new Map<ScalarKey, { rank: number; columns: Candidates }>();
  const fallbacks = new Map<ScalarKey, number>();
  for (const [key, name] of Object.entries(map)) {
    const column = mappedColumn(name, headings);
    if (column !== undefined && isScalarKey(key)) matches[column] = { key, rank: -1 };
  }
  for (const [column, heading] of headings.entries()) {
    const match = matches[column];
    if (!match || isPrivateHeading(heading) || (match.key in map && match.rank >= 0)) continue;
    const known = best.get(match.key);
    if (!known || match.rank < known.rank) best.set(match.key, { rank: match.rank, columns: [column] });
    else if (match.rank === known.rank) known.columns.push(column);
    if (isCommenters(heading)) fallbacks.set(match.key, column);
  }
  const found = [...best];
  return {
    headings,
    keys: new Map(found.map(([key, { columns }]) => [key, columns[0]])),
    fallbacks,
    hinted: new Set(found.filter(([, { rank }]) => rank >= HINTED).map(([key]) => key)),
    ties: new Map(found.filter(([, { columns }]) => columns.length > 1).map(([key, { columns }]) => [key, columns])),
    commentColumns:
      "comment" in map
        ? []
        : matches.flatMap((match, column) =>
            match?.key === "comment" && !isPrivateHeading(String(headings[column])) ? column : [],
          ),
    own,
    width: row.fields,
  };
}

export function withoutKey(columns: Columns, key: ScalarKey): Columns {
  return { ...columns, keys: new Map([...columns.keys].filter(([other]) => other !== key)) };
}

/** The name under which a column is kept in `extra` and named in messages. */
export function columnTitle({ headings, own }: Columns, column: number): string {
  const heading = headings[column];
  if (!heading) return `Column ${columnName(column)}`;
  return !own && headings.indexOf(heading) < column ? `${heading} (${columnName(column)})` : heading;
}

export const citedColumn = ({ headings, own }: Columns): number => (own ? headings.indexOf(CITED_HEADING) : -1);
