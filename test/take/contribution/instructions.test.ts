import { expect, test } from "vitest";
import { config } from "../../support/projects.ts";
import { del, heading, ins, p, run, table } from "../../support/word-fixture.ts";
import { CLAUSES, linesWith, project, takeBody } from "./support.ts";

const WAIT = "A station shall wait four slots before it sends. It then listens.";
const ANSWER = "The hub shall answer within one slot.";
const TRY = "A station shall try at most three times.";
const NEW = "The hub keeps a list of its stations.";
const BEFORE = linesWith(project());

/** The lines of the draft, with `count` of them from `first` on replaced. */
const edited = (first: string, count: number, ...lines: string[]) =>
  BEFORE.toSpliced(BEFORE.indexOf(first), count, ...lines);
const underlined = (text: string) => run(text, '<w:u w:val="single"/>');

test.each<[string, string[], string[]]>([
  [
    "change 1.1 as follows:",
    [p(["The hub shall answer within ", del("one slot"), ins("two slots"), "."])],
    edited(ANSWER, 1, "The hub shall answer within two slots."),
  ],
  [
    "change 1.1 (Timing) as follows:",
    [p(["The hub shall ", run("answer", "<w:strike/>"), underlined("reply"), " within one slot."])],
    edited(ANSWER, 1, "The hub shall reply within one slot."),
  ],
  ["insert the following at the end of 1.1:", [p(NEW)], edited("1.1.1 Retries", 0, NEW)],
  [
    "insert the following at the end of 1.1.1:",
    [heading(3, "1.1.1 Retries"), p(underlined(NEW))],
    edited("1.2 Rates", 0, NEW),
  ],
  ["insert the following at the start of subclause 1.1:", [p(ins(NEW))], edited(WAIT, 0, NEW)],
  ["insert the following after the first paragraph of 1.1:", [p(NEW)], edited(ANSWER, 0, NEW)],
  ["add the following before the paragraph that begins “The hub shall …”:", [p(NEW)], edited(ANSWER, 0, NEW)],
  [
    "add the following after the line “A station shall wait four slots before it sends.”",
    [p(NEW)],
    edited(WAIT, 1, WAIT.replace(" It", ` ${NEW} It`)),
  ],
  [
    "insert the following sentence at the end of the last paragraph of 1.1:",
    [p(NEW)],
    edited(ANSWER, 1, `${ANSWER} ${NEW}`),
  ],
  ["insert the following after Table 1-1:", [p(NEW)], edited("2 Security", 0, NEW)],
  [
    "insert a new subclause 1.1.2 after 1.1.1:",
    [heading(3, "1.1.2 Lists"), p(NEW)],
    edited("1.2 Rates", 0, "1.1.2 Lists", NEW),
  ],
  [
    "insert the following row in Table 1-1:",
    [
      table([
        ["Code", "Rate"],
        ["2", "Top rate"],
      ]),
    ],
    edited("2 Security", 0, "2", "Top rate"),
  ],
  ["delete 1.1.1 (Retries).", [], edited("1.1.1 Retries", 2)],
  ["delete Table 1-1.", [], edited("Table 1-1 Rate codes", 7)],
  ["delete the second paragraph of 1.1.", [], edited(ANSWER, 1)],
  ["delete the following from 1.1:", [p(ANSWER)], edited(ANSWER, 1)],
  ["in 1.1, delete the sentence “It then listens.”", [], edited(WAIT, 1, WAIT.replace(" It then listens.", ""))],
  ['replace "three times" with "twice".', [], edited(TRY, 1, "A station shall try at most twice.")],
  ["in Table 1-1, change “Slow” to “Low”.", [], edited("Slow rate", 1, "Low rate")],
  ["replace the contents of subclause 1.1.1 with the following:", [p(NEW)], edited(TRY, 1, NEW)],
  ["delete the sentence “A station shall wait …” in 1.1.", [], edited(WAIT, 1, "It then listens.")],
  ["delete the paragraph “The hub shall answer”.", [], edited(ANSWER, 1)],
  ["delete the row “Slow rate” in Table 1-1.", [], edited("0", 2)],
  [
    "add the following after the sentence “A station shall wait …”:",
    [p(NEW)],
    edited(WAIT, 1, WAIT.replace(" It", ` ${NEW} It`)),
  ],
  [
    "insert the following at the beginning of the second paragraph of 1.1:",
    [p(NEW)],
    edited(ANSWER, 1, `${NEW} ${ANSWER}`),
  ],
  ["delete 1.1.1 and renumber the subclauses.", [], edited("1.1.1 Retries", 2)],
])("follows: %s", (order, below, expected) => {
  const root = project();
  const body = [p(`TGw Editor: Under CID 2, ${order}`), ...below];
  const { placed, unplaced } = takeBody(root, body);
  expect(unplaced).toEqual([]);
  expect(new Set(placed.flatMap(({ cids }) => cids))).toEqual(new Set(["2"]));
  expect(linesWith(root, 2)).toEqual(expected);
  expect(linesWith(root)).toEqual(BEFORE);
  expect(takeBody(root, body)).toMatchObject({ files: [], unplaced: [] });
});

test.each([
  ["delete the last sentence of 1.1.", [], "do not say exactly what to change"],
  ["change 1.1 as follows:", [p(ANSWER)], "Nothing under this instruction is tracked"],
  ["in 1.1, replace “shall” with “may”.", [], 'The words "shall" stand in 3 places in 1.1.'],
  ["in 1.2, replace “four slots” with “six slots”.", [], 'The words "four slots" are not in 1.2.'],
  ["in 1.2, insert the following after the third paragraph of 1.1:", [p(NEW)], "The clause has no third paragraph."],
  ["in 1.1, insert the following at page 3, line 5:", [p(NEW)], "its place is not known"],
  ["in 1.1, replace “four” with “five” and “hub” with “node”.", [], "more than one change"],
  ["delete “four” and “then” in 1.1.", [], "more than one change"],
  ["replace “four” with “five” in 1.1, and delete the next clause.", [], "more than one change"],
  ["delete the second paragraph of 1.1 and the note after it.", [], "more than one change"],
  ["in the sentence “It then listens.” of 1.1, delete “then”.", [], "more than one change"],
  ["in 1.1, delete “A station shall wait …”.", [], "ends in dots"],
  ["insert the following after the second to last paragraph of 1.1:", [p(NEW)], "its place is not known"],
  ["insert the following after the first sentence of the first paragraph of 1.1:", [p(NEW)], "its place is not known"],
])("lists, and does not guess: %s", (order, below, reason) => {
  const root = project();
  const { placed, unplaced } = takeBody(root, [p(`TGw Editor: Under CID 2, ${order}`), ...below]);
  expect(placed).toEqual([]);
  expect(unplaced).toEqual([{ text: expect.any(String), reason: expect.stringContaining(reason) }]);
});

test("each instruction gives its own CID, also from the line above it", () => {
  const root = project();
  const body = [
    p("Changes related to CID 3"),
    p("Delete subclause 1.1.1."),
    p("Instruction to Editor (CID 4):"),
    p("Replace “It then” with “The hub then”."),
  ];
  expect(takeBody(root, body).placed.map(({ cids }) => cids.join())).toEqual(["3", "4"]);
});

test("an instruction cites the numbers of the draft that the file names", () => {
  const clauses = CLAUSES.replace(
    "## Timing",
    ":::ins{cid=1}\n## Scope {#scope}\n\nAll frames of the bus.\n:::\n\n## Timing",
  );
  const root = project({ "clauses/1.md": clauses, "draft.config.ts": config() });
  takeBody(root, [p("The base draft is D1.0."), p("TGw Editor: Under CID 2, delete 1.1.1.")]);
  expect(linesWith(root, 2)).toEqual(linesWith(root).filter((line) => line !== TRY && line !== "1.2.1 Retries"));
});
