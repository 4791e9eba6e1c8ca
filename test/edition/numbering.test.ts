import { describe, expect, test } from "vitest";
import { Counter } from "../../src/edition/numbering.ts";
import { definitions, drafted, places } from "../support/editions.ts";
import { config, ledger } from "../support/projects.ts";

const table = (title, id) => `Table: ${title} {#${id}}\n\n| h |\n|---|\n`;
const pinned = (numbers, text, more = {}) => ({
  "draft.config.ts": config({ drafts: [{ name: "D1", numbers }], ...more }),
  "clauses/a.md": text,
});

describe("numbers", () => {
  test.each([
    ["27.3.11.8", "27.3.11.9"],
    ["9.4.2.21a", "9.4.2.21b"],
    ["9.4.2.21z", "9.4.2.21aa"],
    ["4.2A", "4.2B"],
    ["Z", "AA"],
    ["9", "10"],
  ])("after the pinned %s comes %s", (pin, next) => {
    const counter = new Counter();
    counter.heading({ depth: 1, pin });
    expect(counter.heading({ depth: 2 })).toBe(`${pin}.1`);
    expect(counter.heading({ depth: 1 })).toBe(next);
  });

  test("tables count within their clause, from a pin on, and annexes by letter", () => {
    const text = `# A {#a}\n\n${table("T", "t")}\n${table("U", "u")}\n# B {#b annex}\n\n${table("V", "v")}\n## C\n\n# D {.unnumbered}\n\n# E {#e annex}`;
    const { lines } = drafted(pinned({ a: "27.3", t: "27-28" }, text));
    expect(lines.filter((line) => line !== "h")).toEqual([
      "27.3 A",
      "Table 27-28 T",
      "Table 27-29 U",
      "A B",
      "Table A-1 V",
      "A.1 C",
      "D",
      "B E",
    ]);
  });

  test("later drafts inherit a pin until null lets it go", () => {
    const drafts = [{ name: "D1", numbers: { a: "26" } }, { name: "D2" }, { name: "D3", numbers: { a: null } }];
    const files = { "draft.config.ts": config({ drafts }), "clauses/a.md": "# A {#a}" };
    expect(["D1", "D2", "D3"].flatMap((draft) => drafted(files, { draft }).lines)).toEqual(["26 A", "26 A", "1 A"]);
  });

  test("a house style without the clause in its format counts through", () => {
    const style = { formats: { number: "{count}" } };
    const { lines } = drafted(pinned({}, `# A\n\n${table("T", "t")}\n# B\n\n${table("U", "u")}`, { style }));
    expect(lines).toContain("Table 2 U");
  });

  test("an inserted clause that pushes another into a pinned number is an error in that edition", () => {
    const files = {
      ...pinned({ c: "3" }, "# A\n\n:::ins{cid=1}\n# New\n:::\n\n# B\n\n# C {#c}"),
      "comments/a.yaml": ledger({ cid: 1 }),
    };
    expect(places(drafted(files).findings)).toEqual(["duplicate-number clauses/a.md:9"]);
    expect(drafted(files, { without: [1] }).findings).toEqual([]);
  });

  test("a repeated id names both places", () => {
    const { findings } = drafted({ "clauses/a.md": "# A {#x}", "clauses/b.md": "\n# B {#x}" });
    expect(places(findings)).toEqual(["duplicate-id clauses/b.md:2"]);
    expect(findings[0].message).toContain("clauses/a.md:1");
  });

  test("files come in natural order", () => {
    const { lines } = drafted({
      "clauses/10.md": "ten",
      "clauses/2.md": "two",
      "clauses/B.md": "b",
      "clauses/a/1.md": "a",
    });
    expect(lines).toEqual(["two", "ten", "a", "b"]);
  });
});

describe("references", () => {
  const frame = definitions(
    'export const f = layout({ id: "f", title: "Frame", fields: { a: uint(4, { name: "A", text: "See\\n:ref[bcc]." }) } });',
  );
  const baseline = { bcc: { number: "17.3.5.6", title: "Encoder" } };

  test("print the number and the title of their target", () => {
    const text =
      "# The *big* part {#a}\n\n:ref[a]; :ref[a]{short}; :ref[f]; :ref[f]{figure}; :ref[e]; :ref[bcc]\n\n::table[f]\n\n::figure[f]\n\n$$ x $$ {#e}";
    const { lines, findings } = drafted({ ...pinned({ a: "9.2" }, text, { baseline }), "definitions/f.ts": frame });
    expect(lines[1]).toBe(
      "9.2 (The big part); 9.2; Table 9-1 (Frame); Figure 9-1 (Frame); Equation (9-1); 17.3.5.6 (Encoder)",
    );
    expect(findings).toEqual([]);
  });

  test("a layout with no table is known by its figure, for pins too", () => {
    const { lines } = drafted({ ...pinned({ f: "1-7" }, "# A\n\n:ref[f]\n\n::figure[f]"), "definitions/f.ts": frame });
    expect(lines[1]).toBe("Figure 1-7 (Frame)");
  });

  test("quote a title without its tags", () => {
    const { lines } = drafted({
      "clauses/a.md": "# :ins[New]{cid=1} part {#a}\n\n:ref[a]",
      "comments/a.yaml": ledger({ cid: 1 }),
    });
    expect(lines).toEqual(["1 New(#1) part", "1 (New part)"]);
  });

  test("every broken one is reported, at the author's line", () => {
    const files = {
      "clauses/a.md": "# A {#general}\n\nSee\n:ref[genral].\n\n::table[f]\n\n::table[g]\n\n:value[f.nope]",
      "definitions/f.ts": frame,
    };
    const { findings } = drafted(files);
    expect(places(findings).sort()).toEqual([
      "broken-reference clauses/a.md:4",
      "broken-reference definitions/f.ts:2",
      "definition clauses/a.md:10",
      "unknown-id clauses/a.md:8",
    ]);
    expect(findings.map(({ message }) => message).join()).toContain('Did you mean "general"?');
  });

  test("one to text that is switched off is broken in that edition", () => {
    const files = { "clauses/a.md": ":ref[b]\n\n:::ins{cid=1}\n# B {#b}\n:::", "comments/a.yaml": ledger({ cid: 1 }) };
    expect(places(drafted(files, { without: [1] }).findings)).toEqual(["broken-reference clauses/a.md:1"]);
  });
});

test("text that includes itself names the cycle", () => {
  const source = definitions(
    'export const f = layout({ id: "f", title: "F", fields: { a: uint(4, { name: "A", text: "A\\n\\n::table[f]" }) } });',
  );
  const { findings } = drafted({ "clauses/a.md": "::table[f]", "definitions/f.ts": source });
  expect(findings[0].message).toContain("table[f] → table[f]");
});

test("a paragraph that is indented with the code around it is a finding, not a listing", () => {
  const source = definitions(
    'export const f = layout({ id: "f", title: "F", fields: {\n  a: uint(4, { text: `One.\n\n    Two.` }) } });',
  );
  const { findings } = drafted({ "clauses/a.md": "::table[f]", "definitions/f.ts": source });
  expect(findings).toMatchObject([{ line: 3, message: expect.stringContaining("would print as code") }]);
});

test("an image is found from its clause, and a missing or unreadable one is a finding", () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>';
  const text = "![Two boxes](pictures/a%20b.svg){#boxes width=80}\n\n![x](gone.png)\n\n![x](bad.png)";
  const { draft, findings } = drafted({
    "clauses/a.md": text,
    "clauses/pictures/a b.svg": svg,
    "clauses/bad.png": "no picture",
  });
  expect(draft.document.children[0].children[0].children[0]).toMatchObject({ width: 80, height: 40, alt: "Two boxes" });
  expect(places(findings)).toEqual(["image clauses/a.md:3", "image clauses/a.md:5"]);
});
