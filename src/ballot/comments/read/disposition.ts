import type { Entry } from "../../../project/ledger/comment.ts";
import { excerpt } from "../message-parts.ts";
import { leadingStatus, type WrittenStatus } from "../status-words.ts";

type Disposition = Pick<Entry, "status" | "statusAsWritten" | "resolution">;

export interface ReadDisposition {
  readonly disposition: Disposition;
  /** Why the comment counts as open although something is written. */
  readonly doubt?: { readonly rule: "missing-status" | "undecided-status"; readonly message: string };
}

const isOwnName = ({ status, words }: WrittenStatus): boolean => words.toLowerCase() === status;

function decided(lead: WrittenStatus, resolution: string): ReadDisposition {
  const statusAsWritten = isOwnName(lead) ? undefined : lead.words;
  return { disposition: { status: lead.status, statusAsWritten, resolution: resolution || undefined } };
}

function open(words: string | undefined, resolution: string, doubt: ReadDisposition["doubt"]): ReadDisposition {
  return { disposition: { status: "open", statusAsWritten: words, resolution: resolution || undefined }, doubt };
}

function undecided(lead: WrittenStatus, resolution: string): ReadDisposition {
  if (isOwnName(lead)) return open(undefined, resolution, undefined);
  return open(lead.words, resolution, { rule: "undecided-status", message: `"${lead.words}" decides nothing` });
}

function fromResolution(resolution: string): ReadDisposition {
  const lead = leadingStatus(resolution);
  if (lead?.status === "open") return undecided(lead, lead.rest ? resolution : "");
  if (lead) return decided(lead, lead.rest);
  const message = `the resolution "${excerpt(resolution)}" starts with no status`;
  return open(undefined, resolution, resolution.trim() ? { rule: "missing-status", message } : undefined);
}

/** From the two cells, of which either may be empty. With `verbatim`, a resolution beside a status stays whole. */
export function readDisposition(statusCell: string, resolution: string, verbatim: boolean): ReadDisposition {
  if (/^[\s\-–—]*$|^n\/a$/i.test(statusCell)) return fromResolution(resolution);
  const stated = leadingStatus(statusCell);
  if (!stated) {
    const message = `"${excerpt(statusCell)}" is not a status (accepted, revised, rejected or open)`;
    // A column of workflow steps, such as "Ready for motion", leaves the status to the resolution.
    const fallback = fromResolution(resolution);
    if (fallback.disposition.status === "open")
      return open(statusCell, resolution, { rule: "missing-status", message });
    return { disposition: { ...fallback.disposition, statusAsWritten: statusCell } };
  }
  const whole = stated.rest && resolution ? { ...stated, words: statusCell } : stated;
  const text = resolution || stated.rest;
  if (stated.status === "open") return undecided(whole, text);
  const repeated = verbatim ? undefined : leadingStatus(text);
  if (repeated?.status === stated.status) return decided(whole, isOwnName(repeated) ? repeated.rest : text);
  // Some bodies have one status for "Accept" and "Accept in principle".
  if (stated.status === "accepted" && repeated?.status === "revised" && /^accept/i.test(repeated.words)) {
    return decided(repeated, repeated.rest);
  }
  // "Agree" often opens the explanation of a revision or even of a rejection.
  if (!repeated || /agree|noted/i.test(repeated.words)) return decided(whole, text);
  const message = `the status is "${statusCell}" but the resolution says "${repeated.words}"`;
  return open(statusCell, text, { rule: "undecided-status", message });
}
