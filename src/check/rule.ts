import type { Finding } from "../document/findings.ts";
import type { Draft, Edition } from "../edition/model.ts";
import type { Project, Submission } from "../project/model.ts";
import type { Nesting } from "./nestings.ts";
import type { TextLine } from "./text/lines.ts";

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
  /** Of the draft and of the proposals: text that both have comes twice, and gives the same findings. */
  lines(): readonly TextLine[];
  /** Where one change can keep another from printing. */
  nestings(): readonly Nesting[];
  /** What goes wrong when the submission's document is made. */
  submitted(submission: Submission): readonly Finding[];
  /** The files of the output folder that are not as `build` would leave them. */
  readonly output: readonly OutputFault[];
  /** Whether the rules that run on request do. */
  readonly coverage: boolean;
}

export interface OutputFault {
  /** From the project folder. */
  readonly file: string;
  readonly format: string;
  /** Whether a plain `build` leaves this format as it is. */
  readonly onRequest?: boolean;
  readonly state: "missing" | "stale" | "edited" | "left-over" | "other-edition";
  /** The edition that it was built as, if that was not the working draft. */
  readonly edition?: string;
  /** The first line that differs, in a text file. */
  readonly line?: number;
}

export interface Rule {
  /** The `rule` of its findings, and its line in the manual. */
  readonly id: string;
  check(subject: Subject): Finding[];
}
