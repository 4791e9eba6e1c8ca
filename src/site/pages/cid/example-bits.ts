// What a CID does to the bits of examples.

import type { Comparison } from "../../../changes/comparison.ts";
import type { ExampleChange } from "../../../changes/impact/examples.ts";
import {
  bitsOfSpan,
  differingStreams,
  pairSpans,
  type SpanPair,
  streamLabel,
} from "../../../changes/impact/examples.ts";
import { isRecord } from "../../../define/json.ts";
import type { FieldSpan, Json, Stream } from "../../../define/model.ts";
import type { Edition } from "../../../edition/model.ts";
import { symbolPositionText } from "../../../edition/print/positions.ts";
import { runsOf } from "../../../support/runs.ts";
import { type Content, type Html, html } from "../../../write/html/escape.ts";
import type { PageLinks } from "../links.ts";
import { markdownLabel } from "../markdown.ts";
import { exploreLink } from "./bits.ts";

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

/** Each bit's name as the table of its layout has it. A codec's stream holds many layouts, each with its own B0. */
function positionsIn(
  { definitions, project }: Edition,
  { spans }: Stream,
): Map<FieldSpan, (offset: number, width: number) => string> {
  const [named, seen] = [new Map<FieldSpan, (offset: number, width: number) => string>(), new Set<string>()];
  let first: FieldSpan | undefined;
  for (const span of spans) {
    if (
      !first ||
      first.layout !== span.layout ||
      String(first.group) !== String(span.group) ||
      seen.has(span.name + span.field)
    ) {
      first = span;
      seen.clear();
    }
    seen.add(span.name + span.field);
    const layout = span.layout === undefined ? undefined : definitions.get(span.layout)?.definition;
    const start = span.start - first.start;
    if (layout?.kind === "layout")
      named.set(span, (offset, width) => symbolPositionText({ start: start + offset, width }, layout, project.style));
  }
  return named;
}

function streamTable(links: PageLinks, comparison: Comparison, [was, is]: readonly (Stream | undefined)[]): Html {
  const [oldPositions, newPositions] = [
    was && positionsIn(comparison.before, was),
    is && positionsIn(comparison.after, is),
  ];
  // Bit by bit where the length stays, as a field that keeps its value but moves flips bits too.
  const flipsIn = ({ start, width }: FieldSpan): number[] =>
    Array.from({ length: width }, (_, offset) => offset).filter(
      (offset) => was?.bits[start + offset] !== is?.bits[start + offset],
    );
  const isAligned = was?.bits.length === is?.bits.length;
  const placed = (bits: Html, span: FieldSpan | undefined, positions: typeof oldPositions): Content => {
    const position = span && positions?.get(span)?.(0, span.width);
    return [position && html`<small>${markdownLabel(links, position)}</small> `, bits];
  };
  const row = ([old, now]: SpanPair): Content => {
    const [named, before, after] = [now ?? old, bitsOfSpan(was, old), bitsOfSpan(is, now)];
    const flips = isAligned && named ? flipsIn(named) : [];
    if (!named || (before === after && flips.length === 0)) return undefined;
    const [oldBits, newBits] = oldAndNew(before, after, "");
    const position = now && newPositions?.get(now);
    const flipped = runsOf([...flips.entries()], ([rank, offset]) => offset - rank).map((run) =>
      position?.(run[0][1], run.length),
    );
    return html`
      <tr>
        <th scope="row">${named.group.length > 0 && html`<small>${markdownLabel(links, named.group.join(", "))}</small> `}${markdownLabel(links, named.name)}</th>
        <td>${placed(oldBits, old, oldPositions)}</td><td>${placed(newBits, now, newPositions)}</td>
        ${isAligned && html`<td>${position && markdownLabel(links, flipped.join(", "))}</td>`}
      </tr>`;
  };
  const [label, [oldHex, newHex]] = [streamLabel(is ?? was), oldAndNew(was?.hex ?? "", is?.hex ?? "", " ")];
  return html`
    <table class="list bits">
      <thead>
        <tr><th>${label ? markdownLabel(links, label) : "Field"}</th><th>Without</th><th>With</th>${isAligned && html`<th>Bits that flip</th>`}</tr>
      </thead>
      <tbody>${pairSpans(was, is).map(row)}</tbody>
      <tfoot><tr><th scope="row">Hex</th><td>${oldHex}</td><td>${newHex}</td>${isAligned && html`<td></td>`}</tr></tfoot>
    </table>`;
}

function outcome(result: Json, side: string): Html[] {
  if (result === null) return [html`<p>${side} the change there is no such example.</p>`];
  const refusal = isRecord(result) && "error" in result ? String(result.error) : undefined;
  return refusal === undefined ? [] : [html`<p>${side} the change the example is refused: ${refusal}</p>`];
}

export function exampleTables(
  links: PageLinks,
  { id, before, after }: ExampleChange,
  comparison: Comparison,
  proposed: readonly string[],
): Html {
  const told = [...outcome(before, "Without"), ...outcome(after, "With")];
  const streams = differingStreams(comparison.before.vector(id), comparison.after.vector(id));
  const tables = before === null || after === null ? [] : streams.map((pair) => streamTable(links, comparison, pair));
  return html`
    <h3>${links.toTarget(id)}${exploreLink(links, id, proposed)}</h3>
    ${told.length + tables.length > 0 ? [told, tables] : html`<p>Its result differs in other values than bits.</p>`}`;
}
