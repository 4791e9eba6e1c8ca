import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { config, ledger, tempProject } from "../support/projects.ts";

const projectOf = (text: string) =>
  tempProject({
    "draft.config.ts": config({ formats: ["md", "html"] }),
    "clauses/a.md": `# A {#a}\n\n:ins[New.]{cid=1}\n\n${text}\n`,
    "comments/a.yaml": ledger({ cid: 1 }),
  });

test("ratios and ranges print as they were typed", async () => {
  const typed = "Ratio 1:3, B0:B10, [17:258].";
  const root = projectOf(typed);
  expect(await cli(root, ["build"])).toMatchObject({ status: 0, stderr: "" });
  expect(readText(root, "generated/site/draft/a.html")).toContain(typed);
  expect(readText(root, "generated/draft.md").replace(/\\([[\]])/g, "$1")).toContain(typed);
});

test.each(["build", "check", "redline --cids 1 --out a.html"])(
  "%s warns of each formula that a web page cannot typeset",
  async (command) => {
    const root = projectOf("Sound $x_1$ and broken $\\nosuch{x}$.\n\n$$ \\frac{1 $$");
    const { stdout, stderr } = await cli(root, command.split(" "));
    const warned = (stdout + stderr).matchAll(/a\.md:(\d+)(?::\d+)?: warning: This LaTeX cannot be typeset/g);
    expect(Array.from(warned, ([, line]) => line)).toEqual(["5", "7"]);
  },
);
