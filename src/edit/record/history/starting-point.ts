import { bareCid } from "../../../define/cid-form.ts";
import { changeKey, cidsText } from "../../../document/changes.ts";
import { type Finding, warningAt } from "../../../document/findings.ts";
import type { Cids } from "../../../document/nodes.ts";
import type { Project } from "../../../project/model.ts";
import { hasLost } from "../../../project/rivals.ts";
import { uniqueBy } from "../../../support/collections.ts";
import type { Decide } from "../../markers/model.ts";
import { marksOf, settled } from "../../markers/settle.ts";
import { decoded } from "../../text.ts";
import type { Change, Versions } from "../versions.ts";
import type { EditedFile } from "./edited-files.ts";
import type { LastRecorded } from "./last-recorded.ts";

function vanishedFinding(file: string, vanished: Cids, cids: Cids): Finding {
  const message =
    `The markers for ${cidsText(vanished)} have vanished from this file, as when an editor saves it as it was before ` +
    `"record". Any of their edits that it still has now belong to ${cidsText(cids)}.`;
  return warningAt("markers-vanished", message, file, vanished);
}

/** Whether the edited text has a line that only this change brings, with no marker. */
function keepsItsEdits({ file, old, now }: Versions, { cids, names }: Change): boolean {
  const linesWith = (on: boolean): string[] =>
    settled(file, old, (mark) => (changeKey(mark.cids) === changeKey(cids) ? on : undefined), names).split("\n");
  const [before, edited] = [new Set(linesWith(false)), new Set(now.split("\n"))];
  return linesWith(true).some((line) => !before.has(line) && edited.has(line));
}

/**
 * The text that the edits were made to: the `last` that was recorded since the commit, less what has been taken out
 * again, and less what has been baked in.
 */
export function startingPoint(
  { file, oldBytes, bytes }: EditedFile,
  last: LastRecorded | undefined,
  project: Project,
  { cids, names }: Change,
): Versions & { findings: Finding[] } {
  const [committed, now] = [decoded(oldBytes), decoded(bytes)];
  const keysIn = (text: string): Set<string> => new Set(marksOf(file, text, names).map((mark) => changeKey(mark.cids)));
  const [wasThere, isThere] = [last && keysIn(committed), keysIn(now)];
  const isBaked = (change: Cids): boolean => change.some((cid) => project.releases.baked.has(bareCid(cid)));
  const isUncommitted = (change: Cids): boolean => wasThere?.has(changeKey(change)) === false;
  const missing: Cids[] = [];
  const decide: Decide = (mark) => {
    if (isThere.has(changeKey(mark.cids))) return undefined;
    if (isBaked(mark.cids)) return mark.cids.some((cid) => !hasLost(project, cid));
    if (changeKey(mark.cids) !== changeKey(cids)) missing.push(mark.cids);
    return isUncommitted(mark.cids) ? false : undefined;
  };
  const versions = { file, old: settled(file, last?.text ?? committed, decide, names), now };
  const vanished = uniqueBy(missing, changeKey).filter((change) =>
    isUncommitted(change) ? !last?.predatesGit : keepsItsEdits(versions, { cids: change, names }),
  );
  return { ...versions, findings: vanished.map((change) => vanishedFinding(file, change, cids)) };
}
