import fc from "fast-check";
import { expect, test } from "vitest";
import { compareCids } from "../../src/changes/comparison.ts";
import { passagesOf } from "../../src/changes/passages/passages.ts";
import { redlineDocument } from "../../src/changes/redline/document.ts";
import { taggedDraft } from "../../src/changes/tags/tagger.ts";
import { compose } from "../../src/edition/compose.ts";
import { createEdition } from "../../src/edition/edition.ts";
import type { Edition } from "../../src/edition/model.ts";
import { openProject } from "../../src/project/load.ts";
import { writeDocx } from "../../src/write/docx/index.ts";
import { changesIn, settle } from "../diff/settle.ts";
import { outline, pandocText } from "../support/docx.ts";
import { tempFolder } from "../support/folders.ts";
import { testWith } from "../support/programs.ts";
import { randomCids, randomProject } from "../support/random-project.ts";

const numRuns = Number(process.env.RUNS ?? 1);
const compared = (files, cids) => compareCids(createEdition(openProject(tempFolder(files))), cids);

function drafts({ before, after }: { before: Edition; after: Edition }, tags: boolean) {
  const [old, now] = [before, after].map((edition) => (tags ? taggedDraft(edition) : compose(edition)));
  expect([...old.findings, ...now.findings]).toEqual([]);
  return {
    old: old.document,
    now: now.document,
    redline: redlineDocument(taggedDraft(before), taggedDraft(after), { tags }),
  };
}

/** Without the title page, which names the edition, and the contents list, which is the new edition's. */
async function wordFiles(documents) {
  const write = async (name) => (await writeDocx({ ...documents[name], kind: "submission", cover: [] })).bytes;
  return { old: await write("old"), now: await write("now"), redline: await write("redline") };
}

test("a redline is exact, with tags and without", () => {
  fc.assert(
    fc.property(randomProject, randomCids, fc.boolean(), (files, cids, tags) => {
      const { old, now, redline } = drafts(compared(files, cids), tags);
      expect(settle(redline.children, "reject")).toEqual(settle(old.children));
      expect(settle(redline.children, "accept")).toEqual(settle(now.children));
    }),
    { numRuns: 40 * numRuns },
  );
});

test("between two drafts, every tracked change names only CIDs that came in, and at least one", () => {
  fc.assert(
    fc.property(randomProject, (files) => {
      const project = openProject(tempFolder(files));
      const [before, after] = ["D1.0", "D2.0"].map((draft) => createEdition(project, { draft }));
      const changes = changesIn(drafts({ before, after }, false).redline.children, { cids: true });
      const cameIn = (cid) => project.comments.get(cid)?.motion && !project.comments.get(cid)?.editedIn;
      const shared = { 3: "4", 4: "3" };
      const wrong = changes.filter(
        (change) =>
          !change
            .split("@")
            .at(-1)
            .split(",")
            .every((cid) => cameIn(cid) || cameIn(shared[cid])),
      );
      expect(wrong).toEqual([]);
    }),
    { numRuns: 40 * numRuns },
  );
});

test("the passages of some CIDs hold all that their redline inserts and deletes, but for numbers", () => {
  const wordsOf = (changes: string[]) => new Set(changes.flatMap((change) => change.match(/[a-z]{3,}/g) ?? []));
  fc.assert(
    fc.property(randomProject, randomCids, (files, cids) => {
      const comparison = compared(files, cids);
      const { passages } = passagesOf(comparison);
      const whole = wordsOf(changesIn(drafts(comparison, false).redline.children));
      const shown = wordsOf(changesIn(passages.flatMap(({ blocks }) => blocks)));
      expect([...whole].filter((word) => !shown.has(word) && !["able", "igure"].includes(word))).toEqual([]);
    }),
    { numRuns: 25 * numRuns },
  );
});

test("the Word file of a redline is exact", async () => {
  await fc.assert(
    fc.asyncProperty(randomProject, randomCids, fc.boolean(), async (files, cids, tags) => {
      const { old, now, redline } = await wordFiles(drafts(compared(files, cids), tags));
      expect(outline(redline, "reject")).toEqual(outline(old));
      expect(outline(redline, "accept")).toEqual(outline(now));
    }),
    { numRuns: 15 * numRuns },
  );
});

testWith("pandoc")(
  "pandoc reads the old words when it rejects the changes, and the new when it accepts them",
  async () => {
    // It leaves the emptied rows of a table, and no number of a heading that Word counts.
    // It ignores the marks inside an equation, which the test above covers.
    const read = (docx, view) =>
      pandocText(docx, view, "html")
        .replace(/<math.*?<\/math>/gs, "")
        .replace(/(<h\d[^>]*>)[\d.]+/g, "$1")
        .replace(/<[^>]*>|\s/g, "");
    await fc.assert(
      fc.asyncProperty(randomProject, randomCids, fc.boolean(), async (files, cids, tags) => {
        const { old, now, redline } = await wordFiles(drafts(compared(files, cids), tags));
        expect(read(redline, "reject")).toBe(read(old, "accept"));
        expect(read(redline, "accept")).toBe(read(now, "accept"));
      }),
      { numRuns: 6 * numRuns },
    );
  },
);
