import type { Place } from "../../document/findings.ts";

export const STATUSES = ["open", "accepted", "revised", "rejected"] as const;
export type Status = (typeof STATUSES)[number];

/** One ledger entry. All its text is data: never Markdown, a formula or a path. */
export interface Comment {
  readonly cid: string;
  readonly comment: string;
  readonly status: Status;
  /** The words of an imported status, such as "Accept in principle", where they are not the status itself. */
  readonly statusAsWritten?: string;
  /** The draft commented on. */
  readonly draft?: string;
  readonly clause?: string;
  readonly page?: number;
  readonly line?: number;
  readonly proposed?: string;
  readonly resolution?: string;
  /** Present once the group has approved the resolution. */
  readonly motion?: string;
  /** Of what the motion approved; absent where the motion was typed or imported. */
  readonly digest?: string;
  /** The first released draft that holds the change. */
  readonly editedIn?: string;
  readonly commenter?: string;
  readonly category?: string;
  readonly mustSatisfy?: boolean;
  readonly assignee?: string;
  readonly duplicateOf?: string;
  readonly submission?: string;
  /** The submission whose rival proposal is the CID's change. Without it, the markers that name the plain CID are. */
  readonly picked?: string;
  /** The columns of an imported file that have no key of their own, by heading. */
  readonly extra?: Readonly<Record<string, string>>;
  /** The entry in its ledger. */
  readonly at: Place;
}

/** A comment apart from its place: what a ledger stores. */
export type Entry = Omit<Comment, "at">;

/** New values for some keys of an entry; `undefined` removes a key. */
export type EntryChange = Partial<Entry>;

export function entryOf({ at: _, ...entry }: Comment): Entry {
  return entry;
}
