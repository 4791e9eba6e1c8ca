import { inEdition } from "../changes/findings.ts";
import { type Finding, isError } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Draft } from "../edition/model.ts";

/** A fault is the same in two editions, although its message names the edition. */
export const faultKey = ({ rule, file, line, column }: Finding): string => `${rule} ${file}:${line}:${column}`;

/** The errors of one edition that the known ones do not have, each saying which edition it is in. */
export function freshErrors(
  { edition, findings }: Pick<Draft, "edition" | "findings">,
  known: readonly Pick<Draft, "findings">[],
  cids?: Cids,
): Finding[] {
  const { label } = edition.selection;
  const seen = new Set(known.flatMap((draft) => draft.findings.map(faultKey)));
  return findings
    .filter((found) => isError(found) && !seen.has(faultKey(found)))
    .map((found) => inEdition({ ...found, cids: cids ?? found.cids }, label, []));
}
