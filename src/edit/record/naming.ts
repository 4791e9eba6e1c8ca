// A change under several CIDs is named once in the config, and its markers cite the name.
import { isChangeName } from "../../define/cid-form.ts";
import { changeKey, cidsText, citeChange, namedCids } from "../../document/changes.ts";
import { refuse } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import type { Project } from "../../project/model.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { planChangeNames } from "../change-names.ts";
import { settled } from "../markers/settle.ts";
import type { FileChange } from "../plan.ts";
import { decoded, type Texts } from "../text.ts";

/** Below these, a list of CIDs reads as well as a name, and needs no line in the config that branches could collide on. */
const FEWEST_CIDS = 3;
const FEWEST_MARKERS = 6;

export interface Naming {
  readonly name: string;
  readonly config: FileChange;
  /** The files that hold the change, with its name in their markers. */
  readonly texts: Texts;
}

function checkName({ config }: Project, name: string, cids: Cids): void {
  if (!isChangeName(`@${name}`))
    refuse(
      "change-name",
      `A change's name starts with a letter, and holds letters, digits, "-" and "_", unlike "${name}".`,
    );
  const named = config.changes && Object.hasOwn(config.changes, name) ? namedCids(`@${name}`, config.changes) : cids;
  if (changeKey(named) !== changeKey(cids))
    refuse("change-name", `"${name}" already names the change of ${cidsText(named)}.`, CONFIG_FILE);
}

/** `marked` has the change's markers. Without `wanted`, it gets a name only if it needs one and has none. */
export function planName(marked: Project, cids: Cids, wanted: string | undefined): Naming | undefined {
  const names = marked.config.changes;
  const isOwn = (other: { cids: Cids }): boolean => changeKey(other.cids) === changeKey(cids);
  const sites = marked.sites.filter(isOwn);
  const name = wanted ?? `with-${sortedUnique(cids)[0]}`.replace(/[^\w-]/g, "-");
  const isFree = citeChange(cids, names) === cids && !Object.hasOwn(names ?? {}, name);
  if (wanted !== undefined) checkName(marked, wanted, cids);
  else if (cids.length < FEWEST_CIDS || sites.length < FEWEST_MARKERS || !isFree) return undefined;
  const config = planChangeNames(marked, { ...names, [name]: cids });
  if (!config && wanted !== undefined)
    refuse("config", `The config computes its "changes", so "${name}" cannot be added. Add it by hand.`, CONFIG_FILE);
  const respelled = (file: string): string =>
    settled(file, decoded(marked.files.read(file)), (mark) => (isOwn(mark) ? [`@${name}`] : undefined), names);
  return (
    config && {
      name,
      config,
      texts: new Map(sortedUnique(sites.map(({ file }) => file)).map((file) => [file, respelled(file)])),
    }
  );
}
