// What the explorer tells of each field: the draft's own words, its table, and the CIDs that shaped it.
import { bareCid } from "../../../define/cid-form.ts";
import { isRecord } from "../../../define/json.ts";
import type { FieldShape, Json, LayoutDefinition } from "../../../define/model.ts";
import { factText } from "../../../edition/print/cells.ts";
import type { ModuleSource } from "../../../project/modules/modules.ts";
import { addTo, uniqueBy } from "../../../support/collections.ts";
import { sortedUnique } from "../../../support/natural-order.ts";
import { type Html, html } from "../../../write/html/escape.ts";
import { shortened } from "../../common/ballot-table.ts";
import { type ExplorerData, fieldKey } from "../../common/explorer-data.ts";
import type { PageLinks } from "../links.ts";
import { markdownLabel, markdownText } from "../markdown.ts";
import type { Explorable, Website } from "../model.ts";

const LONGEST_COMMENT = 110;

interface FieldEdit {
  readonly cid: string;
  readonly change: string;
}

/** The layouts whose fields can stand in its bits. A codec may use any that its files export. */
export function layoutsIn(
  website: Website,
  explored: Explorable,
  sources: readonly ModuleSource[],
): LayoutDefinition[] {
  if (explored.kind === "layout") return [explored];
  const files = new Set(sources.map(({ file }) => file));
  const isNear = ({ id }: Explorable): boolean => files.has(website.edition.definitions.get(id)?.file ?? "");
  return [...website.explorables().values()].filter(isNear).filter((definition) => definition.kind === "layout");
}

/** By `fieldKey`: what each CID did to the field. */
function fieldEdits(website: Website, layouts: readonly LayoutDefinition[]): Map<string, FieldEdit[]> {
  const found = new Map<string, FieldEdit[]>();
  for (const { id } of layouts) {
    for (const cid of website.cidsOf(id)) {
      const own = website.impactOf(cid).fields.filter(({ layout }) => layout === id);
      for (const { key, change } of uniqueBy(own, (field) => field.key))
        addTo(found, fieldKey(id, key), { cid, change });
    }
  }
  return found;
}

function editItem(links: PageLinks, { cid, change }: FieldEdit): Html {
  const { project, edition } = links.website;
  const isOn = (project.sitesByCid.get(cid) ?? []).some(({ cids }) => edition.selection.isOn(cids));
  const comment = shortened(project.comments.get(bareCid(cid))?.comment ?? "", LONGEST_COMMENT);
  return html`<li>${links.toCid(cid)} (${!isOn && "proposed: "}${change}) <small>${comment}</small></li>`;
}

function fieldNote(links: PageLinks, layout: string, shapes: readonly FieldShape[], edits: readonly FieldEdit[]): Html {
  const descriptionLines = ({ text, facts }: FieldShape): string[] => [
    text,
    ...facts.map((fact) => factText(fact, links.website.project.style)),
  ];
  // A line that holds for only some values of the parameters is left to the table, which says for which.
  const [first = [], ...others] = shapes.map(descriptionLines);
  const shared = first.filter((line) => line && others.every((lines) => lines.includes(line)));
  return html`
    <div class="text">${markdownText(links, shared)}</div>
    <p>${links.toTarget(layout, "")}</p>
    ${edits.length > 0 && html`<ul class="edits">${edits.map((one) => editItem(links, one))}</ul>`}`;
}

export function fieldNotes(links: PageLinks, layouts: readonly LayoutDefinition[]): ExplorerData["fields"] {
  const edits = fieldEdits(links.website, layouts);
  return layouts.flatMap(({ id, variants }) => {
    const shapes = new Map<string, FieldShape[]>();
    for (const field of variants.flatMap(({ fields }) => fields)) addTo(shapes, fieldKey(id, field.key), field);
    return Array.from(shapes, ([key, all]) => [key, fieldNote(links, id, all, edits.get(key) ?? []).markup] as const);
  });
}

/** The names and labels in what the author stated. */
function labelsIn(stated: Json): string[] {
  if (typeof stated !== "object" || stated === null) return [];
  const own = isRecord(stated) ? [stated.name, ...Object.values(stated.labels ?? {})] : [];
  return [...own.filter((label) => typeof label === "string"), ...Object.values(stated).flatMap(labelsIn)];
}

export function richLabels(links: PageLinks, layouts: readonly LayoutDefinition[]): ExplorerData["labels"] {
  const all = sortedUnique(layouts.flatMap((layout) => labelsIn(layout.content())));
  const printed = all.map((markdown) => [markdown, markdownLabel(links, markdown).markup] as const);
  return printed.filter(([markdown, markup]) => markup !== html`${markdown}`.markup);
}
