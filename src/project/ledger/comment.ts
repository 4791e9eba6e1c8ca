import type { Place } from "../../document/findings.ts";

export type Status = "open" | "accepted" | "revised" | "rejected";

/** One ledger entry. All its text is data: never Markdown, a formula or a path. */
export interface Comment {
  readonly cid: string;
  readonly comment: string;
  readonly status: Status;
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
  /** The columns of an imported file that have no key of their own, by heading. */
  readonly extra?: Readonly<Record<string, string>>;
  /** The entry in its ledger. */
  readonly at: Place;
}
