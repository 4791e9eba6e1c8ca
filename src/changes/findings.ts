import { type Finding, findingKey } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Draft, Edition } from "../edition/model.ts";
import { uniqueBy } from "../support/collections.ts";

/** What a comparison shows as part of its result, so that it must not stop one. */
const SHOWN = ["example-refused", "broken-reference", "duplicate-number"];

export function inEdition(found: Finding, label: string, cids: Cids): Finding {
  const message = found.message.includes(label) ? found.message : `In ${label}: ${found.message}`;
  return { ...found, message, cids: found.cids.length > 0 ? found.cids : cids };
}

/** The findings of one side of a comparison. What is left an error would make the comparison wrong. */
export function sideFindings({ edition, findings }: Pick<Draft, "edition" | "findings">, cids: Cids): Finding[] {
  return uniqueBy(findings, findingKey).map((found) => ({
    ...inEdition(found, edition.selection.label, cids),
    severity: SHOWN.includes(found.rule) ? "warning" : found.severity,
  }));
}

/** The findings of the other edition's definitions that this one has not, saying which edition that is. */
export function failuresIn(other: Edition, edition: Edition, cids: Cids): Finding[] {
  const known = new Set(edition.definitions.findings.map(findingKey));
  const fresh = other.definitions.findings.filter((found) => !known.has(findingKey(found)));
  return fresh.map((found) => inEdition({ ...found, cids }, other.selection.label, cids));
}
