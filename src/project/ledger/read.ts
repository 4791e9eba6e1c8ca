import type { YAMLException } from "js-yaml";
import { conflictsIn } from "../../document/conflicts.ts";
import { errorAt, type Finding, isError, type Place } from "../../document/findings.ts";
import { yaml } from "../../support/libraries.ts";
import { positionsIn } from "../modules/syntax.ts";
import type { Comment } from "./comment.ts";
import { type LedgerSource, readEntry } from "./read-entry.ts";
import { isEmpty, parseYaml, type YamlCollection, type YamlTree } from "./yaml-tree.ts";

export interface Ledger {
  readonly comments: Comment[];
  readonly findings: Finding[];
}

export interface ParsedLedger extends Ledger {
  /** The syntax of each comment, in the same order. */
  readonly maps: YamlCollection[];
  /** The last list of entries in the file. */
  list?: YamlCollection;
}

const PIECE_LENGTH = 50_000;

function placeFinder(text: string, file: string): (offset: number) => Place {
  const position = positionsIn(text);
  return (offset) => ({ file, ...position(Math.max(0, offset)) });
}

function partOf(placeOf: LedgerSource["placeOf"], text: string, start: number): LedgerSource {
  return { text, placeOf: (offset) => placeOf(start + offset) };
}

function tryYaml(text: string): YamlTree | YAMLException {
  try {
    return parseYaml(text);
  } catch (thrown) {
    if (thrown instanceof yaml().YAMLException) return thrown;
    throw thrown;
  }
}

function syntaxHint(line: string, entry: string): string {
  if (/^ *\t/.test(line)) return "Indent with spaces, not tabs.";
  if (/(^ *-?|:)\u00a0/m.test(entry)) return "The entry has a no-break space where YAML needs a plain one.";
  return 'Line up the keys of an entry, close every quote, and quote text that holds ": " or starts with a sign.';
}

function syntaxFinding({ text, placeOf }: LedgerSource, { reason, mark }: YAMLException): Finding {
  const position = Math.min(mark?.position ?? 0, text.trimEnd().length);
  const hint = syntaxHint(text.slice(text.lastIndexOf("\n", position) + 1), text);
  return errorAt("ledger-syntax", `This is not valid YAML (${reason}). ${hint}`, placeOf(position));
}

function collect(source: LedgerSource, tree: YamlTree, ledger: ParsedLedger): void {
  const fault = (message: string, offset: number): void => {
    ledger.findings.push(errorAt("ledger-syntax", message, source.placeOf(offset)));
  };
  for (const { start, end } of tree.swallowed) {
    fault(`YAML takes "${source.text.slice(start, end)}" for markup. Put the text in quotes.`, start);
  }
  for (const list of tree.documents.filter((node) => !isEmpty(node))) {
    if (list.type !== "list") {
      fault('A ledger is a list: each entry starts with "- cid:".', list.start);
      continue;
    }
    ledger.list = list;
    for (const item of list.items) {
      if (item.type === "map") addEntry(source, item, ledger);
      else if (!isEmpty(item)) fault('An entry holds "key: value" lines, such as "cid: 145".', item.start);
    }
  }
}

function addEntry(source: LedgerSource, map: YamlCollection, ledger: ParsedLedger): void {
  const { comment, findings } = readEntry(source, map);
  for (const found of findings) ledger.findings.push(found);
  if (!comment) return;
  ledger.comments.push(comment);
  ledger.maps.push(map);
}

/** After a syntax error, reads the entries one by one, so that one run shows the faults of all. */
function collectByEntry(source: LedgerSource, ledger: ParsedLedger): void {
  const indent = /^( *)-\s/m.exec(source.text)?.[1] ?? "";
  let offset = 0;
  for (const text of source.text.split(new RegExp(`^(?=${indent}-\\s)`, "m"))) {
    const part = partOf(source.placeOf, text, offset);
    const tree = tryYaml(text);
    if (tree instanceof yaml().YAMLException) ledger.findings.push(syntaxFinding(part, tree));
    else collect(part, tree, ledger);
    offset += text.length;
  }
}

export function parseLedger(text: string, file: string): ParsedLedger {
  const placeOf = placeFinder(text, file);
  const findings = conflictsIn(text, file);
  const ledger: ParsedLedger = { comments: [], maps: [], findings };
  const blanked = (line: string): string => " ".repeat(line.length);
  // Only the first side of a conflict is read: both would show as duplicates.
  const otherSides = /^<{7}.*|^[|=]{7}[\s\S]*?^>{7}.*/gm;
  const source = {
    text: findings.length > 0 ? text.replace(otherSides, (side) => side.replace(/.+/g, blanked)) : text,
    placeOf,
  };
  const tree = tryYaml(source.text);
  if (tree instanceof yaml().YAMLException) {
    const before = findings.length;
    collectByEntry(source, ledger);
    if (!findings.slice(before).some(({ rule }) => rule === "ledger-syntax"))
      findings.push(syntaxFinding(source, tree));
  } else collect(source, tree, ledger);
  findings.sort((a, b) => a.line - b.line);
  return ledger;
}

/**
 * The syntax tree of a large ledger takes many times its size, so it is built and dropped piece by piece. Each piece
 * starts with an entry. One with an error may be sound in the whole, as an alias can reach across pieces.
 */
export function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n- ", start + PIECE_LENGTH) + 1 || text.length;
    pieces.push(text.slice(start, end));
    start = end;
  }
  return pieces;
}

/** Undefined if a piece has an error. */
function readInPieces(text: string, file: string): Ledger | undefined {
  const placeOf = placeFinder(text, file);
  const ledger: Ledger = { comments: [], findings: [] };
  let offset = 0;
  for (const piece of piecesOf(text)) {
    const tree = tryYaml(piece);
    if (tree instanceof yaml().YAMLException) return undefined;
    collect(partOf(placeOf, piece, offset), tree, { ...ledger, maps: [] });
    if (ledger.findings.some(isError)) return undefined;
    offset += piece.length;
  }
  return ledger;
}

/** Reads one ledger. A CID that stands twice is returned twice: that check spans all ledgers. */
export function readLedger(text: string, file: string): Ledger {
  const sound = text.length > PIECE_LENGTH ? readInPieces(text, file) : undefined;
  const { comments, findings } = sound ?? parseLedger(text, file);
  return { comments, findings };
}
