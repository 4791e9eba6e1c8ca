import type { FieldChange } from "../../../changes/impact/fields.ts";
import { fieldRow } from "../../../changes/impact/wording.ts";
import { runsOf } from "../../../support/runs.ts";
import { type Content, type Html, html } from "../../../write/html/escape.ts";
import type { PageLinks } from "../links.ts";
import { markdownLabel } from "../markdown.ts";

/** `proposed` are the changes that the explorer has to switch on. */
export function exploreLink(links: PageLinks, id: string, proposed: readonly string[]): Content {
  const href = links.explorer(id, proposed);
  return href && html` <a class="more" href="${href}">Open in the bit explorer</a>`;
}

const variantText = ({ parameters = {} }: FieldChange): string =>
  Object.entries(parameters)
    .map(([name, value]) => `, ${name} ${value}`)
    .join("");

export function fieldTables(links: PageLinks, fields: readonly FieldChange[], proposed: readonly string[]): Html[] {
  const row = (field: FieldChange): Html => {
    const [, change, bits] = fieldRow(field);
    return html`<tr><th scope="row">${markdownLabel(links, field.name)}</th><td>${change}</td><td>${bits}</td></tr>`;
  };
  return runsOf(fields, (field) => field.layout + variantText(field)).map(
    (run) => html`
      <h3>${links.toTarget(run[0].layout)}${variantText(run[0])}${exploreLink(links, run[0].layout, proposed)}</h3>
      <table class="list fields">
        <thead><tr><th>Field</th><th>Change</th><th>Bits</th></tr></thead>
        <tbody>${run.map(row)}</tbody>
      </table>`,
  );
}
