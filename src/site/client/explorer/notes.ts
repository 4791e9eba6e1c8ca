// The explorer's words: what is wrong, what a bit is, and the results that are no bits.
import type { Json, Stream } from "../../../define/model.ts";
import { type Content, Html, html } from "../../../write/html/escape.ts";
import { fieldKey } from "../../common/explorer-data.ts";
import { type Naming, spansOf, spanValue } from "./bit-grid.ts";
import type { Outcome } from "./outcome.ts";

export function stateNote({ value, problems }: Outcome, isReceived: boolean, decodes: boolean): Html {
  if (problems.length === 0) {
    const invitation = decodes
      ? "Change a value, click a bit to flip it, or paste hex."
      : "Change a value to see what it gives.";
    return html`<p class="aside">${isReceived ? html`<b class="fine">These bits decode without a fault.</b>` : invitation}</p>`;
  }
  const mend = isReceived && value !== undefined && html`<button type="button">Encode these values afresh</button>`;
  return html`<div class="notice">${problems.map(({ message }) => html`<p>${message}</p>`)}${mend}</div>`;
}

export function bitNote(stream: Stream, bit: number, notes: ReadonlyMap<string, string>, naming: Naming): Content {
  const span = spansOf(stream).find(({ start, width }) => bit >= start && bit < start + width);
  if (!span) return undefined;
  const { start, width, layout = "", field, name } = span;
  const [value, { labels, position }] = [spanValue(span, naming.labels), naming];
  return html`
    <p class="lead">
      <b>${labels.rich(name)}</b>${value && html` = ${value}`}
      <small> ${position(bit, 1)}${width > 1 && ` of ${position(start, width)}`}</small>
    </p>
    ${new Html(notes.get(fieldKey(layout, field)) ?? "")}`;
}

const LONGEST_LINE = 60;

/** What is short stays on one line, and so does a list of numbers or of pairs of them. */
export function readableJson(value: Json, indent = ""): string {
  const flat = JSON.stringify(value, null, 1).replace(/(,?)\n */g, (_, comma) => comma && ", ");
  const isSeries = Array.isArray(value) && value.flat().every((item) => typeof item === "number");
  if (typeof value !== "object" || value === null || flat.length <= LONGEST_LINE || isSeries) return flat;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(
    ([key, item]) => `${indent}  ${isList ? "" : `${JSON.stringify(key)}: `}${readableJson(item, `${indent}  `)}`,
  );
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}

export function resultNotes({ stages = [], output, streams }: Outcome, { labels }: Naming): Html[] {
  const all = streams.length > 0 || output === undefined ? stages : [...stages, { label: "Output", value: output }];
  return all.map(({ label, value }) => {
    const text = typeof value === "string" ? value : readableJson(value);
    return html`<h2>${labels.rich(label)}</h2><pre tabindex="0">${text}</pre>`;
  });
}
