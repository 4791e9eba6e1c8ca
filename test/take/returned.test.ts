import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText, snapshot, writeFiles } from "../support/folders.ts";
import { ledger } from "../support/projects.ts";
import { WordEditor } from "../support/word-editor.ts";
import { p, wordFile } from "../support/word-fixture.ts";
import { builtDraft, CLAUSE, clauseText, HEADING, projectOf, roundTrip, takeBytes } from "./support.ts";

const TEXT = "The station has four users and two ports on each link.\n\nThe last paragraph stays as it is.";
const rewrite = (root: string, text: string) => writeFiles(root, { [CLAUSE]: `${HEADING}${text}\n` });
const opened = async (root: string, args: string[]) => {
  await cli(root, [...args, "--out", "out.docx"]);
  return new WordEditor(readFileSync(join(root, "out.docx")));
};

/** As a program saves it that drops the file's properties. */
function withoutId(bytes: Uint8Array) {
  const parts = unzipSync(bytes);
  const core = strFromU8(parts["docProps/core.xml"]).replace(/<dc:identifier>.*<\/dc:identifier>/, "");
  return zipSync({ ...parts, "docProps/core.xml": strToU8(core) });
}

describe("the CID of an edit", () => {
  test("comes from its author or its tag, and else each author gets an entry", async () => {
    const edit = (word) => {
      word.author = "CID 2";
      word.type("[-four-]{+six+}");
      word.author = "Contributor 1";
      word.type("[-two-]{+ten (#3)+}");
      word.type("[-last-]{+final+}");
    };
    const { source, root, placed } = await roundTrip(TEXT, edit, { cids: [] });
    expect(source).toContain(":del[four]:ins[six]{cid=2} users and :del[two]:ins[ten]{cid=3} ports");
    expect(placed.map(({ cids, line }) => `${cids} ${line}`)).toEqual(["2 3", "3 3", "ED-1 5"]);
    expect(readText(root, "comments/tracked-changes.yaml")).toContain("returned.docx by Contributor 1");
  });

  test.each([
    ["CID 1", /decided on CID 1/],
    ["CID 99", /No ledger has CID 99/],
  ])("%s takes none", async (author, reason) => {
    const { files, unplaced } = await roundTrip(
      TEXT,
      (word) => Object.assign(word, { author }).type("[-four-]{+six+}"),
      { cids: [] },
    );
    expect(files).toEqual([]);
    expect(unplaced).toEqual([
      { text: expect.stringContaining("[-four-]{+six+}"), reason: expect.stringMatching(reason) },
    ]);
  });

  test("a second contributor's is a rival", async () => {
    const root = projectOf(TEXT);
    const draft = await builtDraft(root);
    for (const [name, words] of [
      ["one.docx", "six"],
      ["two.docx", "ten"],
    ])
      takeBytes(root, new WordEditor(draft).type(`[-four-]{+${words}+}`).bytes(), { name, cids: [2] });
    expect(clauseText(root)).toMatch(/:ins\[ten\]\{cid=2@two\}.*:ins\[six\]\{cid=2\}/);
  });
});

describe("our own tracked changes and tags are not taken", () => {
  const proposed = TEXT.replace("four", ":del[four]:ins[many new]{cid=2}").replace(
    "two",
    ":del[two]:ins[three]{cid=1}",
  );
  const submission = { "submissions/users.md": "---\nnumber: 24/1\nrevision: 0\ntitle: Users\ncids: [2]\n---\n" };

  test.each([[["redline", "--cids", "1,2"]], [["submission", "users"]]])("%s", async (args) => {
    const root = projectOf(proposed, submission);
    const word = await opened(root, args);
    expect(takeBytes(root, word.bytes())).toMatchObject({ files: [], placed: [], unplaced: [] });
    const { unplaced } = takeBytes(root, word.type("many[- new-]").type("[-each-]{+every+}").bytes());
    expect(unplaced).toEqual([]);
    expect(clauseText(root)).toContain(":del[four]:ins[many]{cid=2} users");
    expect(clauseText(root)).toContain(":del[each]:ins[every]{cid=2}");
  });
});

describe("when the draft has moved on", () => {
  async function movedOn(edit: string, now: string) {
    const root = projectOf(TEXT, {
      "comments/all.yaml": ledger({ cid: 1 }, { cid: 2, status: "open" }, { cid: 3, status: "open" }),
    });
    const bytes = new WordEditor(await builtDraft(root)).type(edit).bytes();
    rewrite(root, now);
    return { ...takeBytes(root, bytes, { cids: [2] }), source: clauseText(root) };
  }

  test("edits of other words merge", async () => {
    const { source, unplaced } = await movedOn(
      "[-four-]{+six+}",
      `:::ins{cid=1}\nNew text.\n:::\n\n${TEXT.replace("two", ":del[two]:ins[ten]{cid=1}")}`,
    );
    expect(unplaced).toEqual([]);
    expect(source).toContain(":del[four]:ins[six]{cid=2} users and :del[two]:ins[ten]{cid=1}");
  });

  test.each([
    [1, /change that the draft has had.*has four users.*has ten users/],
    [3, /meets the change that CID 3 proposes at clauses\/1.md:3/],
  ])("an edit that meets CID %s is listed", async (cid, reason) => {
    const { files, unplaced } = await movedOn(
      "[-four-]{+six+}",
      TEXT.replace("four", `:del[four]:ins[ten]{cid=${cid}}`),
    );
    expect(files).toEqual([]);
    expect(unplaced.map((one) => one.reason)).toEqual([expect.stringMatching(reason)]);
  });

  test("an edit that it has had since is neither placed nor listed", async () => {
    const result = await movedOn("[-four-]{+six+}", TEXT.replace("four", ":del[four]:ins[six]{cid=1}"));
    expect(result).toMatchObject({ files: [], unplaced: [], present: [{ text: expect.stringContaining("six") }] });
  });

  test("a plain edit of the source is never undone", async () => {
    const { source, unplaced } = await movedOn("[-four-]{+six+}", TEXT.replace("last", "final"));
    expect(source).toMatch(/:ins\[six\].*The final paragraph/s);
    expect(unplaced[0].reason).toMatch(/not tracked, and the sources have been edited/);
  });
});

describe("untracked edits", () => {
  const untracked = async (root: string, edit) => {
    const word = Object.assign(new WordEditor(await builtDraft(root)), { tracking: false });
    edit(word);
    return word.bytes();
  };

  test("are taken from a file whose edition is certain, even after a motion", async () => {
    const root = projectOf(TEXT);
    const bytes = await untracked(root, (word) => word.type("[-four-]{+six+}").format("ports", "i").remove("The last"));
    rewrite(root, TEXT.replace("each", ":del[each]:ins[every]{cid=1}"));
    expect(takeBytes(root, bytes, { cids: [2] }).unplaced).toEqual([]);
    expect(clauseText(root)).toMatch(
      /:ins\[six\]\{cid=2\}.*:ins\[\*ports\*\]\{cid=2\}.*every\]\{cid=1\}.*:::del\{cid=2\}\nThe last/s,
    );
  });

  test("are listed otherwise, until --draft names the edition", async () => {
    const root = projectOf(TEXT);
    const bytes = withoutId(await untracked(root, (word) => word.type("[-four-]{+six+}")));
    expect(takeBytes(root, bytes, { cids: [2] })).toMatchObject({
      files: [],
      unplaced: [{ reason: expect.stringContaining("--draft D2.0") }],
    });
    expect(takeBytes(root, bytes, { cids: [2], draft: "D2.0" }).placed).toHaveLength(1);
  });

  test("that restore an earlier edition are listed", async () => {
    const root = projectOf(TEXT.replace("four", ":del[five]:ins[four]{cid=1}"));
    const bytes = await untracked(root, (word) => word.type("[-four-]{+five+}"));
    expect(takeBytes(root, bytes, { cids: [2] })).toMatchObject({
      files: [],
      unplaced: [{ reason: expect.stringContaining("restores") }],
    });
  });
});

describe("the command", () => {
  test("prints JSON, writes nothing in a dry run, and fails under --strict for what it lists", async () => {
    const root = projectOf(TEXT);
    const word = new WordEditor(await builtDraft(root)).type("[-four-]{+six+}").type("Widget [-bus-]{+ring+}");
    writeFileSync(join(root, "back.docx"), word.bytes());
    const before = snapshot(root);
    const dry = await cli(root, ["take", "back.docx", "--cid", "2", "--dry-run", "--json"]);
    expect(JSON.parse(dry.stdout)).toMatchObject({
      placed: [{ cids: ["2"], file: CLAUSE, line: 3 }],
      unplaced: [{ text: "Widget [-bus-]{+ring+}", reason: expect.stringContaining("draft.config.ts") }],
      comments: [],
    });
    expect([dry.status, snapshot(root)]).toEqual([0, before]);
    expect((await cli(root, ["take", "back.docx", "--cid", "2", "--strict"])).status).toBe(1);
  });

  test.each([
    ["a damaged file", wordFile(p("Text.")).slice(0, 300), /damaged|not a Word/],
    [
      "another document",
      wordFile([p("Minutes of the garden club."), p("The roses were pruned in March.")]),
      /another document/,
    ],
  ])("refuses %s", (_, bytes, message) => {
    expect(() => takeBytes(projectOf(TEXT), bytes)).toThrow(message);
  });
});
