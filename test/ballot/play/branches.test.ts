// Two editors on real git branches, with the commands as they type them.
import { expect, test } from "vitest";
import { edit, findingsOf, repository, run } from "../../edit/support.ts";
import { definitions } from "../../support/editions.ts";
import { readText } from "../../support/folders.ts";
import { commit, git } from "../../support/git.ts";

const [A, CODE] = ["clauses/a.md", "definitions/a.ts"];
const SENTENCE = "A lamp answers within four slots.\n";
const LAST = "## Timing {#timing}\n\nEach slot lasts ten ticks.\n\n";
const FIELD = '    mode: uint(2, { name: "Mode" }),\n';
const files = {
  [A]: `# Bus {#bus}\n\n## Use {#use}\n\nA hub polls.\n${SENTENCE}It then waits.\nThe hub goes on.\nNothing else is sent.\n\n${LAST}## Format {#format}\n\n::table[head]\n`,
  [CODE]: definitions(
    `\nexport const head = layout({\n  id: "head",\n  title: "Head",\n  fields: {\n${FIELD}    level: uint(3, { name: "Level" }),\n  },\n});\n`,
  ),
};

test.each([
  ["a sentence", A, SENTENCE, "Nothing else", "four", "six", /goes on\. A lamp answers within six slots\. Nothing/],
  ["a subclause", A, LAST, "## Use", "ten", "twenty", /1\.1 Timing\n\nEach slot lasts twenty ticks\.\n\n.*1\.2 Use/],
  ["a field", CODE, FIELD, "  },\n});", "uint(2,", "uint(5,", /B0–B2 \| Level.*\n.*B3–B7 \| Mode/],
])(
  "one editor moves %s and another edits it, and both changes print",
  async (_name, file, moved, before, old, now, printed) => {
    const root = repository(files);
    await run(root, "seal D1.0");
    commit(root);
    git(root, "tag", "start");
    const edits = [files[file].replace(moved, "").replace(before, moved + before), files[file].replace(old, now)];
    for (const [index, text] of edits.entries()) {
      const cid = 2 * index + 1;
      git(root, "checkout", "-q", "-b", `editor-${cid}`, "start");
      edit(root, { [file]: text });
      for (const line of [`record ${cid}`, `motion ${cid} s${cid}`]) await run(root, line);
      commit(root);
    }
    git(root, "merge", "-q", "--no-edit", "editor-1");
    for (const line of ["roll D3.0", "bake D2.0", "build --format md --no-tags"]) await run(root, line);
    expect(readText(root, "generated/draft.md")).toMatch(printed);
    expect(readText(root, file)).not.toContain("cid=");
    expect(await findingsOf(root, "edit-without-cid")).toEqual([]);
  },
);
