import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

test("the README's definition gives the table, figure and bits that stand beside it", async () => {
  const readme = readText(".", "README.md").replaceAll("\r\n", "\n");
  const root = tempProject({
    "definitions/status.ts": /```ts.*\n([\s\S]*?)```/.exec(readme)[1],
    "clauses/a.md": "::table[status]\n\n::figure[status]\n\n::example[first]",
    "comments/a.yaml": ledger({ cid: 145 }),
  });
  await cli(root, ["build"]);
  const draft = readText(root, "generated/draft.md").replace(/ +/g, " ");
  const shown = readme
    .slice(readme.indexOf("<table>"), readme.indexOf("</table>"))
    .match(/^\| .*|(?<=`)[\da-f ]+(?=`)/gm);
  expect(shown).toHaveLength(9);
  for (const line of shown) expect(draft).toContain(line);
});
