import { expect, test } from "vitest";
import { edit, findingsOf, proposal, refused, repository, run, submission } from "../edit/support.ts";
import { definitions } from "../support/editions.ts";
import { readText, snapshot } from "../support/folders.ts";
import { commit } from "../support/git.ts";
import { config, ledger, tempProject } from "../support/projects.ts";

const [A, CODE, LEDGER, CONFIG] = ["clauses/a.md", "definitions/a.ts", "comments/ballot.yaml", "draft.config.ts"];
const clause = (text: string) => `# Bus {#bus}\n\n${text}\n`;
const BURIED = clause("Stays. :del[It has :del[four]:ins[six]{cid=2}.]{cid=1}");
const sample = (width: string) =>
  definitions(`export const head = layout({ id: "head", title: "Head", fields: { a: uint(${width}) } });
export const sample = example({ id: "sample", title: "Sample", of: head, input: { a: 1 }, expect: { bits: "1000" } });`);

/** The command must name the rule, and leave every file as it is. */
async function expectRefusal(root: string, line: string, rule: string) {
  const before = snapshot(root);
  expect(await refused(root, line)).toContain(`[${rule}]`);
  expect(snapshot(root)).toEqual(before);
}

const proposing = (files) =>
  tempProject({
    [LEDGER]: ledger(proposal(1), proposal(2), proposal(3)),
    ...Object.fromEntries([1, 2, 3].map((cid) => [`submissions/s${cid}.md`, submission(cid)])),
    ...files,
  });

test("a motion on a CID that collides is refused, and one on another CID is not", async () => {
  const root = proposing({ [A]: `${BURIED}\nMore:ins[ text]{cid=3}.\n` });
  for (const line of ["motion 1 s1", "motion 1 s2"]) await expectRefusal(root, line, "collision");
  await run(root, "motion 1 s3");
});

test.each([
  ["broken-reference", { [A]: clause("See:ins[ :ref[nowhere]]{cid=1}.") }],
  ["empty-change", { [A]: clause("It has :del[four]:ins[four]{cid=1}.") }],
  [
    "rejected-change",
    {
      [A]: clause("It has:ins[ four]{cid=1}."),
      [LEDGER]: ledger({ cid: 1, status: "rejected" }, proposal(2), proposal(3)),
    },
  ],
])("a motion is refused for %s", (rule, files) => expectRefusal(proposing(files), "motion 1 s1", rule));

test("the motion that mends an error is not refused for it", async () => {
  const root = proposing({ [A]: clause("It:ins[ has:ins[ six]{cid=1}]{cid=2}.") });
  for (const line of ["motion 1 s1", "motion 2 s2", "roll D3.0"]) await run(root, line);
});

test("a motion warns of the errors that it brings about, and they stop the release", async () => {
  const root = proposing({ [A]: BURIED, [LEDGER]: ledger(proposal(1), { cid: 2 }, proposal(3)) });
  expect((await run(root, "motion 1 s1")).stderr).toMatch(/warning: .*CID 2 does not print.*\[lost-change\]/);
  await expectRefusal(root, "roll D3.0", "lost-change");
});

test.each([
  ["published-value", { [A]: clause("::example[sample]"), [CODE]: sample("cid(1, { was: 4, now: 5 })") }, [{ cid: 1 }]],
  ["depends-on", { [A]: clause("It:ins[ has:ins[ six]{cid=1}]{cid=2}.") }, [{ cid: 1 }, proposal(2)]],
  ["rejected-change", { [A]: clause("It has:ins[ six]{cid=1}.") }, [{ cid: 1, status: "rejected", motion: 1 }]],
  ["no-change", { [A]: clause("Text.") }, [{ cid: 1 }]],
  ["lost-change", { [A]: BURIED }, [{ cid: 1 }, { cid: 2 }]],
])("roll and seal refuse %s, even by force, until it is waived", async (rule, files, entries) => {
  const root = tempProject({ ...files, [LEDGER]: ledger(...entries) });
  for (const line of ["roll D3.0", "seal D2.0", "seal D2.0 --force"]) await expectRefusal(root, line, rule);
  edit(root, { [CONFIG]: config({ waivers: [{ rule, reason: "Known." }] }) });
  await run(root, "roll D3.0");
});

test("errors of later changes do not stop the seal of an older draft, and colliding proposals no release", async () => {
  const wider = { [A]: `${BURIED}\n::example[sample]\n`, [CODE]: sample("cid(1, { was: 4, now: 5 })") };
  await run(tempProject({ ...wider, [LEDGER]: ledger({ cid: 1 }, { cid: 2 }) }), "seal D1.0");
  await run(proposing({ [A]: BURIED }), "roll D3.0");
  await expectRefusal(
    tempProject({ [A]: clause("::example[sample]"), [CODE]: sample("5") }),
    "seal D1.0",
    "published-value",
  );
});

test("bake refuses to erase a lost change, or to bake an edited one", async () => {
  const released = ledger({ cid: 1, editedIn: "D1.0" }, { cid: 2, editedIn: "D1.0" });
  await expectRefusal(tempProject({ [A]: BURIED, [LEDGER]: released }), "bake D1.0", "lost-change");
  const root = proposing({ [A]: clause("It has:ins[ six]{cid=1}.") });
  for (const line of ["motion 1 s1", "roll D3.0"]) await run(root, line);
  edit(root, { [A]: readText(root, A).replace("six", "ten") });
  await expectRefusal(root, "bake D2.0", "edited-after-motion");
});

test("with no seal yet, roll refuses an edit until it is recorded or committed", async () => {
  const root = repository({ [A]: clause("It has four slots.") });
  edit(root, { [A]: clause("It has six slots.") });
  expect(await refused(root, "roll D3.0")).toMatch(/a\.md:3: error: .*\[unrecorded-edit\]/);
  expect((await run(root, "seal D1.0 --dry-run")).stderr).toContain("[unrecorded-edit]");
  await run(root, "record 1");
  await run(root, "roll D3.0 --dry-run");
  edit(root, { [A]: readText(root, A).replace("slots", "ticks") });
  await expectRefusal(root, "roll D3.0", "unrecorded-edit");
  commit(root);
  await run(root, "roll D3.0");
  expect(await findingsOf(root, "edit-without-cid")).toEqual([]);
});

test("a motion repeats the warning that two proposals take the same bits, as its vote ends that warning", async () => {
  const fields = "...cid(1, { now: { a: uint(1) } }), ...cid(2, { now: { b: uint(1) } }), c: uint(4)";
  const root = proposing({
    [A]: clause("::table[head]"),
    [CODE]: definitions(`export const head = layout({ id: "head", title: "Head", fields: { ${fields} } });`),
  });
  expect((await run(root, "motion 1 s1")).stderr).toMatch(/warning: .* on the same bits .*\[collision\]/);
});

test("a fault of the working draft is not reported again for each submission", async () => {
  const root = proposing({ [A]: clause("It has:ins[ four]{cid=1}."), [CODE]: sample("-1") });
  expect(await findingsOf(root, "definition")).toHaveLength(1);
});
