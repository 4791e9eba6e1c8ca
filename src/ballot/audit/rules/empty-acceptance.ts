import { warningAt } from "../../../document/findings.ts";
import { excerpt } from "../../comments/message-parts.ts";
import { rowFinding } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";

const POINTER =
  /^(?:please )?(?:see|as(?: (?:stated|suggested|noted|described))?(?: in| per)?|per|in|same as|refer to) (?:the |my )?(?:comments?|above)$|^as (?:suggested|stated|noted|commented)$/;
const BARE_VERB =
  /^(?:please )?(?:clarify|define|fix|modify|correct|change|explain|specify|update|revise|check|improve)(?: (?:it|this|that|them|accordingly|as needed))?$|^(?:tbd|n a|none|)$/;
const PROMISE =
  /\bwill (?:bring|provide|submit|present|prepare)\b|\bassign (?:it|this|the comment) to me\b|\bsubmission (?:is )?(?:needed|required)\b/;

function isVague(proposed: string): boolean {
  const words = proposed
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
  return [POINTER, BARE_VERB, PROMISE].some((pattern) => pattern.test(words));
}

export const emptyAcceptance: AuditRule = ({ rows }) => {
  // A table of dispositions alone has neither text, and says nothing of what was proposed.
  const accepted = rows.filter(({ entry }) => entry.status === "accepted" && entry.comment !== "");
  return accepted.flatMap(({ entry: { cid, proposed = "" }, at }) => {
    const what = proposed ? `"${excerpt(proposed)}" is no concrete change` : "no change is proposed";
    const message = `it is accepted, but ${what}. Make it revised, and say what to change.`;
    return isVague(proposed) ? rowFinding(warningAt, "empty-acceptance", at, cid, message) : [];
  });
};
