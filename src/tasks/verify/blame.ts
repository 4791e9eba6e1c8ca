// From a path among the values to the field in the draft, and the CID that last changed it.
import { labelOf } from "../../changes/labels.ts";
import { fieldEntries } from "../../changes/trace/history.ts";
import { bareCid } from "../../define/cid-form.ts";
import { fieldsIn, variantOf } from "../../define/descriptor/kinds.ts";
import type { LayoutDescriptor, Member } from "../../define/descriptor/types.ts";
import { figureId } from "../../document/figure-ids.ts";
import { plainText } from "../../document/walk.ts";
import type { Draft } from "../../edition/model.ts";
import { printedLine } from "../../edition/printed-markdown.ts";
import type { Difference } from "../../verify/difference.ts";

export interface BlamedField {
  readonly path: string;
  readonly name: string;
  readonly layout?: string;
  readonly clause?: string;
  readonly table?: string;
  /** The CID that last changed it. */
  readonly cid?: string;
}

interface Found {
  /** The innermost exported layout that holds it. */
  readonly id: string;
  readonly key: string;
  readonly name: string;
}

function membersIn({ field }: Member): { layout?: LayoutDescriptor; members: readonly Member[] } {
  const inner = fieldsIn(field).find(({ kind }) => kind === "layout" || kind === "oneOf");
  if (inner?.kind === "layout") return { layout: inner.layout, members: variantOf(inner).members };
  return { members: inner?.kind === "oneOf" ? inner.alternatives : [] };
}

function follow({ definitions }: Draft["edition"], layout: LayoutDescriptor, path: string): Found {
  let [found, members]: [Found, readonly Member[]] = [
    { id: layout.id, key: "", name: path },
    layout.variants.flatMap((variant) => variant.members),
  ];
  let entered: string | undefined;
  for (const key of path.split(".").filter((step) => !/^\d+$/.test(step))) {
    const member = members.find((one) => one.key === key);
    if (!member) break;
    found = entered
      ? { id: entered, key, name: member.name }
      : { id: found.id, key: found.key ? `${found.key}.${key}` : key, name: member.name };
    const inner = membersIn(member);
    [members, entered] = [
      inner.members,
      inner.layout && definitions.get(inner.layout.id) ? inner.layout.id : undefined,
    ];
  }
  return found;
}

function lastCid({ edition }: Draft, { id, key }: Found): string | undefined {
  const { project, selection } = edition;
  const order = project.config.drafts.map(({ name }) => name);
  const rank = ({ editedIn }: { editedIn?: string }): number =>
    editedIn === undefined ? order.length : order.indexOf(editedIn);
  const changes = fieldEntries(edition, id, (field) => key === field.key || field.key.startsWith(`${key}.`))
    .filter(({ cid, fields }) => fields && (project.sitesByCid.get(cid) ?? []).some(({ cids }) => selection.isOn(cids)))
    .sort((a, b) => rank(a) - rank(b));
  // New words move no bit.
  const last =
    changes.findLast(({ fields = [] }) => fields.some(({ change }) => change !== "reworded")) ?? changes.at(-1);
  return last && bareCid(last.cid);
}

export function blame(draft: Draft, id: string, { path, span }: Difference): BlamedField | undefined {
  const { edition, targets } = draft;
  if (path === undefined) return undefined;
  const own = edition.definitions.get(id)?.definition;
  const holder = own?.kind === "layout" ? own : edition.definitions.get(span?.layout ?? id)?.definition;
  const found = holder?.kind === "layout" ? follow(edition, holder.descriptor, path) : undefined;
  const target = targets.get(found?.id ?? id) ?? targets.get(figureId(found?.id ?? id));
  return {
    path,
    name: plainText(printedLine(draft, found?.name ?? span?.name ?? path)),
    layout: found?.id,
    clause: target?.clause === undefined ? undefined : labelOf(edition, target.clause),
    table: target && labelOf(edition, target.id),
    cid: found && lastCid(draft, found),
  };
}
