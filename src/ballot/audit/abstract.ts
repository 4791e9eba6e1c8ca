import { normalCid } from "../../define/cid-form.ts";
import type { Audited, Passage } from "./audited.ts";

const ITEM = String.raw`#?(?:[A-Z]\w{0,2}-)?\d+(?:(?: ?[-–] ?| to | through )\d+)?(?![.\/-]?\w| (?:CIDs|comments|in all|in total)\b)`;
const LIST = `${ITEM}(?:(?: ?[,;&] ?(?:and )?| and | )(?:CID ?)?${ITEM})*`;
const NAMED_LIST = new RegExp(
  String.raw`\b(?:CIDs?\b|comments(?= #?\d+(?:,| and) ))(?: ?\([^()]*\)| are| is)? ?[:(]? ?(${LIST})`,
  "gi",
);
/** A list that fills its line, or all of it after a colon. */
const BARE_LIST = new RegExp(String.raw`(?:^[^\w#]*|: ?)(${LIST})[ ,;.]*(?:\([^()]*\))?\.?$`, "i");
const CIDS_ALONE = new RegExp(String.raw`^(?:[\d.]+ )?CIDs? ?:? ?(${LIST})[.:]?$`, "i");
const LONGEST_RANGE = 500;

const START = /^(?:[\d.]+ )?abstract\b/i;
const END =
  /^\W*(?:revisions?\b|rev\.? ?\d|[rv]\d+\b|\w+ (?:history|log)\b|interpretation of|discussion|background|introduction|(?:comments|CIDs) for\b)/i;
/** A sentence that names CIDs without claiming to resolve them. */
const ASIDE =
  /\b(?:not|(?:re)?moved|dropped|deferred|withdrawn|transferred|reassigned|see|related|similar|except|earlier|previous|follow-up|another|elsewhere)\b/i;
/** Brackets that say nothing against the list that they stand in: "101 (PHY), 102 (see below)". */
const ANNOTATION = /(?<=\d) ?\((?:see )?([^()\d]*)\)/gi;
const COUNT = /\b(?:number|count|total)(?: of)?(?: \w+)? (?:CIDs|comments)\b[^:\d]*:? ?\d+(?!,? ?\d)/gi;
const OTHER_LABEL = "(?:date|year|version|pages?|lines?|ballot|total|count|number|draft|(?:sub)?clauses?|section)";
const OTHER_NUMBER = new RegExp(String.raw`\b${OTHER_LABEL} ?: ?\d+\W*$`, "i");
const OTHER_HEADING = new RegExp(String.raw`^${OTHER_LABEL}\b`, "i");

function cidsIn(list: string): string[] {
  const items = list.replace(/CID/gi, " ").match(new RegExp(ITEM, "gi")) ?? [];
  return items.flatMap((item) => {
    const [, prefix = "", from = "", to] = /^#?(\D\w*-)?(\d+)(?:\D+(\d+))?$/.exec(item) ?? [];
    const count = to === undefined ? 1 : Number(to) - Number(from) + 1;
    if (count < 1 || count > LONGEST_RANGE) return [];
    return Array.from({ length: count }, (_, index) => normalCid(prefix + (Number(from) + index)) ?? []).flat();
  });
}

/** The CIDs of a line such as "CID 12, 13" above a table. */
export const headedCids = ({ text }: Passage): string[] => cidsIn(CIDS_ALONE.exec(text)?.[1] ?? "");

export const namedCids = (text: string): string[] =>
  [...text.matchAll(NAMED_LIST)].flatMap(([, list = ""]) => cidsIn(list));

export function abstractOf({ passages, rows }: Audited): Passage[] {
  const commentTables = new Set(rows.map(({ at }) => at.label));
  const bodyStart = passages.findIndex(({ table = "", kind }) => commentTables.has(table) || kind === "margin");
  const front = bodyStart < 0 ? passages : passages.slice(0, bodyStart);
  const titled = front.findIndex(({ text }) => START.test(text));
  const start =
    titled >= 0 || rows.length === 0 ? titled : front.findIndex(({ text }) => /\bresol.*\bCIDs?\b/i.test(text));
  if (start < 0) return [];
  const end = front.findIndex(({ text, kind }, index) => index > start && (kind === "heading" || END.test(text)));
  return front.slice(start, end < 0 ? undefined : end);
}

/** `lead` is the line that the sentence's list continues, if any. */
function claimedCids(sentence: string, lead: string): string[] {
  const text = sentence
    .replace(ANNOTATION, (annotation, words: string) => (ASIDE.test(words) ? annotation : ""))
    .replace(COUNT, "");
  if (ASIDE.test(`${lead} ${text}`)) return [];
  const bare = OTHER_NUMBER.test(text) ? undefined : BARE_LIST.exec(text)?.[1];
  return [...namedCids(text), ...cidsIn(bare ?? "")];
}

/** In a table that also has clauses, pages or counts, a number alone in its cell may be any of these. */
function withoutLoneNumbers(abstract: readonly Passage[]): Passage[] {
  const cells = abstract.filter(({ kind }) => kind === "cell");
  const mixed = new Set(cells.filter(({ text }) => OTHER_HEADING.test(text)).map(({ table }) => table));
  return abstract.filter(({ kind, table, text }) => !(kind === "cell" && mixed.has(table) && /^\d+$/.test(text)));
}

/** The CIDs that the abstract claims to resolve. */
export function listedCids(abstract: readonly Passage[]): Set<string> {
  const listed = new Set<string>();
  if (!abstract.some(({ text }) => /CID|comment/i.test(text))) return listed;
  let previous = "";
  for (const passage of withoutLoneNumbers(abstract)) {
    const { text } = passage;
    const isAnnounced = previous.endsWith(":");
    // Once there is a list, "CID 12" on a line of its own heads a table.
    if (listed.size > 0 && headedCids(passage).length > 0 && !isAnnounced && /^\w/.test(text)) break;
    const lead = isAnnounced && /^\W*\d/.test(text) ? previous : "";
    for (const sentence of text.split(/(?<=\.) (?=[A-Z])/)) {
      for (const cid of claimedCids(sentence, lead)) listed.add(cid);
    }
    previous = text;
  }
  return listed;
}
