import { expect, test } from "vitest";
import { edit, repository, run } from "../edit/support.ts";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";

const clause = (word) => ({ "clauses/a.md": `# One\n\nWait :ins[${word}]{cid=1}.\n` });

test.each(["submission s1 --out x.docx", "redline --cids 1 --out x.md", "comments export --out x.csv"])(
  "%s keeps a file that somebody else made or edited, and says where",
  async (line) => {
    const out = line.split(" ").at(-1);
    const root = repository({ ...clause("long"), [out]: "Theirs." });
    const keptText = async () => {
      const [, copy] = /is kept as (\S+)/.exec((await run(root, `--strict ${line}`)).stderr) ?? [];
      return copy && readText(root, copy);
    };
    expect(await keptText()).toBe("Theirs.");
    edit(root, clause("briefly"));
    await run(root, "comments set 1 assignee=Editor");
    expect(await keptText()).toBeUndefined();
    edit(root, { [out]: "Edited." });
    expect(await keptText()).toBe("Edited.");
    expect(readText(root, out)).not.toBe("Edited.");
  },
);

test("a stale file that was built on request names its format", async () => {
  const root = repository(clause("long"));
  await run(root, "build --format submissions");
  edit(root, clause("briefly"));
  await run(root, "build");
  expect((await cli(root, ["check"])).stdout).toMatch(/s1.docx.*Run "build --format submissions"/);
});
