import { changeKey, cidsText } from "../../../document/changes.ts";
import { type Finding, warningAt } from "../../../document/findings.ts";
import type { Cids } from "../../../document/nodes.ts";
import type { Project } from "../../../project/model.ts";
import { uniqueBy } from "../../../support/collections.ts";
import { marksOf, settled } from "../../markers/settle.ts";
import { decoded } from "../../text.ts";
import type { Change, Versions } from "../versions.ts";
import type { EditedFile } from "./edited-files.ts";

function vanishedFinding(file: string, vanished: Cids, cids: Cids): Finding {
  const message =
    `The markers that "record" wrote here for ${cidsText(vanished)} have vanished, as when an editor saves the file ` +
    `as it was before. Any of their edits that the file still has now belong to ${cidsText(cids)}.`;
  return warningAt("markers-vanished", message, file, vanished);
}

/**
 * The text that the edits were made to: the `last` that was recorded since the commit, less what has been taken out again, and
 * less what has been baked in.
 */
export function startingPoint(
  { file, oldBytes, bytes }: EditedFile,
  last: string | undefined,
  { releases }: Project,
  { cids, names }: Change,
): Versions & { findings: Finding[] } {
  const [committed, now] = [decoded(oldBytes), decoded(bytes)];
  const keysIn = (text: string): Set<string> => new Set(marksOf(file, text, names).map((mark) => changeKey(mark.cids)));
  const [wasThere, isThere] = [last === undefined ? undefined : keysIn(committed), keysIn(now)];
  const vanished: Cids[] = [];
  const old = settled(
    file,
    last ?? committed,
    (mark) => {
      const key = changeKey(mark.cids);
      if (isThere.has(key)) return undefined;
      if (mark.cids.some((cid) => releases.baked.has(cid))) return true;
      if (wasThere?.has(key) !== false) return undefined;
      if (key !== changeKey(cids)) vanished.push(mark.cids);
      return false;
    },
    names,
  );
  return {
    file,
    old,
    now,
    findings: uniqueBy(vanished, changeKey).map((change) => vanishedFinding(file, change, cids)),
  };
}
