import type { ExampleChange, FieldBits, StreamChange } from "../changes/impact/examples.ts";
import type { FieldChange } from "../changes/impact/fields.ts";
import type { Impact } from "../changes/impact/impact.ts";
import { fieldRow, verdictText } from "../changes/impact/wording.ts";
import { isRecord } from "../define/json.ts";
import type { Json } from "../define/model.ts";
import { cidsText } from "../document/changes.ts";
import { runsOf } from "../support/runs.ts";
import { columns, sections, TEXT_WIDTH, titled, wrapped } from "./text-layout.ts";

const INDENT = "    ";
/** A longer field goes on in the next column. */
const LONGEST_COLUMN = 64;
const BAND_WIDTH = TEXT_WIDTH - `${INDENT}old`.length;

function fieldLines(fields: readonly FieldChange[]): string[] {
  const title = ({ layout, parameters = {} }: FieldChange): string =>
    [layout, ...Object.entries(parameters).map(([name, value]) => `${name} ${value}`)].join(", ");
  return runsOf(fields, title).flatMap((run) => [`  ${title(run[0])}`, ...columns(run.map(fieldRow), INDENT)]);
}

/** Its name, old bits, new bits, and a mark under each bit that differs. */
function bitColumns({ name, before, after }: FieldBits): string[][] {
  const length = Math.max(before.length, after.length);
  return Array.from({ length: Math.ceil(length / LONGEST_COLUMN) }, (_, part) => {
    const [was = "", is = ""] = [before, after].map((bits) =>
      bits.slice(part * LONGEST_COLUMN, (part + 1) * LONGEST_COLUMN),
    );
    const marks = Array.from(was.length > is.length ? was : is, (_bit, at) => (was[at] === is[at] ? " " : "^"));
    return [name, was || "-", is || "-", marks.join("")];
  });
}

function bitLines(fields: readonly FieldBits[]): string[] {
  const bands: string[][][] = [];
  let used = BAND_WIDTH;
  for (const column of fields.flatMap(bitColumns)) {
    const width = Math.max(...column.map((cell) => cell.length)) + 2;
    if (used + width > BAND_WIDTH) {
      bands.push([]);
      used = 0;
    }
    bands.at(-1)?.push(column);
    used += width;
  }
  const rows = (band: string[][]): string[][] =>
    ["", "old", "new", ""].map((lead, at) => [lead, ...band.map((column) => column[at] ?? "")]);
  const differing = bands.filter((band) => band.some(([, was, is]) => was !== is));
  return differing.flatMap((band) => columns(rows(band), INDENT).filter(Boolean));
}

function streamLines({ label, before, after, fields }: StreamChange, id: string): string[] {
  const groups = runsOf(fields, ({ group }) => group).filter((run) =>
    run.some((field) => field.before !== field.after),
  );
  return [
    `  ${[id, label].filter(Boolean).join(", ")}`,
    ...groups.flatMap((run) => [...(run[0].group ? [INDENT + run[0].group] : []), ...bitLines(run)]),
    ...wrapped(before || "-", `${INDENT}old hex  `),
    ...wrapped(after || "-", `${INDENT}new hex  `),
  ];
}

function exampleLines({ id, before, after, streams }: ExampleChange): string[] {
  const state = (result: Json, side: string): string[] => {
    if (result === null) return [`  ${id} is only in the ${side === "old" ? "new" : "old"} edition.`];
    return isRecord(result) && "error" in result
      ? wrapped(`${id} is refused in the ${side} edition: ${result.error}`, "  ")
      : [];
  };
  const states = [...state(before, "old"), ...state(after, "new")];
  // With one side missing, there is nothing to line the bits up with.
  const hexLines = ({ label, before, after }: StreamChange): string[] =>
    wrapped(before || after, `${INDENT}${[label, before ? "old" : "new"].filter(Boolean).join(", ")} hex  `);
  const lines = [
    ...states,
    ...streams.flatMap((stream) => (states.length > 0 ? hexLines(stream) : streamLines(stream, id))),
  ];
  return lines.length > 0 ? lines : [`  ${id} has the same bits, but another result.`];
}

export function impactText(impact: Impact): string {
  const { cids, reasons, fields, examples, text } = impact;
  const passages = runsOf(text, ({ label }) => label).flatMap((run) => [
    `  ${run[0].label}`,
    ...run.flatMap(({ lines }) => lines.flatMap((line) => wrapped(line, `${INDENT}· `))),
  ]);
  return sections([
    [
      `${cidsText(cids)}: ${verdictText(impact, text.length > 0)}`,
      ...reasons.flatMap((reason) => wrapped(reason, "  ")),
    ],
    titled("Fields", fieldLines(fields)),
    titled("Examples", examples.flatMap(exampleLines)),
    titled("Text", passages),
  ]);
}
