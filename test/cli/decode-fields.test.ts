import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { tempProject } from "../support/projects.ts";

test("decode --fields places every field, and a bad frame does not stop the next", async () => {
  const root = tempProject({
    "clauses/a.md": "# A",
    "definitions/a.ts": `import { layout, length, list, text } from "draftwright";
const word = layout({ id: "word", title: "Word", fields: { length: length(8), letters: text() } });
export const words = layout({ id: "words", title: "Words", fields: { all: list(word) } });`,
  });
  const { status, stdout } = await cli(
    root,
    ["decode", "words", "--fields"],
    '{"hex": "05 61"}\n{"hex": "01 61 02 62 63"}',
  );
  const [bad, good] = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect([status, bad]).toEqual([
    1,
    { error: "At octet 0: all.0.length announces 5 octets, but the input has 1 octet left." },
  ]);
  expect(good.values).toEqual({ all: [{ letters: "a" }, { letters: "bc" }] });
  expect(good.fields.map(({ start, width, field, path, value }) => [start, width, field, path, value])).toEqual([
    [0, 8, "all.length", "all.0.length", 1],
    [8, 8, "all.letters", "all.0.letters", "a"],
    [16, 8, "all.length", "all.1.length", 2],
    [24, 16, "all.letters", "all.1.letters", "bc"],
  ]);
});
