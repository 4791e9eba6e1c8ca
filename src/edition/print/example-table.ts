// An example's table, from the record of which field wrote which bits and nothing else.
import type { ExampleDefinition, GridCell, Json, Run, Stream } from "../../define/model.ts";
import type { Column } from "../../document/nodes.ts";
import type { SourceRow, SourceTable } from "../../document/source-nodes.ts";
import { type Cell, headerRows, markdownCell, type PrintContext, plainCell, row } from "./cells.ts";
import { rowKeys, valueCell } from "./example-cells.ts";
import { frameRows } from "./example-frame.ts";
import { isFrame, linesOf, otherValues, spanBits, valueText } from "./example-lines.ts";
import { sideBySideRows } from "./example-streams.ts";
import { symbolPositionText } from "./positions.ts";

interface Body {
  readonly columns: Column[];
  readonly head: readonly GridCell[];
  readonly rows: SourceRow[];
  /** How many columns the label of a row under the fields takes. The streams share the rest. */
  readonly labelSpan: number;
}

const widths = (...shares: number[]): Column[] => shares.map((width) => ({ width }));

function fieldByField({ of }: ExampleDefinition, stream: Stream, context: PrintContext): Body {
  const { style } = context;
  const keyOf = rowKeys();
  const rows = stream.spans.map((span) => {
    const position = markdownCell(symbolPositionText(span, of.kind === "layout" ? of : {}, style), context, {
      position: true,
      holds: "position",
    });
    const cells = [
      position,
      markdownCell(span.name, context),
      valueCell(span, context),
      plainCell(spanBits(stream, span), { holds: "bits" }),
    ];
    return row(cells, keyOf(span.field));
  });
  const head = [style.labels.bit, style.labels.subfield, style.labels.value, style.labels.sent].map((text) => ({
    text,
  }));
  return { columns: widths(17, 22, 22, 39), head, rows, labelSpan: 2 };
}

function octetByOctet({ of }: ExampleDefinition, stream: Stream, context: PrintContext): Body {
  const { offset, field, value, sentOctets } = context.style.labels;
  return {
    columns: [{ width: 10, align: "center" }, ...widths(40, 24, 26)],
    head: [offset, field, value, sentOctets].map((text) => ({ text })),
    rows: frameRows(of.kind === "layout" ? of : undefined, stream, context),
    labelSpan: 2,
  };
}

const streamName = ({ label, path }: Stream, { style }: PrintContext): string => label ?? (path || style.labels.value);

function sideBySide(streams: readonly Stream[], context: PrintContext): Body {
  return {
    columns: [...widths(20), ...streams.flatMap(() => widths(12, 28))],
    head: [{ text: "" }, ...streams.map((stream) => ({ text: streamName(stream, context), colSpan: 2 }))],
    rows: sideBySideRows(streams, context),
    labelSpan: 1,
  };
}

function bodyOf(example: ExampleDefinition, streams: readonly Stream[], staged: boolean, context: PrintContext): Body {
  const [first, second] = streams;
  if (first && example.print.fields !== false) {
    const plain = !second && first.spans.every(({ group }) => group.length === 0);
    if (!plain) return sideBySide(streams, context);
    return (isFrame(first) ? octetByOctet : fieldByField)(example, first, context);
  }
  const { stage, value } = context.style.labels;
  const names = first ? streams.map((stream) => streamName(stream, context)) : [value];
  const head = [staged ? stage : "", ...names].map((text) => ({ text }));
  return { columns: widths(26, ...names.map(() => 74 / names.length)), head, rows: [], labelSpan: 1 };
}

function chosenStages({ id, print }: ExampleDefinition, { stages }: Run): Run["stages"] {
  const wanted = print.stages;
  const unknown = wanted?.find((label) => !stages.some((stage) => stage.label === label));
  if (unknown !== undefined) {
    throw new Error(
      `The example "${id}" has no stage "${unknown}". Its stages are: ${stages.map(({ label }) => label).join("; ")}.`,
    );
  }
  return wanted ? stages.filter(({ label }) => wanted.includes(label)) : stages;
}

export function exampleTable(example: ExampleDefinition, context: PrintContext): SourceTable {
  const run = example.of.run(example.input);
  const stages = chosenStages(example, run);
  const withOutput = example.print.output ?? stages.length === 0;
  const streams = withOutput ? run.streams : [];
  const { columns, head, rows, labelSpan } = bodyOf(example, streams, stages.length > 0, context);
  const rest = columns.length - labelSpan;
  const labelCell = (label: string): Cell => markdownCell(label, context, { colSpan: labelSpan });
  const valueRow = ({ label, value }: { label: string; value: Json }): SourceRow =>
    row([labelCell(label), plainCell(valueText(value), { colSpan: rest, holds: "bits" })], `.value ${label}`);
  const lines = (streams.length > 0 ? linesOf(example.print, streams, context.style) : []).map(({ key, label, text }) =>
    row(
      [
        labelCell(label),
        ...streams.map((stream) => plainCell(text(stream), { colSpan: rest / streams.length, holds: "bits" })),
      ],
      key,
    ),
  );
  const others = withOutput ? otherValues(run.output, new Set(streams.map(({ path }) => path))) : [];
  return {
    type: "table",
    id: example.id,
    caption: context.inline(example.title),
    columns,
    children: [...headerRows([head], context), ...stages.map(valueRow), ...rows, ...lines, ...others.map(valueRow)],
  };
}
