import { expect, test } from "vitest";
import { unmark, unmarkDoubts } from "../../src/edit/unmark.ts";
import { loadProject } from "../../src/project/load.ts";
import { ledger, tempProject } from "../support/projects.ts";
import { edit, proposal, repository, run } from "./support.ts";

const [A, B] = ["clauses/a.md", "clauses/b.md"];
const blocks = (...parts: string[]) => `${parts.join("\n\n")}\n`;
const [BUS, TWO, END, MOVE] = ["# Bus {#bus}", "## Two {#two}", "# End {#end}", "::move[#two]{cid=1}"];
const [LINK, OTHER_LINK] = ["[l]: https://example.org/a", "[l]: https://example.org/b"];

/** The blocks of both files before and after. */
const cases: Record<string, string[][]> = {
  "a link's definition": [[BUS, TWO, "See [it][l].", LINK], [END, MOVE], [BUS], [END, TWO, "See [it][l].", LINK]],
  "a link whose label is taken": [
    [BUS, TWO, "See [it][l] or [L].", LINK],
    [END, "[l]", OTHER_LINK, MOVE],
    [BUS],
    [END, "[l]", OTHER_LINK, TWO, "See [it][l_2] or [L][l_2].", "[l_2]: https://example.org/a"],
  ],
  "a footnote whose label is taken": [
    [BUS, TWO, "Wait.[^1]", "[^1]: Long.", "Go."],
    [END, "Stop.[^1]", "[^1]: Now.", MOVE],
    [BUS],
    [END, "Stop.[^1]", "[^1]: Now.", TWO, "Wait.[^1_2]", "[^1_2]: Long.", "Go."],
  ],
  "a footnote of the text that stays": [
    [BUS, "Stay.[^n]", TWO, "Wait.", "[^n]: Here.", "Go."],
    [END, MOVE],
    [BUS, "Stay.[^n]", "[^n]: Here."],
    [END, TWO, "Wait.", "Go."],
  ],
};

test.each(Object.entries(cases))("baking a move to another file minds %s", (_name, [a, b, ...baked]) => {
  const files = { [A]: blocks(...a), [B]: blocks(...b), "comments/ballot.yaml": ledger(proposal(1)) };
  const project = loadProject(tempProject(files));
  const { changes } = unmark(project, { files: [B], verdict: () => true });
  expect(changes.map(({ after }) => Buffer.from(after).toString())).toEqual(baked.map((parts) => blocks(...parts)));
  expect(unmarkDoubts(project, changes, () => true, [])).toEqual([]);
});

test("record says so where it has to copy moved text, and not where it replaces text in its place", async () => {
  const [waits, sends] = ["A peer waits for two idle slots.", "The node sends a frame in each slot."];
  const root = repository({ [A]: blocks(BUS, `${waits}[^1]`, "[^1]: Long.", sends), [B]: blocks(END, "Stop.") });
  edit(root, { [A]: blocks(BUS, `${waits}[^1]`, "[^1]: Long.", `- ${sends}`) });
  expect((await run(root, "record 1 --dry-run")).stderr).not.toContain("copied-text");
  edit(root, { [A]: blocks(BUS, sends), [B]: blocks(END, "Stop.", `${waits}[^2]`, "[^2]: Long.") });
  expect((await run(root, "record 1")).stderr).toMatch(/a\.md:3.* warning.* inserted at clauses\/b\.md:5.*copied-text/);
});
