// Streams side by side: a column of group labels, then for each stream the label and the bits of each part.
import type { FieldSpan, Stream } from "../../define/model.ts";
import type { SourceRow } from "../../document/source-nodes.ts";
import { type Cell, markdownCell, type PrintContext, plainCell, row } from "./cells.ts";
import { spanBits } from "./example-lines.ts";
import { mergeOrder } from "./merge-order.ts";

interface Part {
  readonly label: string;
  readonly spans: FieldSpan[];
}

interface Group {
  readonly label: string;
  readonly parts: Part[];
}

/** Whether a span begins the same layout anew, as the second of two parts with one label does. */
function restarts({ spans: [first], label }: Part, span: FieldSpan): boolean {
  return (
    label !== "" &&
    span.layout !== undefined &&
    first?.layout === span.layout &&
    first.name === span.name &&
    first.field === span.field
  );
}

/** By label and, for a label that comes again, its count. */
function groupsOf({ spans }: Stream): Map<string, Group> {
  const groups = new Map<string, Group>();
  const counts = new Map<string, number>();
  let group: Group | undefined;
  for (const span of spans) {
    const [outer = "", ...inner] = span.group;
    if (group?.label !== outer) {
      group = { label: outer, parts: [] };
      counts.set(outer, (counts.get(outer) ?? 0) + 1);
      groups.set(`${outer} ${counts.get(outer)}`, group);
    }
    const label = span.group.length === 0 ? span.name : inner.join(", ");
    const part = group.parts.at(-1);
    if (part?.label === label && !restarts(part, span)) part.spans.push(span);
    else group.parts.push({ label, spans: [span] });
  }
  return groups;
}

function partCells(stream: Stream, part: Part | undefined, context: PrintContext): Cell[] {
  const bits = part?.spans.map((span) => spanBits(stream, span)).join(" ") ?? "";
  return part?.label
    ? [markdownCell(part.label, context), plainCell(bits, { holds: "bits" })]
    : [plainCell(bits, { colSpan: 2, holds: "bits" })];
}

export function sideBySideRows(streams: readonly Stream[], context: PrintContext): SourceRow[] {
  const columns = streams.map((stream) => ({ stream, groups: groupsOf(stream) }));
  return mergeOrder(columns.map(({ groups }) => [...groups.keys()])).flatMap((key) => {
    const groups = columns.flatMap(({ groups: all }) => all.get(key) ?? []);
    const rowSpan = groups.reduce((most, { parts }) => Math.max(most, parts.length), 0);
    return Array.from({ length: rowSpan }, (_, line) => {
      const label = line === 0 ? [markdownCell(groups[0]?.label ?? "", context, { rowSpan })] : [];
      const parts = columns.flatMap(({ stream, groups: all }) => partCells(stream, all.get(key)?.parts[line], context));
      return row([...label, ...parts], `${key}.${line}`);
    });
  });
}
