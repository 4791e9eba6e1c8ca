import { errorAt, type Finding, type Place, warningAt } from "../../document/findings.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Comment } from "./comment.ts";
import { ALL_KEYS, badValueMessage, contradiction, isScalarKey, KEYS, parseValue, REQUIRED_KEYS } from "./keys.ts";
import { isEmpty, nodeEnd, pairEnd, pairsOf, type YamlCollection, type YamlPair } from "./yaml-tree.ts";

export interface LedgerSource {
  readonly text: string;
  placeOf(offset: number): Place;
}

interface Reading extends LedgerSource {
  readonly findings: Finding[];
}

const TRAILING_COMMENT = /[ \t]+#[^\r\n]*|\s+#\d[^\r\n]*/y;

function fault(reading: Reading, rule: string, message: string, offset: number): undefined {
  reading.findings.push(errorAt(rule, message, reading.placeOf(offset)));
}

/** YAML ends unquoted text at " #", and comments are full of "see #145". */
function checkTrailingComment(reading: Reading, pair: YamlPair, prose: boolean): void {
  if (pair.value.type !== "scalar" || pair.value.style !== "plain") return;
  const end = pairEnd(reading.text, pair);
  TRAILING_COMMENT.lastIndex = end;
  const lost = TRAILING_COMMENT.exec(reading.text)?.[0];
  if (lost === undefined || !(prose || /^[ \t]+#\d/.test(lost))) return;
  const report = /^\s*# +\D/.test(lost) ? warningAt : errorAt;
  const message = `YAML takes "${lost.trim()}" for a remark, not for a part of "${pair.key.text}". Put the text in quotes.`;
  reading.findings.push(report("ledger-hash", message, reading.placeOf(end + lost.indexOf("#"))));
}

function distinctPairs(reading: Reading, map: YamlCollection): YamlPair[] {
  const first = new Map<string, YamlPair>();
  for (const pair of pairsOf(map)) {
    const earlier = first.get(pair.key.text);
    if (earlier) {
      const message = `"${pair.key.text}" is already set on line ${reading.placeOf(earlier.key.start).line}.`;
      fault(reading, "duplicate-key", message, pair.key.start);
    } else first.set(pair.key.text, pair);
  }
  return [...first.values()];
}

function scalarText(reading: Reading, pair: YamlPair, prose: boolean): string | undefined {
  const { key, value } = pair;
  if (value.type !== "scalar") {
    return fault(
      reading,
      "ledger-value",
      `"${key.text}" holds a YAML ${value.type}. Put its text in quotes.`,
      value.start,
    );
  }
  checkTrailingComment(reading, pair, prose);
  return isEmpty(value) ? undefined : value.text;
}

function extraOf(reading: Reading, { key, value }: YamlPair): Record<string, string> | undefined {
  if (isEmpty(value)) return undefined;
  if (value.type !== "map")
    return fault(reading, "ledger-value", '"extra" must hold "heading: text" lines.', key.start);
  const cells = distinctPairs(reading, value).map((pair) => [pair.key.text, scalarText(reading, pair, true) ?? ""]);
  return cells.length > 0 ? Object.fromEntries(cells) : undefined;
}

function valueAt(reading: Reading, pair: YamlPair): unknown {
  const key = pair.key.text;
  if (key === "extra") return extraOf(reading, pair);
  if (!isScalarKey(key)) {
    return fault(reading, "unknown-key", `A comment has no key "${key}".${didYouMean(key, ALL_KEYS)}`, pair.key.start);
  }
  const text = scalarText(reading, pair, KEYS[key].kind === "prose");
  if (text === undefined || (text.trim() === "" && !REQUIRED_KEYS.includes(key))) return undefined;
  const rule = key === "status" ? "unknown-status" : "ledger-value";
  return parseValue(key, text) ?? fault(reading, rule, badValueMessage(key, text), pair.value.start);
}

/** An entry with a CID is returned despite its faults, so that the changes that name it raise no further errors. */
export function readEntry(source: LedgerSource, map: YamlCollection): { comment?: Comment; findings: Finding[] } {
  const reading: Reading = { ...source, findings: [] };
  const pairs = distinctPairs(reading, map);
  const pairAt = (key: string): YamlPair | undefined => pairs.find((pair) => pair.key.text === key);
  const values: Record<string, unknown> = {};
  for (const pair of pairs) {
    const value = valueAt(reading, pair);
    if (value !== undefined) values[pair.key.text] = value;
  }
  for (const key of REQUIRED_KEYS) {
    const pair = pairAt(key);
    if (!pair || isEmpty(pair.value)) fault(reading, "missing-key", `The entry has no "${key}".`, map.start);
  }
  const { cid, status } = values;
  if (typeof cid !== "string") return { findings: reading.findings };

  const { file, line } = source.placeOf(map.start);
  values.comment ??= "";
  values.status ??= "open";
  values.at = { file, line, endLine: source.placeOf(nodeEnd(source.text, map)).line };
  // Each value has passed the parser of its key.
  const comment = values as unknown as Comment;
  const clash = status === undefined ? undefined : contradiction(comment);
  if (clash) fault(reading, "edited-in", clash, pairAt("editedIn")?.key.start ?? map.start);
  return { comment, findings: reading.findings.map((found) => ({ ...found, cids: [cid] })) };
}
