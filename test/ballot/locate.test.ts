import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { mapPages } from "../../src/ballot/locate/map-pages.ts";
import { applyPlan } from "../../src/edit/apply.ts";
import { recordChange } from "../../src/edit/release/records.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import { readPdfLines } from "../../src/tasks/pdf/lines.ts";
import { edit, refused, run } from "../edit/support.ts";
import { readText } from "../support/folders.ts";
import { testWith } from "../support/programs.ts";
import { ledger, tempProject } from "../support/projects.ts";

const A = "clauses/a.md";
const files = {
  [A]: `# Bus {#bus}

A frame starts with a head of known bits,
goes on with a body (see :ref[tick])
and ends with a tail of zeros.

$$ x = 1 $$ {#e}

## Ticks {#ticks}

Each station counts the ticks that it hears.

::table[tick]
`,
  "definitions/a.ts": `import { layout, uint } from "draftwright";

export const tick = layout({
  id: "tick",
  title: "Tick format",
  fields: {
    count: uint(4, { name: "Count", text: "How many have passed." }),
    phase: uint(4, { name: "Phase", text: "Where the clock stands." }),
  },
});
`,
  "comments/ballot.yaml": ledger(
    { cid: 1, editedIn: "D2.0" },
    { cid: 2, status: "open", draft: "D1.0", page: 241, line: 2 },
    { cid: 3, status: "open", draft: "D1.0", clause: "1.1" },
  ),
};

const page = (printed: number, ...texts: string[]) => ({
  printed,
  lines: texts.map((text, index) => ({ number: index + 1, text })),
});
const pages = [
  page(239, "Contents", "1 Bus ........ 240", "1.1 Ticks ........ 241"),
  page(
    240,
    "1 Bus",
    "A frame starts with a head of known bits, goes on",
    "with a body (see Table 1-1 (Tick format)) and",
    "ends with a tail of zeros.",
    "(1-1)",
  ),
  page(
    241,
    "1.1 Ticks",
    "Each station counts the ticks that it hears.",
    "Table 1-1—Tick format",
    "Bit Subfield Number of bits Description",
    "B0–B3 Count 4 How many have passed.",
    "B4–B7 Phase 4 Where the clock stands.",
  ),
];

async function sealed() {
  const root = tempProject(files);
  await run(root, "seal D1.0");
  const project = openProject(root);
  const map = mapPages(createEdition(project, { draft: "D1.0" }), pages, "D1.0.pdf");
  applyPlan({ root, title: "map", changes: [recordChange(project, "releases/pages/D1.0.json", map)] });
  return root;
}

const located = async (root: string, cited: string) => (await run(root, `locate D1.0 ${cited}`)).stdout.trim();

test("each printed line leads to its source line", async () => {
  const root = await sealed();
  const expected = {
    "240.1": `${A}:1`,
    "240.2": `${A}:3`,
    "240.3": `${A}:4`,
    "240.04": `${A}:5`,
    "240.5": `${A}:7`,
    "240.60": `${A}:7`,
    241: `${A}:9`,
    P241L2: `${A}:11`,
    "241.6": "definitions/a.ts:8",
  };
  for (const [cited, place] of Object.entries(expected)) expect(await located(root, cited), cited).toBe(place);
});

test("it follows text that has moved to another file, been re-wrapped, changed and baked", async () => {
  const root = await sealed();
  const [head = "", rest = ""] = files[A].split("## Ticks");
  const moved = `## Ticks${rest}`
    .replace("## Ticks", ":::ins{cid=1}\nNew.\n:::\n\n## Ticks")
    .replace("hears", ":del[hears]{cid=1}:ins[sees]{cid=1}");
  edit(root, { [A]: head.replaceAll(/(?<=\w,?) (?=[a-z])/g, "\n"), "clauses/b.md": moved });
  expect(readText(root, A).split("\n")[Number((await located(root, "240.4")).split(":")[1]) - 1]).toBe("ends");
  expect(JSON.parse(await located(root, "241.2 --json"))).toEqual({
    file: "clauses/b.md",
    line: 7,
    clause: "ticks",
    exact: true,
  });
  await run(root, "bake D2.0");
  expect(JSON.parse(await located(root, "241.2 --json"))).toEqual({
    file: "clauses/b.md",
    line: 5,
    clause: "ticks",
    exact: false,
  });
  expect(await located(root, "241.5")).toBe("definitions/a.ts:7");
});

test("trace shows the place of a comment that has changed nothing, by its line or else its clause", async () => {
  const root = await sealed();
  expect((await run(root, "trace 2")).stdout).toContain(`${A}:11`);
  expect((await run(root, "trace 3")).stdout).toContain(`${A}:9`);
});

test("a page, a map or a PDF that is not the draft's is refused", async () => {
  const root = await sealed();
  expect(await refused(root, "locate D1.0 999.1")).toContain("pages 240 to 241");
  expect(await refused(root, "locate D2.0 240.1")).toContain("seal D2.0 --pdf");
  expect(await refused(root, "seal D1.0 --pdf none.pdf")).toContain("no such file");
  expect(() => mapPages(createEdition(openProject(root)), [page(1, "Minutes of the meeting")], "x.pdf")).toThrow(
    "Is it the PDF of that draft?",
  );
});

testWith("LibreOffice")("the PDF that build makes is mapped", async () => {
  const root = tempProject(files);
  await run(root, "build --draft D1.0 --format pdf --out ballot");
  await run(root, "seal D1.0 --pdf ballot/draft.pdf");
  const printed = await readPdfLines(readFileSync(`${root}/ballot/draft.pdf`));
  const cited = printed.flatMap(({ printed, lines }) =>
    lines.filter(({ text }) => text.startsWith("Each station")).map(({ number }) => `${printed}.${number}`),
  );
  expect(await located(root, cited.join())).toBe(`${A}:11`);
});
