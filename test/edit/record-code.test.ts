import { describe, expect, test } from "vitest";
import { withoutSpareNames } from "../../src/edit/markers/code/names.ts";
import { marked, switched } from "./support.ts";

const FILE = "definitions/a.ts";
const IMPORT = 'import { cid } from "draftwright";\n\n';
const fields = (...lines: string[]) =>
  `const a = f({\n  fields: {\n${lines.map((line) => `    ${line}\n`).join("")}  },\n});`;
const body = (...lines: string[]) => `function g(w) {\n${lines.map((line) => `  ${line}\n`).join("")}}`;
const definition = (name: string) => `export const ${name} = constant({ id: "${name}", value: 1 });`;
const ON = "cid(1, { was: false, now: true })";

/** Old code, edited code, and the calls that an editor would have typed. */
const cases: Record<string, [string, string, string]> = {
  "a number": [
    "const a = uint(4, { max: 9 });",
    "const a = uint(4, { max: 11 });",
    "const a = uint(4, { max: cid(1, { was: 9, now: 11 }) });",
  ],
  "a name": [
    'const a = { name: "Old" };',
    'const a = { name: "New" };',
    'const a = { name: cid(1, { was: "Old", now: "New" }) };',
  ],
  "a field's kind": [fields("b: uint(1),"), fields("b: flag(),"), fields("b: cid(1, { was: uint(1), now: flag() }),")],
  "an added field": [
    fields("a: uint(1),"),
    fields("a: uint(1),", "b: flag(),"),
    fields("a: uint(1),", "...cid(1, { now: { b: flag() } }),"),
  ],
  "a removed field, between comments": [
    fields("a: uint(1), // first", "b: flag(),", "// last", "c: tail(6),"),
    fields("a: uint(1), // first", "// last", "c: tail(6),"),
    fields("a: uint(1), // first", "...cid(1, { was: { b: flag() } }),", "// last", "c: tail(6),"),
  ],
  "a renamed field": [
    fields("a: uint(1),"),
    fields("b: flag(),"),
    fields("...cid(1, { was: { a: uint(1) } }),", "...cid(1, { now: { b: flag() } }),"),
  ],
  "an added option": [
    "const a = { b: 1 };",
    "const a = { b: 1, c: 2 };",
    "const a = { b: 1, ...cid(1, { now: { c: 2 } }) };",
  ],
  "a removed option": [
    "const a = { b: 1, c: 2 };",
    "const a = { b: 1 };",
    "const a = { b: 1, ...cid(1, { was: { c: 2 } }) };",
  ],
  "a row": [
    "const r = [[1, 2], [5, 6]];",
    "const r = [[1, 2], [3, 4], [5, 6]];",
    "const r = [[1, 2], ...cid(1, { now: [[3, 4]] }), [5, 6]];",
  ],
  "a cell": ["const r = [0, 1, 1];", "const r = [1, 1, 1];", "const r = [cid(1, { was: 0, now: 1 }), 1, 1];"],
  "a long text": [
    'const a = { text: "Set to 0 if the \\"burst\\" goes on after this frame." };',
    'const a = { text: "Set to 1 if the \\"burst\\" goes on after this frame." };',
    'const a = { text: "Set to :del[0]:ins[1]{cid=1} if the \\"burst\\" goes on after this frame." };',
  ],
  "a text in pieces": [
    'const a = { text: "It is sent first. " + "Set to 0 if idle." };',
    'const a = { text: "It is sent first. " + "Set to 1 if idle." };',
    'const a = { text: "It is sent first. " + "Set to :del[0]:ins[1]{cid=1} if idle." };',
  ],
  "a further piece of a text": [
    'const a = { text: "One. " + "Three." };',
    'const a = { text: "One. " + "Two. " + "Three." };',
    'const a = { text: "One. " + cid(1, { now: "Two. " }) + "Three." };',
  ],
  "a removed first piece of a text": [
    'const a = { text: "One. " + "Two." };',
    'const a = { text: "Two." };',
    'const a = { text: cid(1, { was: "One. " }) + "Two." };',
  ],
  "a text of two paragraphs, with a value": [
    `const a = { text: \`Counts up to \${n} frames of a burst.\n\nSet to 0 if idle.\` };`,
    `const a = { text: \`Counts up to \${n} frames of a burst.\n\nSet to 1 if idle.\` };`,
    `const a = { text: \`Counts up to \${n} frames of a burst.\n\nSet to :del[0]:ins[1]{cid=1} if idle.\` };`,
  ],
  "an added rule": [
    "const r = (rule) => [];",
    'const r = (rule) => [rule("b", "B.", (v) => v.b)];',
    'const r = (rule) => [...cid(1, { now: [rule("b", "B.", (v) => v.b)] })];',
  ],
  "a field that a function returns": [
    "const f = (w) => ({ a: uint(w) });",
    "const f = (w) => ({ a: uint(w), b: flag() });",
    "const f = (w) => ({ a: uint(w), ...cid(1, { now: { b: flag() } }) });",
  ],
  "an operand that needs no brackets": [
    body("return w.a || w.b < 8;"),
    body("return w.a || w.b <= 5;"),
    body(`return w.a || (${ON} ? w.b <= 5 : w.b < 8);`),
  ],
  "an operand that has brackets": [
    body("return (w.a + 1) * 2;"),
    body("return (w.a - 1) * 2;"),
    body(`return (${ON} ? w.a - 1 : w.a + 1) * 2;`),
  ],
  "a value in brackets": [
    "const a = (b + 1) * 2;",
    "const a = (b - 1) * 2;",
    "const a = (cid(1, { was: b + 1, now: b - 1 })) * 2;",
  ],
  "inside another change": [
    "const a = cid(2, { was: 1, now: 2 });",
    "const a = cid(2, { was: 1, now: 3 });",
    "const a = cid(2, { was: 1, now: cid(1, { was: 2, now: 3 }) });",
  ],
  "a bound in a rule": [
    "const r = (v) => v.a <= 9;",
    "const r = (v) => v.a <= 7;",
    "const r = (v) => v.a <= cid(1, { was: 9, now: 7 });",
  ],
  "a call in a function, which must not run twice": [
    body("return w.put(1);"),
    body("return w.add(1);"),
    body(`return ${ON} ? w.add(1) : w.put(1);`),
  ],
  "an item in a function": [
    body("return [w.a()];"),
    body("return [w.a(), w.b()];"),
    body(`return [w.a(), ...(${ON} ? [w.b()] : [])];`),
  ],
  "an added statement": [body("w.a();"), body("w.a();", "w.b();"), body("w.a();", `if (${ON}) {`, "  w.b();", "}")],
  "a removed statement": [
    body("w.a();", "w.b();"),
    body("w.b();"),
    body("if (cid(1, { was: true, now: false })) {", "  w.a();", "}", "w.b();"),
  ],
  "a statement of several lines": [
    body("w.a();"),
    body("for (;;) {", "  w.b();", "}"),
    body(`if (${ON}) {`, "  for (;;) {", "    w.b();", "  }", "} else {", "  w.a();", "}"),
  ],
  "an added variable": [
    body("return w;"),
    body("const x = w.a();", "return x;"),
    body(`if (${ON}) {`, "  const x = w.a();", "  return x;", "} else {", "  return w;", "}"),
  ],
  "a new definition": [
    definition("a"),
    `${definition("a")}\n\n${definition("b")}`,
    `${definition("a")}\n\nexport const b = cid(1, { now: constant({ id: "b", value: 1 }) });`,
  ],
  "a removed definition": [
    `${definition("a")}\n\n${definition("b")}`,
    definition("a"),
    `${definition("a")}\n\nexport const b = cid(1, { was: constant({ id: "b", value: 1 }) });`,
  ],
};

describe.each(Object.entries(cases))("%s", (_name, texts) => {
  const [old, now, expected] = texts.map((text) => `${IMPORT}${text}\n`) as [string, string, string];

  test("is marked", () => expect(marked(FILE, old, now)).toBe(expected));

  test("gives both versions back, byte for byte", () => {
    expect([switched(FILE, expected, false), switched(FILE, expected, true)]).toEqual([old, now]);
  });
});

test("layout, quotes, comments and types need no marker", () => {
  const now = "// Why.\nconst a: B = {\n  'b': 'c',\n  d: 0x10,\n} as const;\n";
  expect(marked(FILE, 'const a = { b: "c", d: 16 };\n', now)).toBe(now);
});

test("cid is imported, and so is what the old code needs", () => {
  const source = (names: string, field: string) =>
    `import { ${names} } from "draftwright";\n\nexport const a = layout({ b: ${field} });\n`;
  const [old, now] = [source("layout, uint", "uint(1)"), source("flag, layout", "flag()")];
  const both = source("cid, flag, layout, uint", "cid(1, { was: uint(1), now: flag() })");
  expect(marked(FILE, old, now)).toBe(both);
  expect(withoutSpareNames(FILE, both, switched(FILE, both, true), () => false)).toBe(now);
});

test("a file that has a cid of its own imports the switch under another name", () => {
  expect(marked(FILE, "const cid = 1;\n", "const cid = 2;\n")).toBe(
    'import { cid as cidSwitch } from "draftwright";\n\nconst cid = cidSwitch(1, { was: 1, now: 2 });\n',
  );
});

test.each([
  ["keeps the brackets of an operand", "const a = cid(1, { now: b + c }) * 2;", "const a = (b + c) * 2;"],
  ["keeps the brackets of a difference", "const a = 9 - cid(1, { now: b - c });", "const a = 9 - (b - c);"],
  ["adds no brackets to the start of a sum", "const a = cid(1, { now: b + c }) + 9;", "const a = b + c + 9;"],
  ["adds no brackets to a product", "const a = 9 - cid(1, { now: b * c });", "const a = 9 - b * c;"],
  ["leaves no empty string", 'const a = cid(1, { was: "b" }) + "c" + cid(1, { was: "d" });', 'const a = "c";'],
  ["keeps the empty string that turns a number to text", 'const a = n + cid(1, { was: "b" });', 'const a = n + "";'],
  [
    "puts words into their template",
    `const a = \`B\${cid(1, { now: ", c" })}\${cid(1, { was: " d" })}.\`;`,
    "const a = `B, c.`;",
  ],
  ["keeps an object out of an arrow's braces", "const a = () => cid(1, { now: { b } });", "const a = () => ({ b });"],
  [
    "gives a missing side as cid() does",
    'const a = [cid(1, { was: "b" }), cid(1, { was: [1] }), cid(1, { was: 1 })];',
    'const a = ["", [], undefined];',
  ],
  ["leaves no option that is undefined", "const a = { b: 1, max: cid(1, { was: 9 }) };", "const a = { b: 1 };"],
  [
    "keeps a change inside",
    "const a = cid(1, { was: 1, now: cid(2, { was: 2, now: 3 }) });",
    "const a = cid(2, { was: 2, now: 3 });",
  ],
  ["keeps a comment", "const a = cid(1, {\n  // Why.\n  was: 1,\n  now: 2,\n});", "const a = /* Why. */ 2;"],
  [
    "settles the markers of a template",
    `const a = \`Up to :del[\${b}]:ins[\${c}]{cid=1} users\`;`,
    `const a = \`Up to \${c} users\`;`,
  ],
  [
    "moves spread lines left",
    fields(
      "...cid(1, {",
      "  was: { a: uint(2) },",
      "  now: {",
      "    a: uint(1, {",
      "      name: `A`,",
      "    }),",
      "    b: flag(), // last",
      "  },",
      "}),",
    ),
    fields("a: uint(1, {", "  name: `A`,", "}),", "b: flag(), // last"),
  ],
  [
    "leaves no comma of an emptied spread",
    "const a = [0, ...cid(1, { now: [1, ...cid(1, { was: [2] })] }), ...cid(1, { now: [...cid(1, { was: [3] })] })];",
    "const a = [0, 1];",
  ],
])("settling a typed call %s", (_name, text, expected) =>
  expect(switched(FILE, `${IMPORT}${text}\n`, true)).toBe(`${IMPORT}${expected}\n`),
);
