// The rows of a frame's example: offset, field, value and octets.
import { toHex } from "../../bits/octets.ts";
import type { FieldShape, FieldSpan, LayoutDefinition, Stream } from "../../define/model.ts";
import type { SourceRow } from "../../document/source-nodes.ts";
import { type Cell, markdownCell, type PrintContext, plainCell, row } from "./cells.ts";
import { rowKeys, valueCell } from "./example-cells.ts";

/** A layout that prints as a box, in which a span lies. */
interface Holder {
  readonly key: string;
  /** Its place among the values. */
  readonly path: string;
  readonly name: string;
}

const isIndex = (step: string | undefined): boolean => /^\d+$/.test(step ?? "");

/** The outermost first. */
function holdersOf({ path = "" }: FieldSpan, shapes: ReadonlyMap<string, FieldShape>): Holder[] {
  const steps = path.split(".");
  return steps.slice(0, -1).flatMap((step, index) => {
    const upTo = steps.slice(0, index + 1);
    const key = upTo.filter((one) => !isIndex(one)).join(".");
    const shape = shapes.get(key);
    if (!shape?.layout || isIndex(steps[index + 1])) return [];
    return { key, path: upTo.join("."), name: isIndex(step) ? `${shape.name} [${step}]` : shape.name };
  });
}

/** Subfields that share octets are one run. */
function octetRuns(spans: readonly FieldSpan[]): FieldSpan[][] {
  const runs: FieldSpan[][] = [];
  for (const span of spans) {
    if (span.start % 8 === 0) runs.push([]);
    runs.at(-1)?.push(span);
  }
  return runs;
}

/** Without the indexes that a heading gives already. */
function ownName(span: FieldSpan, holder: Holder | undefined): string {
  const headed =
    holder?.path
      .split(".")
      .filter(isIndex)
      .map((index) => ` [${index}]`)
      .join("") ?? "";
  const at = span.name.search(/( \[\d+\])+$/);
  return at < 0 ? span.name : span.name.slice(0, at) + span.name.slice(at + headed.length);
}

export function frameRows(layout: LayoutDefinition | undefined, stream: Stream, context: PrintContext): SourceRow[] {
  const shapes = new Map(layout?.variants.flatMap(({ fields }) => fields.map((field) => [field.key, field] as const)));
  const keyOf = rowKeys();
  const nameCell = (name: string, depth: number): Cell => markdownCell(`${"–\u00a0".repeat(depth)}${name}`, context);
  let open: Holder[] = [];
  return octetRuns(stream.spans).flatMap((run) => {
    const [{ start }, last] = [run[0] as FieldSpan, run.at(-1) as FieldSpan];
    const hex = toHex(stream.bits.slice(start, last.start + last.width), stream.order);
    const lines = run.flatMap((span) => {
      const holders = holdersOf(span, shapes);
      const headings = holders.flatMap(({ key, path, name }, depth) =>
        open[depth]?.path === path
          ? []
          : { key: keyOf(key), cells: [nameCell(`**${name}**`, depth), plainCell("")], isHeading: true },
      );
      open = holders;
      const value = span.value === hex ? plainCell("") : valueCell(span, context);
      return [
        ...headings,
        {
          key: keyOf(span.field),
          cells: [nameCell(ownName(span, holders.at(-1)), holders.length), value],
          isHeading: false,
        },
      ];
    });
    const first = lines.findIndex(({ isHeading }) => !isHeading);
    const rowSpan = lines.length - first;
    const offset = plainCell(String(start / 8), { rowSpan, position: true, holds: "position" });
    const octets = plainCell(hex, { rowSpan, holds: "bits" });
    return lines.map(({ key, cells }, index) => {
      if (index > first) return row(cells, key);
      return row(index === first ? [offset, ...cells, octets] : [plainCell(""), ...cells, plainCell("")], key);
    });
  });
}
