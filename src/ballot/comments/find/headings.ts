import type { ScalarKey } from "../../../project/ledger/keys.ts";

/** In lower case, with `#` spelt out and without spaces and signs: `Page#. Line#` is `pagenumberlinenumber`. */
export function headingKey(heading: string): string {
  const words = heading.normalize("NFKC").toLowerCase().replaceAll("#", " number ");
  return words.replace(/\b(?:no|nr|num)\b(?! vote)/g, "number").replace(/[^\p{L}\p{N}]/gu, "");
}

interface Meaning {
  /** Headings that say so, the surest first. */
  readonly names: string;
  /** Headings that suggest it, if no column has one of the names. */
  readonly hint?: RegExp;
}

const MEANINGS: Readonly<Partial<Record<ScalarKey, Meaning>>> = {
  cid: {
    names: "cid cids cidnumber commentnumber commentid commentidentifier",
    hint: /^(number|id|ref(erence)?(number)?|(issue|item|ticket|cmt|review|finding)(id|number)|item)$/,
  },
  comment: {
    names: "comment comments commenttext commentjustificationforchange commentrationale",
    hint: /^comments?(?!er|or|id|number|type|group|status|date|category|resol|resp|author)|^(review(er)?s?comments?|(issue|problem)?description|issue|problem|feedback|remarks?|finding|concern|observation)$/,
  },
  proposed: {
    names: "proposedchange proposedchanges proposed suggestedremedy suggestedchange remedy",
    hint: /^(propos|suggest|recommend|request)(?!.*(resol|respon|dispos|status|by$|date|[eo]r$))|^(change|fix)$/,
  },
  status: {
    names: "resnstatus dispositionstatus resolutionstatus commentstatus status decision",
    hint: /^(accept(ed)?.*reject(ed)?|outcome|verdict|result|state)$/,
  },
  resolution: {
    names:
      "resolution dispositiondetail proposedresolution observationsofthesecretariat secretariatobservations response disposition",
    hint: /(resolution|response|disposition|reply|answer)(s|text|details?|ofcomments?)?$|secretariat/,
  },
  clause: {
    names: "clause clausenumber subclause subclausenumber clausesubclause section sectionnumber clausenumberc clausec",
    hint: /^(sub)?(clause|section|chapter)(?!.*(title|name))/,
  },
  page: { names: "page pagenumber pageline pagenumberlinenumber pl ppll pg pagec", hint: /^(start(ing)?)?page/ },
  line: { names: "line linenumber lines ln linec", hint: /^(start(ing)?)?line/ },
  commenter: {
    names: "commenter commentor commentername name voter reviewer mbnc",
    hint: /^(mb(nc)?\d?|nc|author|submitter|(submitted|raised|reported)by|(voter|reviewer)name|originator)$/,
  },
  category: { names: "category typeofcomment commenttype type", hint: /^typeofcomment|^(category|type)\d$/ },
  mustSatisfy: { names: "mustbesatisfied mustsatisfy partofnovote mbs", hint: /^mustbesatisf/ },
  assignee: { names: "assignee assignedto owner" },
  duplicateOf: { names: "duplicateofcid duplicateof" },
  submission: { names: "submission" },
  motion: { names: "motionnumber motion" },
  editedIn: { names: "editedindraft editedin" },
  draft: { names: "draft" },
};

export const HINTED = 100;

/** "Technical Comment" and "Voter's comments", but not "Reply to comment" or "Editor's comments". */
const QUALIFIED_COMMENT =
  /^(?!.*(?:editors?comment|secretariat|chair|resol|respon|reply|answer|dispos|(?:of|to|on|per)comment)).+comments?(?:text|details?|description)?$/;

export interface Match {
  readonly key: ScalarKey;
  /** Lower is surer. */
  readonly rank: number;
}

const ENTRIES = Object.entries(MEANINGS) as [ScalarKey, Meaning][];
const NAMED = new Map(
  ENTRIES.flatMap(([key, { names }]) => names.split(" ").map((name, rank) => [name, { key, rank }])),
);

/** What a heading means. A remark in brackets, such as "(e.g. 17)", counts only where it is part of a known name. */
export function meaningOf(heading: string): Match | undefined {
  const [whole, bare] = [headingKey(heading), headingKey(heading.replace(/\([^()]*\)/g, ""))];
  const named = NAMED.get(whole);
  if (named) return named;
  const plain = NAMED.get(bare);
  if (plain) return { key: plain.key, rank: plain.rank + HINTED / 2 };
  const hinted = bare.length < 40 ? ENTRIES.find(([, { hint }]) => hint?.test(bare)) : undefined;
  if (hinted) return { key: hinted[0], rank: HINTED };
  return bare.length < 40 && QUALIFIED_COMMENT.test(bare) ? { key: "comment", rank: HINTED + 1 } : undefined;
}

/** The commenter's own reference, beside the editor's correction. */
export const isCommenters = (heading: string): boolean => /\(c\)\s*$/i.test(heading);

export function isPrivateHeading(heading: string): boolean {
  return /mail|phone|tel[eé]fon|^(tel|fax|mobile|cell|contact)(number|info|details)?$|^(sa|ieee|ieeesa|voter|member|user)?pin(number|code)?$/.test(
    headingKey(heading),
  );
}
