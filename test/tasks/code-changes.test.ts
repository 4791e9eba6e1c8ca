import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

const project = tempProject({
  "clauses/a.md": "# Reports {#reports}\n\n:ins[New.]{cid=14}\n\n::table[status]\n",
  "comments/a.yaml": ledger({ cid: 14 }, { cid: 145 }),
  "definitions/status.ts": `import { cid, flag, layout, reserved, uint } from "draftwright";
export const status = layout({
  id: "status",
  title: "Status",
  fields: { station: uint(7), ...cid(145, { was: { spare: reserved(1) }, now: { doppler: flag({ name: "Doppler" }) } }) },
});`,
});

test("trace lists the built lines that cite a CID", async () => {
  const traced = async (cid: string) => JSON.parse((await cli(project, ["trace", cid, "--json"])).stdout).generated;
  expect(await traced("145")).toBeUndefined();
  await cli(project, ["build", "--format", "c"]);
  const lines = (await traced("145")).map(({ file, line }) =>
    readText(project, file)
      .split("\n")
      .slice(line - 1, line + 2)
      .join("\n"),
  );
  expect(lines).toContainEqual(expect.stringMatching(/\(#145\).*bool doppler;/s));
  expect(await traced("14")).toBeUndefined();
});

test("a redline shows a CID as a diff of the C header, and says so where that is empty", async () => {
  expect(await cli(project, ["redline", "--cids", "145", "--out", "145.diff"])).toMatchObject({
    status: 0,
    stderr: "",
  });
  const diff = readText(project, "145.diff");
  expect(diff).toMatch(/^\+ +bool doppler;/m);
  expect(diff).not.toMatch(/^[-+].*(station|D2\.0)/m);
  expect((await cli(project, ["redline", "--cids", "14", "--out", "14.diff"])).stderr).toContain("the same C header");
});
