// Whole projects with changes of every kind. Each builds without an error whichever of its CIDs are on.
import fc from "fast-check";
import { config, ledger } from "./projects.ts";

const RANDOM_CIDS = ["1", "2", "3", "4"];

const some = <T>(item: fc.Arbitrary<T>, maxLength: number) => fc.array(item, { minLength: 1, maxLength });
const rarely = <T>(item: fc.Arbitrary<T>) => fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, item);
const cid = fc.constantFrom(...RANDOM_CIDS);
const change = fc.record({
  kind: fc.constantFrom("ins", "del"),
  cids: fc.oneof({ weight: 5, arbitrary: cid }, fc.constant('"3,4"')),
});
const word = fc.constantFrom("the", "station", "sends", "one", "frame", "field", "9.4.2", "set", "to", "zero", "R&D");
const phrase = some(word, 4).map((words) => words.join(" "));

const span = fc.oneof(
  { weight: 6, arbitrary: phrase },
  phrase.map((text) => `:emph[${text}]`),
  phrase.map((text) => `:strong[${text}]`),
  fc.constantFrom("`0 1`", "`0 0`", "N:sub[SS]", "$x_1$", "$x_2$", "[link](https://example.org)"),
  fc.constantFrom(":ref[status]", ":ref[status]{figure}", ":ref[formats]", ":value[status.bits]"),
);
const markedSpan = fc.oneof(
  { weight: 3, arbitrary: span },
  fc.tuple(change, span).map(([{ kind, cids }, text]) => `:${kind}[${text}]{cid=${cids}}`),
  fc.tuple(cid, span, span).map(([one, was, now]) => `:del[${was}]{cid=${one}}:ins[${now}]{cid=${one}}`),
  fc
    .tuple(cid, change, phrase)
    .map(([outer, { kind, cids }, text]) => `:ins[a :${kind}[${text}]{cid=${cids}}]{cid=${outer}}`),
);
const line = some(markedSpan, 3).map((spans) => `Then ${spans.join(" ")}`);
const memberMarker = (member: string) =>
  rarely(change).map((marker) => (marker ? `:${marker.kind}[]{cid=${marker.cids} ${member}} ` : ""));

const list = fc
  .tuple(fc.constantFrom("-", "1."), some(fc.tuple(memberMarker("item"), line), 3))
  .map(([bullet, items]) => `As follows:\n\n${items.map(([marker, text]) => `${bullet} ${marker}${text}`).join("\n")}`);
const table = fc
  .tuple(phrase, some(fc.tuple(memberMarker("row"), word, line), 3))
  .map(([title, rows]) =>
    [
      `Table: ${title}\n`,
      "| Value | Meaning |",
      "|---|---|",
      ...rows.map(([marker, a, b]) => `| ${marker}${a} | ${b} |`),
    ].join("\n"),
  );
// `@` becomes a number of its own, which keeps ids apart.
const block = fc.oneof(
  { weight: 3, arbitrary: line.map((text) => `${text}.`) },
  line.map((text) => `NOTE—${text}.`),
  fc.tuple(phrase, line).map(([text, note]) => `Noted ${text}.[^n@]\n\n[^n@]: ${note}.`),
  fc.tuple(phrase, rarely(cid)).map(([text, one]) => `## Of ${text}${one ? ` :ins[too]{cid=${one}}` : ""}`),
  fc.constantFrom("$$ a = 1 $$ {#e@}", "$$ b^2 $$"),
  list,
  table,
);
const markedBlock = fc.oneof(
  { weight: 2, arbitrary: block },
  fc
    .tuple(change, some(block, 2))
    .map(([{ kind, cids }, blocks]) => `:::${kind}{cid=${cids}}\n${blocks.join("\n\n")}\n:::`),
  cid.map((one) => `:::del{cid=${one}}\n$$ c = 1 $$ {#e@}\n:::\n\n:::ins{cid=${one}}\n$$ c = 2 $$ {#e@}\n:::`),
);

const field = fc.record({
  bits: fc.integer({ min: 2, max: 9 }),
  value: fc.nat(3),
  text: phrase,
  edit: rarely(fc.record({ cid, kind: fc.constantFrom("add", "remove", "widen", "reword", "mark", "set") })),
});
type Field = typeof field extends fc.Arbitrary<infer Value> ? Value : never;

function fieldSource({ bits, value, text, edit }: Field, index: number) {
  const switched = (kind: string, was: string | number, now: string | number) =>
    edit?.kind === kind ? `cid(${edit.cid}, { was: ${was}, now: ${now} })` : was;
  const member = (source: string) => {
    const side = { add: "now", remove: "was" }[edit?.kind ?? ""];
    return side ? `...cid(${edit?.cid}, { ${side}: { f${index}: ${source} } })` : `f${index}: ${source}`;
  };
  const words =
    edit?.kind === "mark"
      ? `"Is :ins[not]{cid=${edit.cid}} ${text}."`
      : switched("reword", `"Is ${text}."`, `"Was ${text}."`);
  return {
    field: member(`uint(${switched("widen", bits, bits + 1)}, { name: "F${index}", text: ${words} })`),
    input: member(String(switched("set", value, (value + 1) % 4))),
  };
}

function definitions(fields: Field[], extraRow: string | undefined) {
  const sources = fields.map(fieldSource);
  return `import { cid, crc, example, layout, table, uint } from "draftwright";

export const status = layout({
  id: "status",
  title: "Status field",
  fields: {
    kind: uint(2, { name: "Kind" }),
    ${sources.map((source) => source.field).join(",\n    ")},
    check: crc(4, { poly: 0x3 }),
  },
});

export const sample = example({
  id: "sample",
  title: "Status example",
  of: status,
  input: { kind: 1, ${sources.map((source) => source.input).join(", ")} },
});

export const modes = table({
  id: "modes",
  title: "Modes",
  rows: [
    { band: "low", lanes: 1 },
    ${extraRow ? `...cid(${extraRow}, { now: [{ band: "low", lanes: 2 }] }),` : ""}
    { band: "low", lanes: 3 },
    { band: "high", lanes: 4 },
  ],
  columns: [{ heading: "Band", cell: "band", merge: true }, { heading: "Lanes", cell: "lanes" }],
});
`;
}

const FORMATS =
  "# Formats {#formats}\n\n::table[status]\n\n::figure[status]\n\n::example[sample]\n\n::table[modes]\n\nThe end.\n";

/** The files of a project, for `tempFolder`. Each of `RANDOM_CIDS` is in D1.0, approved for D2.0, or a proposal. */
export const randomProject = fc
  .record({
    blocks: some(markedBlock, 6),
    fields: some(field, 4),
    extraRow: rarely(cid),
    states: fc.tuple(...RANDOM_CIDS.map(() => fc.constantFrom({}, {}, { editedIn: "D1.0" }, { status: "open" }))),
  })
  .map(({ blocks, fields, extraRow, states }): Record<string, string> => {
    let count = 0;
    const numbered = blocks.map((text) =>
      text.replace(/\[\^n@\](.*?)\[\^n@\]|\{#e@\}(?:(\n:::\n\n:::ins.*?)\{#e@\})?/gs, (found) =>
        found.replaceAll("@", String(++count)),
      ),
    );
    return {
      "draft.config.ts": config(),
      "clauses/1-general.md": `# General {#general}\n\n${numbered.join("\n\n")}\n\nSee :ref[formats].\n`,
      "clauses/2-formats.md": FORMATS,
      "definitions/status.ts": definitions(fields, extraRow),
      "comments/ballot.yaml": ledger(...RANDOM_CIDS.map((one, index) => ({ cid: one, ...states[index] }))),
    };
  });

export const randomCids = fc.subarray(RANDOM_CIDS, { minLength: 1 });
