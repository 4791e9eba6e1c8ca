import fc from "fast-check";
import { expect, test } from "vitest";
import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import { all, textOf } from "../support/docx.ts";
import { readText } from "../support/folders.ts";
import { WordEditor } from "../support/word-editor.ts";
import { builtDraft, roundTrip, takeBytes } from "./support.ts";

const FILE = "definitions/status.ts";
const IMPORT = 'import { cid, example, flag, layout, reserved, table, uint } from "draftwright";';
const VIEWS = "::table[status]\n\n::figure[status]\n\n::example[first]";

const source = (fields: string, input: string, more = "") => `${IMPORT}
export const status = layout({
  id: "status",
  title: "Status",${more}
  fields: ${fields},
});
export const first = example({ id: "first", title: "First", of: status, input: { ${input} } });
`;

const STATUS = source(
  `{
    station: uint(cid(1, { was: 4, now: 6 }), { name: "Station", text: "The sender." }),
    low: flag({ name: "Low" }),
    spare: reserved(5, { fill: 1 }),
    rate: uint(4),
  }`,
  "station: 5, low: true, rate: 9",
);

const take = (edit: (word: WordEditor) => unknown, text = STATUS, views = VIEWS) =>
  roundTrip(views, edit, { files: { [FILE]: text } });

function state(root: string, cids: (number | string)[] = [2]) {
  const edition = createEdition(openProject(root), { with: cids });
  const variants = edition.definitions.get("status").definition.variants;
  const fields = variants.map((variant) => variant.fields.map(({ name, width }) => `${name} ${width}`).join(", "));
  return { fields: fields.join("; "), bits: edition.vector("first").run?.output.bits };
}

/** Types over a cell of the first row that has these words. */
function retype(word: WordEditor, words: string, column: number, text: string) {
  const [paragraph] = all(all(word.rowOf(words), "w:tc")[column], "w:p");
  word.replace(paragraph, 0, textOf(paragraph).length, text);
}

test("a split of reserved bits keeps the example's bits, and wrong positions are told with both values", async () => {
  const { root, unplaced, findings, again } = await take((word) => {
    word.addRow("Low", ["B8", "Doppler", "2", `Set "\${x}" to *1*.`]);
    retype(word, "Reserved", 2, "3");
  });
  expect(state(root)).toEqual({ fields: "Station 6, Low 1, Doppler 2, Reserved 3, rate 4", bits: "1010001111111001" });
  expect(state(root, [])).toEqual({ fields: "Station 6, Low 1, Reserved 5, rate 4", bits: "1010001111111001" });
  expect(readText(root, FILE)).toContain(String.raw`text: "Set \"\\$`);
  expect(unplaced).toEqual([
    { text: "Table 1-1, Doppler", reason: expect.stringMatching(/has "B8", and its changes give "B7–B8"/) },
  ]);
  expect(findings.map(({ message }) => message).join()).toContain('has "B7–B11", and its changes give "B9–B11"');
  expect(again().files).toEqual([]);
});

test.each<[string, (word: WordEditor) => unknown, string, string]>([
  [
    "a width inside an approved change",
    (word) => retype(word, "Station", 2, "3"),
    "Station 3, Low 1, Reserved 5, rate 4",
    "1011111111001",
  ],
  [
    "a flag that grows",
    (word) => retype(word, "Low", 2, "2"),
    "Station 6, Low 2, Reserved 5, rate 4",
    "10100010111111001",
  ],
  ["a deleted field", (word) => word.removeRow("Low"), "Station 6, Reserved 5, rate 4", "101000111111001"],
  [
    "a moved field",
    (word) => word.addRow("rate", ["", "Station", "6", "The sender."]).removeRow("Station"),
    "Low 1, Reserved 5, rate 4, Station 6",
    "1111111001101000",
  ],
  [
    "reserved bits that get a name",
    (word) => retype(word, "Reserved", 1, "Mode"),
    "Station 6, Low 1, Mode 5, rate 4",
    "1010001111111001",
  ],
  [
    "a field that becomes reserved",
    (word) => retype(word, "rate", 1, "Reserved"),
    "Station 6, Low 1, Reserved 5, Reserved 4",
    "1010001111110000",
  ],
  [
    "a first name and description",
    (word) => [retype(word, "rate", 3, "The index."), retype(word, "rate", 1, "Rate Index")],
    "Station 6, Low 1, Reserved 5, Rate Index 4",
    "1010001111111001",
  ],
  [
    "a width in the table and in the figure",
    (word) => {
      for (const paragraph of word.paragraphs().filter((one) => textOf(one) === "4"))
        word.replace(paragraph, 0, 1, "5");
    },
    "Station 6, Low 1, Reserved 5, rate 5",
    "10100011111110010",
  ],
])("%s", async (_, edit, fields, bits) => {
  const { root, unplaced, again } = await take(edit);
  expect(unplaced).toEqual([]);
  expect(state(root)).toEqual({ fields, bits });
  expect(again()).toMatchObject({ files: [], unplaced: [] });
});

test("a new box reaches the layout, and is one field if the table has it too", async () => {
  const box = (word: WordEditor) =>
    word.addColumn(
      word.paragraphs().findLast((one) => textOf(one) === "Bits:"),
      3,
      ["", "Mode", "2"],
    );
  for (const edit of [box, (word: WordEditor) => box(word.addRow("Low", ["", "Mode", "2", "The mode."]))]) {
    const { root, unplaced } = await take(edit);
    expect(unplaced).toEqual([]);
    expect(state(root)).toEqual({ fields: "Station 6, Low 1, Mode 2, Reserved 5, rate 4", bits: "101000100111111001" });
  }
});

test("a rival resizes the field that another proposal has resized, and another CID cannot", async () => {
  const { root } = await take((word) => retype(word, "rate", 2, "5"));
  const word = new WordEditor(await builtDraft(root));
  retype(word, "rate", 2, "6");
  expect(takeBytes(root, word.bytes(), { cids: [3] }).unplaced[0]?.reason).toContain(
    "meets the change that CID 2 proposes",
  );
  expect(takeBytes(root, word.bytes(), { cids: [2], name: "bob.docx" }).unplaced).toEqual([]);
  expect([state(root, [2]), state(root, ["2@bob"])].map(({ fields }) => fields.slice(-6))).toEqual([
    "rate 5",
    "rate 6",
  ]);
});

test("a frame's table counts octets", async () => {
  const fields = '{ rate: uint(8), tag: octets(2, { name: "Tag" }), body: optional(uint(8), { when: { rate: 1 } }) }';
  const text = source(fields, 'rate: 2, tag: "0102"', '\n  figureForm: "octets",').replace(
    "layout,",
    "layout, octets, optional,",
  );
  const { root, unplaced } = await take(
    (word) => [retype(word, "rate", 1, "2"), word.addRow("Tag", ["Hops", "1", "The count."])],
    text,
    "::table[status]",
  );
  expect(unplaced).toEqual([]);
  expect(state(root).fields).toMatch(/^rate 16, Tag 16, Hops 8/);
});

test("a shared field is resized in this layout alone", async () => {
  const text = `import { rate, spare } from "./shared.ts";\n${source("{ rate, spare }", "rate: 9")}export const other = layout({ id: "other", title: "Other", fields: { rate } });\n`;
  const shared = `${IMPORT}\nexport const rate = uint(4, { name: "Rate" });\nexport const spare = reserved(3, { fill: 1 });\n`;
  const edit = (word: WordEditor) => [
    retype(word, "Rate", 2, "5"),
    retype(word, "Reserved", 2, "2"),
    word.addRow("Rate", ["", "Mode", "1"]),
  ];
  const { root, unplaced } = await roundTrip(VIEWS, edit, { files: { [FILE]: text, "definitions/shared.ts": shared } });
  expect(unplaced).toEqual([]);
  expect(state(root)).toEqual({ fields: "Rate 5, Mode 1, Reserved 2", bits: "10010111" });
  expect(createEdition(openProject(root), { with: [2] }).definitions.get("other").definition.bits).toBe(4);
});

test("a table and a figure that disagree are listed", async () => {
  const { files, unplaced } = await take((word) => {
    for (const [index, one] of word
      .paragraphs()
      .filter((found) => textOf(found) === "4")
      .entries())
      word.replace(one, 0, 1, String(7 + index));
  });
  expect(files).toEqual([]);
  expect(unplaced[0]?.reason).toBe("The file gives rate 7 bits in one place, and 8 in another.");
});

test("a width changes in one variant", async () => {
  const text = source(
    "({ band }) => ({ rate: uint(4), spare: reserved({ 2: 1, 4: 3 }[band]) })",
    "band: 4, rate: 1",
    "\n  parameters: { band: { values: [2, 4] } },",
  );
  const { root } = await take((word) => retype(word, "rate", 2, "B0–B4 (5)"), text);
  expect(state(root)).toEqual({ fields: "rate 4, Reserved 1; rate 5, Reserved 3", bits: "10000000" });
});

test("rows and cells of a table reach its records", async () => {
  const text = `${IMPORT}
export const steps = table({
  id: "steps",
  title: "Steps",
  rows: [
    { code: 0, what: "heat", step: 0.1, unit: "K" },
    { code: 1, what: "damp", step: 1, unit: "g" },
    { code: 2, what: "wind", step: 1, unit: "kn" },
  ],
  columns: [
    { heading: "Code", cell: "code" },
    { heading: "What", cell: "what" },
    { heading: "Step", cell: ({ step, unit }) => \`\${step} \${unit}\` },
  ],
});
`;
  const edit = (word: WordEditor) => [
    retype(word, "heat", 2, "0.5 K"),
    word.addRow("wind", ["3", "light", "10 lx"]),
    word.removeRow("damp"),
  ];
  const { root, unplaced } = await take(edit, text, "::table[steps]");
  expect(unplaced).toEqual([]);
  expect(createEdition(openProject(root), { with: [2] }).definitions.get("steps").definition.rows).toEqual([
    { code: 0, what: "heat", step: 0.5, unit: "K" },
    { code: 2, what: "wind", step: 1, unit: "kn" },
    { code: 3, what: "light", step: 10, unit: "lx" },
  ]);
});

test("random edits of a field table give the fields and bits that they say", async () => {
  const width = fc.integer({ min: 2, max: 12 });
  const field = fc.record({
    bits: width,
    value: fc.nat(3),
    fate: fc.constantFrom("keep", "resize", "delete", "rename", "add", "move"),
    other: width,
  });
  const sent = ({ value, bits }) => [...value.toString(2).padStart(bits, "0")].reverse().join("");
  const check = async (random) => {
    const fields = random.map((one, index) => ({ ...one, name: `Field ${"ABCDE"[index]}`, key: `f${index}` }));
    const text = source(
      `{\n${fields.map(({ key, bits, name }) => `    ${key}: uint(${bits}, { name: "${name}" }),\n`).join("")}    last: uint(2, { name: "Last" }),\n  }`,
      `${fields.map(({ key, value }) => `${key}: ${value}`).join(", ")}, last: 1`,
    );
    const { root, unplaced } = await take((word) => {
      const names = fields.map(({ name }) => word.find(name));
      for (const [index, { fate, name, bits, other }] of fields.entries()) {
        if (fate === "resize" && other !== bits) retype(word, names[index], 2, String(other));
        if (fate === "rename") retype(word, names[index], 1, `${name} two`);
        if (fate === "add") word.addRow(names[index], ["", `New ${index}`, String(other), "It is new."]);
        if (fate === "move") word.addRow("Last", ["", name, String(bits), ""]);
        if (fate === "delete" || fate === "move") word.removeRow(names[index]);
      }
    }, text);
    const last = { name: "Last", bits: 2, value: 1 };
    const kept = fields.flatMap((one, index) => {
      const added = { name: `New ${index}`, bits: one.other, value: 0 };
      return (
        {
          keep: one,
          resize: { ...one, bits: one.other },
          rename: { ...one, name: `${one.name} two` },
          add: [one, added],
        }[one.fate] ?? []
      );
    });
    const stateOf = (list) => ({
      fields: list.map(({ name, bits }) => `${name} ${bits}`).join(", "),
      bits: list.map(sent).join(""),
    });
    expect(unplaced).toEqual([]);
    expect(state(root)).toEqual(stateOf([...kept, last, ...fields.filter(({ fate }) => fate === "move").reverse()]));
    expect(state(root, [])).toEqual(stateOf([...fields, last]));
  };
  await fc.assert(fc.asyncProperty(fc.array(field, { minLength: 2, maxLength: 5 }), check), {
    numRuns: 12,
    seed: 14,
    endOnFailure: true,
  });
}, 120_000);
