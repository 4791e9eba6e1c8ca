import { normalCid } from "../../define/cid-form.ts";
import type { Audited, Passage } from "./audited.ts";

const ITEM = String.raw`#?(?:[A-Z]\w{0,2}-)?\d+(?:(?: ?[-–] ?| to | through )\d+)?(?![.\/-]?\w)`;
const LIST = String.raw`${ITEM}(?:(?: ?[,;&] ?(?:and )?| and | )(?:CID ?)?${ITEM})*`;
const NAMED_LIST = new RegExp(String.raw`\bCIDs?\b(?: ?\([^()]*\)| are| is)? ?[:(]? ?(${LIST})`, "gi");
/** A list that fills its line, or all of it after a colon. */
const BARE_LIST = new RegExp(String.raw`(?:^[^\w#]*|: ?)(${LIST})[ ,;.]*(?:\([^()]*\))?\.?$`, "i");
const CIDS_ALONE = new RegExp(String.raw`^(?:[\d.]+ )?CIDs? ?:? ?(${LIST})[.:]?$`, "i");
const LONGEST_RANGE = 500;

const START = /^(?:[\d.]+ )?abstract\b/i;
const END =
  /^\W*(?:revisions?\b|rev\.? ?\d|r\d+ ?:|interpretation of|discussion|background|introduction|(?:comments|CIDs) for\b)/i;
/** A sentence that names CIDs without claiming to resolve them, or numbers that are no CIDs. */
const ASIDE =
  /\b(?:not|removed|deferred|withdrawn|transferred|reassigned|see|except|earlier|previous|follow-up|another|elsewhere)\b/i;
const OTHER_NUMBER = /\b(?:date|pages?|lines?|ballot|total|count|number|draft|clauses?) ?: ?\d+\W*$/i;

function cidsIn(list: string): string[] {
  const items = list.replace(/CID/gi, " ").match(new RegExp(ITEM, "gi")) ?? [];
  return items.flatMap((item) => {
    const [, prefix = "", from = "", to] = /^#?(\D\w*-)?(\d+)(?:\D+(\d+))?$/.exec(item) ?? [];
    const count = to === undefined ? 1 : Number(to) - Number(from) + 1;
    if (count < 1 || count > LONGEST_RANGE) return [];
    return Array.from({ length: count }, (_, index) => normalCid(prefix + (Number(from) + index)) ?? "");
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

/** The CIDs that the abstract claims to resolve. */
export function listedCids(abstract: readonly Passage[]): Set<string> {
  const listed = new Set<string>();
  if (!abstract.some(({ text }) => /CID|comment/i.test(text))) return listed;
  let previous = "";
  for (const passage of abstract) {
    const { text } = passage;
    // Once there is a list, "CID 12" on a line of its own heads a table.
    if (listed.size > 0 && headedCids(passage).length > 0 && !/:$/.test(previous) && !/^\W/.test(text)) break;
    const continued = /^\W*\d/.test(text) && previous.endsWith(":") ? previous : "";
    for (const sentence of text.split(/(?<=\.) (?=[A-Z])/).filter((part) => !ASIDE.test(`${continued} ${part}`))) {
      const bare = OTHER_NUMBER.test(sentence) ? "" : (BARE_LIST.exec(sentence)?.[1] ?? "");
      for (const cid of [...namedCids(sentence), ...cidsIn(bare)]) listed.add(cid);
    }
    previous = text;
  }
  return listed;
}
