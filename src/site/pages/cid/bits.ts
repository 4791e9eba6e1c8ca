// What a CID does to fields and to the bits of examples.
import type { ExampleChange, FieldBits, StreamChange } from "../../../changes/impact/examples.ts";
import type { FieldChange } from "../../../changes/impact/fields.ts";
import { fieldRow } from "../../../changes/impact/wording.ts";
import { isRecord } from "../../../define/json.ts";
import type { Json } from "../../../define/model.ts";
import { runsOf } from "../../../support/runs.ts";
import { type Content, type Html, html } from "../../../write/html/escape.ts";
import type { PageLinks } from "../links.ts";
import { markdownLabel } from "../markdown.ts";

/** `proposed` are the changes that the explorer has to switch on. */
function exploreLink(links: PageLinks, id: string, proposed: readonly string[]): Content {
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

/** `own`, with the runs of units that differ from `other` marked. */
function contrasted(tag: "ins" | "del", own: readonly string[], other: readonly string[], between: string): Content {
  if (own.length === 0) return "–";
  return runsOf([...own.entries()], ([at, unit]) => unit === other[at]).map((run, index) => {
    const text = run.map(([, unit]) => unit).join(between);
    return [index > 0 && between, run[0][1] === other[run[0][0]] ? text : html`<${tag}>${text}</${tag}>`];
  });
}

function oldAndNew(before: string, after: string, between: string): [Html, Html] {
  const [old = [], now = []] = [before, after].map((text) => (text ? text.split(between) : []));
  return [
    html`<code>${contrasted("del", old, now, between)}</code>`,
    html`<code>${contrasted("ins", now, old, between)}</code>`,
  ];
}

function streamTable(links: PageLinks, { label, before, after, fields }: StreamChange): Html {
  const row = (name: Content, [old, now]: [Html, Html]): Html =>
    html`<tr><th scope="row">${name}</th><td>${old}</td><td>${now}</td></tr>`;
  const fieldName = ({ group, name }: FieldBits): Content => [
    group && html`<small>${markdownLabel(links, group)}</small> `,
    markdownLabel(links, name),
  ];
  const differing = fields.filter((field) => field.before !== field.after);
  return html`
    <table class="list bits">
      <thead><tr><th>${label ? markdownLabel(links, label) : "Field"}</th><th>Without</th><th>With</th></tr></thead>
      <tbody>${differing.map((field) => row(fieldName(field), oldAndNew(field.before, field.after, "")))}</tbody>
      <tfoot>${row("Hex", oldAndNew(before, after, " "))}</tfoot>
    </table>`;
}

function outcome(result: Json, side: string): Html[] {
  if (result === null) return [html`<p>${side} the change there is no such example.</p>`];
  const refusal = isRecord(result) && "error" in result ? String(result.error) : undefined;
  return refusal === undefined ? [] : [html`<p>${side} the change the example is refused: ${refusal}</p>`];
}

export function exampleTables(
  links: PageLinks,
  { id, before, after, streams }: ExampleChange,
  proposed: readonly string[],
): Html {
  const told = [...outcome(before, "Without"), ...outcome(after, "With")];
  const tables = before === null || after === null ? [] : streams.map((stream) => streamTable(links, stream));
  return html`
    <h3>${links.toTarget(id)}${exploreLink(links, id, proposed)}</h3>
    ${told.length + tables.length > 0 ? [told, tables] : html`<p>Its result differs in other values than bits.</p>`}`;
}
