import fc from "fast-check";
import { hostileText, text } from "./support.ts";

const some = (arbitrary, maxLength: number, minLength = 1) => fc.array(arbitrary, { minLength, maxLength });
const node = (type, required, optional = {}) =>
  fc.record(
    { type: typeof type === "string" ? fc.constant(type) : type, ...required, ...optional },
    { requiredKeys: ["type", ...Object.keys(required)], noNullPrototype: true },
  );

const id = fc.constantFrom("a", "_b_", "c-1");
const marker = { kind: fc.constantFrom("ins", "del"), cids: fc.constantFrom(["1"], ["2", "I-3"]) };
const markers = some(fc.record(marker), 2);
const latex = fc.constantFrom("x", "[0, 1)", "a_1 * b_2", "|x|", "\\|x\\|", "\\text{$a$}", "- \\$");
const url = fc.constantFrom("a.png", "https://a.example/a_(b) c&amp;|");

/** As the reader gives them: text is never next to text. */
const run = (markup) =>
  some(fc.oneof(hostileText.map(text), markup), 4).map((nodes) =>
    nodes.filter((next, index) => next.type !== "text" || nodes[index - 1]?.type !== "text"),
  );

const trimmed = (nodes) =>
  nodes.filter(Boolean).map((next, index) => {
    if (next.type !== "text") return next;
    const value = index === 0 ? next.value.replace(/^ +/, "") : next.value;
    return text((index === nodes.length - 1 ? value.replace(/ +$/, "") : value) || "a");
  });

const atom = fc.oneof(
  node("inlineCode", { value: hostileText.filter((value) => !value.includes("{cid")) }),
  node("inlineMath", { value: latex }),
  node("break", {}),
  node("ref", { id }, { figure: fc.constant(true), short: fc.constant(true) }),
  node("value", { path: id }),
);
const wrapped = (inner) =>
  fc.oneof(
    inner,
    node(fc.constantFrom("emphasis", "strong", "emphasis", "subscript", "add"), { children: run(inner) }),
    node("change", { ...marker, children: run(inner) }),
  );
const lineOf = (markup) => run(markup).map(trimmed);
const title = lineOf(wrapped(atom));
const plainParagraph = node("paragraph", { children: title });
const image = node("image", { url, alt: hostileText }, { width: fc.constant(20) });
const line = lineOf(
  wrapped(
    fc.oneof(
      wrapped(atom),
      image,
      node("link", { url, children: run(wrapped(atom)) }),
      node("footnote", { children: some(plainParagraph, 2) }),
    ),
  ),
);
const paragraph = node("paragraph", { children: line });

function table(content) {
  const cell = (spans = {}) => node("tableCell", { children: content }).map((read) => ({ ...read, ...spans }));
  const row = (cells, optional = {}) => node("tableRow", { children: fc.tuple(...cells) }, optional);
  const header = row([cell(), cell()]).map((read) => ({ ...read, header: true }));
  const rows = fc.oneof(
    fc.tuple(header, row([cell(), cell()], { markers })),
    fc.tuple(header, header, row([cell({ colSpan: 2 })])),
    fc.tuple(row([cell(), cell({ rowSpan: 2 })]), row([cell()])),
  );
  const column = fc.constantFrom({}, { align: "center" }, { width: 2.5 });
  const shape = { columns: fc.tuple(column, column), children: rows };
  return fc.oneof(node("table", shape), node("table", { ...shape, caption: title }, { id }));
}

const leaf = fc.oneof(
  { arbitrary: paragraph, weight: 5 },
  node("paragraph", { role: fc.constant("instruction"), children: title }),
  node("math", { value: latex }, { id }),
  node(
    "code",
    { value: some(hostileText, 3).map((lines) => lines.join("\n").replaceAll("{cid", "")) },
    { lang: fc.constant("c") },
  ),
  node("thematicBreak", {}),
  node("embed", { view: fc.constant("table"), id }),
  node("figure", { id, caption: title, children: some(node("paragraph", { children: some(image, 1) }), 1) }),
  table(some(plainParagraph, 1, 0)),
);

const nested = (inner) => {
  const children = some(inner, 2, 0);
  const items = some(node("listItem", { children }, { markers }), 2);
  return fc.oneof(
    { arbitrary: inner, weight: 6 },
    node("list", { marker: fc.constant("dash"), children: items }),
    node("list", { marker: fc.constantFrom("number", "letter"), children: items }, { start: fc.constantFrom(9, 26) }),
    node(
      "list",
      { marker: fc.constant("roman"), children: items.map((all) => [...all, ...all]) },
      { start: fc.constantFrom(4, 39) },
    ),
    node("blockquote", { children }),
    node("note", {
      children: some(
        inner.filter((block) => block.type !== "note"),
        2,
      ),
    }),
    node("blockChange", { ...marker, children }),
    node("figure", { caption: title, children }),
    table(some(inner, 1, 0)),
  );
};

const heading = node(
  "heading",
  { depth: fc.constantFrom(1, 6, 9), children: line },
  { id, annex: fc.constantFrom("", "normative"), unnumbered: fc.constant(true) },
);

export const randomBlocks = some(fc.oneof(heading, nested(nested(leaf)), nested(nested(leaf))), 3);
