// The bits of one stream, boxed by field.
import type { FieldSpan, Json, Stream } from "../../../define/model.ts";
import { runsOf } from "../../../support/runs.ts";
import { attributes, type Content, type Html, html, joined } from "../../../write/html/escape.ts";
import type { Labels } from "./labels.ts";
import type { Outcome } from "./outcome.ts";

const MOST_BITS_SHOWN = 4096;

export interface Naming {
  readonly labels: Labels;

  position(start: number, width: number): string;
}

/** The fields, and what a decoder left unread. */
export function spansOf({ bits, spans }: Stream): FieldSpan[] {
  const last = spans.at(-1);
  const start = last ? last.start + last.width : 0;
  const rest = { start, width: bits.length - start, field: "", name: "Not read", value: null, group: [] };
  return rest.width > 0 ? [...spans, rest] : [...spans];
}

const valueText = (value: Json): string =>
  value === null ? "reserved" : String(typeof value === "boolean" ? Number(value) : value);

export function spanValue({ layout, value, meaning }: FieldSpan, labels: Labels): Content {
  return layout !== undefined && (meaning === undefined ? valueText(value) : labels.rich(meaning));
}

function box(
  { bits, path }: Stream,
  span: FieldSpan,
  problems: Outcome["problems"],
  { labels, position }: Naming,
  before: Stream | undefined,
): Html {
  const { start, width, name, field } = span;
  const stayed = before?.spans.some((old) => old.start === start && old.width === width && old.field === field);
  const isBad = problems.some((problem) => problem.stream === path && problem.start === start);
  const cells = Array.from(bits.slice(start, Math.min(start + width, MOST_BITS_SHOWN)), (bit, offset) => {
    const moved = before !== undefined && (!stayed || before.bits[start + offset] !== bit);
    const label = `${bit} at ${position(start + offset, 1)},  ${labels.plain(name)}${moved ? ", changed by the switch" : ""}`;
    const own = attributes({
      class: moved && "moved",
      "data-bit": start + offset,
      "aria-label": label,
      "aria-pressed": String(bit === "1"),
    });
    return html`<button type="button" tabindex="-1"${own}>${bit}</button>`;
  });
  return html`
    <li${attributes({ "data-start": start, class: isBad ? "bad" : span.layout === undefined && "plain" })}>
      <span class="name">${labels.rich(name)}</span>
      <span class="cells">${cells}</span>
      <span class="value">${spanValue(span, labels)}</span>
    </li>`;
}

export function bitGrid(stream: Stream, problems: Outcome["problems"], naming: Naming, before?: Stream): Html {
  const shown = spansOf(stream).filter(({ start }) => start < MOST_BITS_SHOWN);
  const groups = runsOf(shown, ({ group }) => group.join("\n")).map((run) => {
    const names = run[0].group.map((name) => naming.labels.rich(name));
    return html`
      ${names.length > 0 && html`<p class="group">${joined(names, " › ")}</p>`}
      <ol class="boxes">${run.map((span) => box(stream, span, problems, naming, before))}</ol>`;
  });
  const cut = stream.bits.length > MOST_BITS_SHOWN;
  return html`${groups}${cut && html`<p class="aside">These are the first ${MOST_BITS_SHOWN} bits. The hex has all.</p>`}`;
}
