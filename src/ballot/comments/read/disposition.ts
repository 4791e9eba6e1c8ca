import type { Entry } from "../../../project/ledger/comment.ts";
import { excerpt } from "../message-parts.ts";
import { leadingStatus, type OwnWords, type WrittenStatus } from "../status-words.ts";

type Disposition = Pick<Entry, "status" | "statusAsWritten" | "resolution">;

export interface ReadDisposition {
  readonly disposition: Disposition;
  /** Why the comment counts as open although something is written. */
  readonly doubt?: {
    readonly rule: "missing-status" | "undecided-status";
    readonly message: string;
    /** The words that `--map-status` could give a meaning. */
    readonly words?: string;
  };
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
  const { words, mapped } = lead;
  const doubt = { rule: "undecided-status", message: `"${words}" decides nothing`, words } as const;
  return open(words, resolution, mapped ? undefined : doubt);
}

/** The first one to three words of a cell, if punctuation sets them off as a status would be. */
const statusLikeWords = (cell: string): string | undefined =>
  /^\p{L}+(?:[ '’-]\p{L}+){0,2}(?= ?[.,:;–—\n]| -|$)/u.exec(cell.trim())?.[0];

function fromResolution(resolution: string, ownWords: OwnWords): ReadDisposition {
  const lead = leadingStatus(resolution, ownWords);
  if (lead?.status === "open") return undecided(lead, lead.rest ? resolution : "");
  if (lead) return decided(lead, lead.rest);
  const message = `the resolution "${excerpt(resolution)}" starts with no status`;
  const doubt = { rule: "missing-status", message, words: statusLikeWords(resolution) } as const;
  return open(undefined, resolution, resolution.trim() ? doubt : undefined);
}

/** From the two cells, of which either may be empty. With `verbatim`, a resolution beside a status stays whole. */
export function readDisposition(
  statusCell: string,
  resolution: string,
  verbatim: boolean,
  ownWords: OwnWords = [],
): ReadDisposition {
  if (/^[\s\-–—]*$|^n\/a$/i.test(statusCell)) return fromResolution(resolution, ownWords);
  const stated = leadingStatus(statusCell, ownWords);
  if (!stated) {
    const message = `"${excerpt(statusCell)}" is not a status (accepted, revised, rejected or open)`;
    // A column of workflow steps, such as "Ready for motion", leaves the status to the resolution.
    const fallback = fromResolution(resolution, ownWords);
    if (fallback.disposition.status === "open")
      return open(statusCell, resolution, { rule: "missing-status", message, words: statusLikeWords(statusCell) });
    return { disposition: { ...fallback.disposition, statusAsWritten: statusCell } };
  }
  const whole = stated.rest && resolution ? { ...stated, words: statusCell } : stated;
  const text = resolution || stated.rest;
  if (stated.status === "open") return undecided(whole, text);
  const repeated = verbatim ? undefined : leadingStatus(text, ownWords);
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
