import fc from "fast-check";
import { expect, test } from "vitest";
import { appendEntries, setEntryKeys } from "../../src/edit/ledger/splice.ts";
import { readLedger } from "../../src/project/ledger/read.ts";

const set = (text: string, change: object, cid = "1") => setEntryKeys(text, "a.yaml", new Map([[cid, change]]));

const TYPED = `# First ballot
- cid: 1   # the first
  comment: >
    Folded
    text

  status:   open  # for now
  resolution: |- # draft
    One
    Two

  assignee:
- {cid: 2, comment: 'x', status: open, assignee: A}
- status: open
  extra:
    Group: PHY # kept
  comment: long
    plain text
  cid: 3`.replace("PHY #", '"PHY" #');

test("only the values that change are rewritten", () => {
  expect(set(TYPED, { status: "revised", resolution: "see #145", assignee: "B", motion: "17" })).toBe(
    TYPED.replace("open  #", "revised  #")
      .replace("|- # draft\n    One\n    Two", '"see #145" # draft')
      .replace("assignee:\n", 'assignee: "B"\n  motion: 17\n'),
  );
});

test("an entry in braces stays in braces", () => {
  expect(set(TYPED, { clause: "9.10", assignee: undefined }, "2")).toBe(
    TYPED.replace("2, comment: 'x', status: open, assignee: A", "2, clause: \"9.10\", comment: 'x', status: open"),
  );
});

test("an imported column is added beside the others", () => {
  expect(set(TYPED, { extra: { Group: "PHY", Notes: "n" } }, "3")).toBe(
    TYPED.replace("kept", 'kept\n    "Notes": "n"'),
  );
});

test("CRLF line ends stay", () => {
  const text = "- cid: 1\r\n  comment: x\r\n  status: open\r\n  assignee: A\r\n";
  expect(set(text, { assignee: undefined, motion: "3" })).toBe(text.replace("assignee: A", "motion: 3"));
});

test("an edit that would alter another entry through an alias is refused", () => {
  const text = "- {cid: 1, comment: &c x, status: open}\n- {cid: 2, comment: *c, status: open}\n";
  expect(() => set(text, { comment: "y" })).toThrow(/CID 2 would not read back/);
});

test("an unknown CID and a contradiction are refused", () => {
  expect(() => set(TYPED, { motion: "1" }, "9")).toThrow(/CID 9/);
  expect(() => set(TYPED, { editedIn: "D2" })).toThrow(/CID 1 is open/);
});

const NEW = '- cid: 9\n  comment: "c"\n  status: open\n';
const OLD = "- {cid: 1, comment: x, status: open}";
test.each([
  ["", NEW],
  ["# none", `# none\n${NEW}`],
  ["# none\n[]\n", `# none\n${NEW}`],
  [OLD, `${OLD}\n${NEW}`],
  [`---\n${OLD}\n...\n`, `---\n${OLD}\n${NEW}...\n`],
  [`  ${OLD}\n`, `  ${OLD}\n${NEW.replace(/^(?=.)/gm, "  ")}`],
  [`[${OLD.slice(2)}]`, `[${OLD.slice(2)},\n  {cid: 9, comment: "c", status: open}]`],
])("entries are appended to %j", (text, expected) => {
  expect(appendEntries(text, [{ cid: "9", comment: "c", status: "open" }])).toBe(expected);
});

test("any text reads back from any entry", () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(..."#:\"'\\\n\t -{},\u0085\u2028\0"), fc.string({ unit: "binary", maxLength: 1 })),
  });
  const filled = text.map((value) => `${value}.`);
  const change = fc.record(
    {
      comment: text,
      resolution: fc.option(filled, { nil: undefined }),
      assignee: fc.constantFrom("Z", undefined),
      page: fc.nat(999),
      extra: fc.option(
        fc.dictionary(fc.oneof(text, fc.constant("Group")), text, { minKeys: 1, noNullPrototype: true }),
        { nil: undefined },
      ),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(0, 1, 2), change), { maxLength: 4 }), (steps) => {
      let ledger = TYPED;
      const expected = readLedger(TYPED, "a").comments.map((comment) => ({ ...comment, at: expect.anything() }));
      for (const [index, values] of steps) {
        ledger = set(ledger, values, String(index + 1));
        Object.assign(expected[index], values);
      }
      expect(readLedger(ledger, "a").comments).toEqual(expected);
    }),
    { numRuns: 400 },
  );
});

test.each(["x", "*same"])("a large ledger is edited at both ends, with the last comment %s", (last) => {
  const entry = (cid: number, comment: string) => `- cid: ${cid}\n  comment: ${comment}\n  status: open\n`;
  const middle = Array.from({ length: 300 }, (_, index) => entry(index + 2, "word ".repeat(100).trim())).join("");
  const [first, final] = [entry(1, last === "x" ? "x" : "&same x"), entry(999, last)];
  const text = first + middle + final;
  const changes = new Map(["1", "999"].map((cid) => [cid, { assignee: "A" }]));
  expect(setEntryKeys(text, "a.yaml", changes)).toBe(`${first}  assignee: "A"\n${middle}${final}  assignee: "A"\n`);
  expect(appendEntries(text, [{ cid: "1000", comment: "y", status: "open" }])).toBe(text + entry(1000, '"y"'));
  expect(() => set(text, { assignee: "A" }, "998")).toThrow("CID 998 is not here");
});
