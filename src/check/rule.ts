import type { Finding } from "../document/findings.ts";
import type { Draft, Edition } from "../edition/model.ts";
import type { Project } from "../project/model.ts";

/** What a rule may read. A source may have faults of its own, which are reported already. */
export interface Subject {
  readonly project: Project;
  /** The working draft, unless another edition was asked for. */
  readonly edition: Edition;
  /** Its text, with tags. */
  readonly draft: Draft;
  /** An older draft's text, without tags. Only the last one asked for is kept, as each is large. */
  released(name: string): Draft;
  /** The text with every pending proposal on; undefined if there is none. */
  proposed(): Draft | undefined;
}

export interface Rule {
  /** The `rule` of its findings, and its line in the manual. */
  readonly id: string;
  check(subject: Subject): Finding[];
}
