// The one filter of comments. The command line and the site's script both run it.
import { folded } from "../../support/fold.ts";
import { memoize } from "../../support/memoize.ts";
import type { Entry } from "./comment.ts";
import { categoryOf, draftKey, isWithinClause, namesPerson } from "./matching.ts";

/** A comment must pass every filter that is given. An empty name asks for the comments that have none. */
export interface CommentFilter {
  /** Any of these. */
  readonly status?: readonly string[];
  /** Any of these, or a subclause of one. */
  readonly clause?: readonly string[];
  /** Words of the name. */
  readonly assignee?: string;
  /** A CID, or a phrase in the comment, the proposed change, the resolution or the commenter. */
  readonly text?: string;
  readonly draft?: string;
  readonly category?: string;
}

type NamedBy = "clause" | "assignee" | "draft" | "category";
type Filtered = Pick<Entry, NamedBy | "cid" | "status" | "comment" | "proposed" | "resolution" | "commenter">;
type Test<Item> = (item: Item) => boolean;

const MATCHES: Readonly<Record<NamedBy, (value: string, wanted: string) => boolean>> = {
  clause: isWithinClause,
  assignee: namesPerson,
  draft: (value, wanted) => draftKey(value) === draftKey(wanted),
  category: (value, wanted) => folded(categoryOf(value)) === folded(categoryOf(wanted)),
};

export function valueMatches(key: NamedBy, value: string, wanted: string): boolean {
  return value === "" || wanted === "" ? value === wanted : MATCHES[key](value, wanted);
}

/** Thousands of comments share a few values, so each value is judged once. */
function namedTest(key: NamedBy, wanted: readonly string[]): Test<Filtered> {
  const verdicts = new Map<string, boolean>();
  return ({ [key]: value = "" }) => memoize(verdicts, value, () => wanted.some((one) => valueMatches(key, value, one)));
}

export function searchedText({ comment, proposed, resolution, commenter }: Filtered): string {
  return [comment, proposed, resolution, commenter].map(folded).join("\n");
}

/** Folding is most of the cost of a search, so a caller that searches often passes a `searched` that remembers. */
export function commentTest<Item extends Filtered>(
  filter: CommentFilter,
  searched: (item: Item) => string = searchedText,
): Test<Item> {
  const phrase = folded(filter.text).replace(/^"(.*)"$/, "$1");
  const cid = phrase.replace(/^(#|cid) ?/, "");
  const named = (["clause", "assignee", "draft", "category"] as const).flatMap((key) => {
    const wanted = filter[key];
    return wanted === undefined ? [] : namedTest(key, [wanted].flat());
  });
  return (item) =>
    (filter.status?.includes(item.status) ?? true) &&
    named.every((test) => test(item)) &&
    (phrase === "" || item.cid.toLowerCase() === cid || searched(item).includes(phrase));
}
