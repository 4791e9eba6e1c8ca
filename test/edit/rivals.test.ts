import { describe, expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { definitions, drafted } from "../support/editions.ts";
import { readText } from "../support/folders.ts";
import { commit } from "../support/git.ts";
import { config, ledger } from "../support/projects.ts";
import { edit, findingsOf, proposal, refused, repository, run, submission } from "./support.ts";

const CLAUSE = "clauses/a.md";
const CODE = "definitions/status.ts";
const clause = "# Status {#general}\n\nA station waits four slots.\n\n::table[status]\n\n::example[first]\n";
const status = definitions(`export const status = layout({ id: "status", title: "Status", fields: {
  level: uint(4, { name: "Level" }),
  spare: reserved(4),
} });
export const first = example({ id: "first", title: "First", of: status, input: { level: 1 } });
`);
const BOB = `---\nnumber: 26/0002\nrevision: 0\ntitle: Another way\ncids: [1]
resolutions:\n  1: { status: Revised, resolution: "Wait six slots, as in {submission}." }\n---\n`;

const replace = (root, file, old, now) => edit(root, { [file]: readText(root, file).replace(old, now) });
const sentence = (root, options = {}) => drafted(root, options).lines[1];
const json = async (root, line) => JSON.parse((await run(root, `${line} --json`)).stdout);
const messages = async (root) => (await findingsOf(root, "rival-proposal")).map(({ message }) => message);

async function allFindings(root) {
  await run(root, "build");
  return JSON.parse((await cli(root, ["check", "--json"])).stdout).findings.map(({ message }) => message);
}

/** Alice records first, under `alice`; Bob then changes the same word and the same field in another way. */
async function contested(alice = "1") {
  const root = repository({
    [CLAUSE]: clause,
    [CODE]: status,
    "comments/ballot.yaml": ledger(proposal(1), { cid: 2, status: "open" }, { cid: 3, status: "open" }),
    "submissions/s1.md": submission(3),
    "submissions/alice.md": submission(1),
    "submissions/Bob.md": BOB,
  });
  replace(root, CLAUSE, "four", "eight");
  replace(root, CODE, "uint(4", "uint(5");
  await run(root, `record ${alice}`);
  commit(root);
  replace(root, CLAUSE, "four", "six");
  replace(root, CODE, "was: 4", "was: 12");
  await run(root, "record 1@bob");
  commit(root);
  return root;
}

describe.each(["1", "1@alice"])("with the first proposal recorded as %s", (alice) => {
  test("each rival prints alone, in the draft and in its own submission, and they do not collide", async () => {
    const root = await contested(alice);
    expect(await allFindings(root)).toEqual([]);
    expect(sentence(root)).toBe("A station waits four slots.");
    expect(sentence(root, { with: ["1@alice"] })).toBe("A station waits eight(#1) slots.");
    expect(sentence(root, { with: ["1@Bob"] })).toBe("A station waits six(#1) slots.");
    const encoded = async (rival) => (await cli(root, ["encode", "status", "--with", rival], '{"level":1}')).stdout;
    expect(JSON.parse(await encoded("1@alice")).bits).toHaveLength(9);
    expect(JSON.parse(await encoded("1@bob")).bits).toHaveLength(16);
    expect(await refused(root, "build --with 1@alice,1@bob")).toContain("are rivals");

    await run(root, "submission alice --out alice.md");
    await run(root, "submission Bob --out bob.md");
    expect(readText(root, "alice.md")).toMatch(/As shown\.[\s\S]*eight/);
    expect(readText(root, "alice.md")).not.toMatch(/six|@/);
    expect(readText(root, "bob.md")).toMatch(/Revised.*Wait six slots, as in 26\/0002r0[\s\S]*four.*six/);
    expect(readText(root, "bob.md")).not.toMatch(/eight|@/);

    await run(root, "redline --cids 1@bob --against 1@alice --out rivals.md");
    expect(readText(root, "rivals.md")).toMatch(/<del>eight.*<ins>six/);
    expect(readText(root, "rivals.md")).not.toContain("four");
  });

  test("a motion picks one; the loser is named, still builds, and can be dropped", async () => {
    const root = await contested(alice);
    await run(root, "submission alice --out before.md");
    expect((await run(root, "motion 7 Bob")).stderr).toContain("It was: As shown.");
    expect(readText(root, "comments/ballot.yaml")).toMatch(/status: "?revised[\s\S]*six slots[\s\S]*picked: "?Bob/);
    expect(sentence(root)).toBe("A station waits six(#1) slots.");
    expect(sentence(root, { with: ["1@alice"] })).toBe("A station waits eight(#1) slots.");
    expect(sentence(root, { without: [1] })).toBe("A station waits four slots.");
    expect(await allFindings(root)).toEqual([
      `The proposal ${alice} is out, as the group picked 1@bob. "drop ${alice}" removes it.`,
    ]);
    await run(root, "submission alice --out after.md");
    const changes = (file) => readText(root, file).split("Changes to D2.0")[1];
    expect(changes("after.md")).toBe(changes("before.md"));

    expect(await json(root, "trace 1")).toMatchObject({
      cid: "1@bob",
      on: true,
      rival: { standing: "picked", submission: "Bob" },
      rivals: [{ cid: alice, on: false, definitions: ["status"], rival: { standing: "lost", submission: "alice" } }],
    });
    expect((await json(root, "trace status.level")).changes.map(({ cid }) => cid)).toEqual([alice, "1@bob"]);
    expect(readText(root, "generated/trace.md")).toContain("proposed by alice, and lost in motion 7");
    expect((await json(root, "impact 1")).cids).toEqual(["1@bob"]);

    expect(await refused(root, "drop 1@bob")).toContain("approved by motion 7");
    await run(root, "drop 1@alice");
    expect(readText(root, CLAUSE) + readText(root, CODE)).not.toMatch(/eight|now: 5/);
    expect(await allFindings(root)).toEqual([]);
    replace(root, CLAUSE, "six", "seven");
    expect(await findingsOf(root, "edited-after-motion")).toHaveLength(1);
  });

  test.each([
    ["alice", "eight", 5],
    ["Bob", "six", 12],
  ])("bake keeps the text of %s, and removes the loser's", async (winner, word, width) => {
    const root = await contested(alice);
    await run(root, `motion 7 ${winner}`);
    await run(root, "roll D3.0");
    await run(root, "bake D2.0");
    expect(readText(root, CLAUSE)).toBe(clause.replace("four", word));
    expect(readText(root, CODE)).toContain(`level: uint(${width}, {`);
    expect(await allFindings(root)).toEqual([]);
    expect(await json(root, "trace 1")).toMatchObject({ cid: "1", baked: true, definitions: ["status"] });
  });
});

test("a later motion can pick the other rival, and the same motion cannot", async () => {
  const root = await contested();
  await run(root, "motion 7 Bob");
  expect(await refused(root, "motion 7 alice")).toContain("Give the number of a new motion");
  await run(root, "motion 8 alice");
  expect(sentence(root)).toBe("A station waits eight(#1) slots.");
  expect(await messages(root)).toEqual([expect.stringContaining('"drop 1@bob"')]);
});

test("nothing is picked by accident", async () => {
  const root = await contested("1@alice");
  expect(await refused(root, "impact 1")).toContain("Name one: 1@alice or 1@bob.");
  expect(await refused(root, "record 1")).toContain("Name one (1@alice, 1@bob)");
  expect(await refused(root, "record 1@bub")).toContain('no submissions/bub.md. Did you mean "bob"?');
  expect(await refused(root, "record 2@bob")).toContain('"cids" must list 2');
  edit(root, { "submissions/chair.md": submission(1) });
  expect(await refused(root, "motion 7 chair")).toContain("none is of the submission chair");

  await run(root, "comments set 1 motion=7");
  expect(sentence(root)).toBe("A station waits four slots.");
  expect(await messages(root)).toEqual([expect.stringContaining("none of its proposals (1@alice, 1@bob) is picked")]);
  await run(root, "comments set 1 picked=alice");
  expect(sentence(root)).toBe("A station waits eight(#1) slots.");
});

test("a submission that rejects the comment beats every rival", async () => {
  const root = await contested("1@alice");
  edit(root, { "submissions/carol.md": BOB.replace("Revised", "rejected") });
  await run(root, "motion 7 carol");
  expect(sentence(root)).toBe("A station waits four slots.");
  expect(await messages(root)).toHaveLength(2);
  await run(root, "drop 1@alice,1@bob");
  expect(readText(root, CLAUSE)).toBe(clause);
});

test("check names a rival that cannot print, has no submission, or collides with another CID", async () => {
  const root = await contested();
  const check = (text) => {
    edit(root, { [CLAUSE]: `${clause}\n${text}\n` });
    return messages(root);
  };
  expect(await check(":ins[Wait :ins[long]{cid=1@bob}.]{cid=1}")).toEqual([expect.stringContaining("can never print")]);
  expect(await check(":ins[Wait.]{cid=1@dave}")).toEqual([expect.stringContaining("no submissions/dave.md")]);
  expect(await check(":ins[Wait.]{cid=1@alice}")).toEqual([expect.stringContaining("marked 1 are in no submission")]);

  const heading = (cid) => `:::ins{cid=${cid}}\n# Timing {#timing}\n:::\n`;
  await check(`${heading(1)}\n${heading("1@bob")}`);
  expect(await findingsOf(root, "collision")).toEqual([]);
  await check(`${heading(2)}\n${heading("1@bob")}`);
  expect((await findingsOf(root, "collision")).map(({ cids }) => cids.toSorted())).toEqual([["1@bob", "2"]]);
});

test("the CID's page shows the winner, then the loser", async () => {
  const root = await contested("1@alice");
  await run(root, "motion 7 Bob");
  await run(root, "build --format html");
  expect(readText(root, "generated/site/cid/1.html")).toMatch(
    /Proposal 1@bob.*six.*Proposal 1@alice.*lost in motion 7.*eight/s,
  );
});

test("a rival may be a move, under a named change", async () => {
  const root = await contested("1@alice");
  const moves = `${clause.replace("slots.", "slots.\n\nIt then sends.")}\n::move[It then sends]{cid=@late}\n`;
  edit(root, { "draft.config.ts": config({ changes: { late: ["1@bob"] } }), [CLAUSE]: moves });
  expect(drafted(root, { with: ["1@alice"] }).lines[2]).toBe("It then sends.");
  await run(root, "motion 7 Bob");
  expect(drafted(root).lines.at(-1)).toBe("It then sends.(#1)");
});
