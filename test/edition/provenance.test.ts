import { describe, expect, test } from "vitest";
import { signature } from "../../src/diff/signature.ts";
import { walk } from "../../src/document/walk.ts";
import { compose, composeTraced } from "../../src/edition/compose.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import { definitions } from "../support/editions.ts";
import { ledger, tempProject } from "../support/projects.ts";

const FILES = {
  "comments/all.yaml": ledger({ cid: 1 }, { cid: 2, status: "open" }),
  "definitions/status.ts": definitions(`export const status = layout({
    id: "status", title: "Status field", order: "lsb-first",
    fields: { mode: uint(3, { name: "Mode", text: "The *current* mode." }) },
  });`),
  "clauses/1.md": `# General {#general}

It has :del[two]{cid=1}:ins[three]{cid=1} :ins[new ]{cid=2}modes in :value[status.bits] bits; see :ref[status].

NOTE—A note.

| A | B |
|---|---|
| 1 | 2 |

::table[status]
`,
};

function runs() {
  const edition = createEdition(openProject(tempProject(FILES)));
  const { document, provenance } = composeTraced(edition);
  const found = [];
  walk(document.children, (node) => {
    const { computed, markdown, embed, file } = provenance.get(node);
    if (node.type === "text") found.push({ text: node.value, computed, markdown, embed: embed?.id, file });
    if (node.type === "reference") found.push({ text: node.part, computed });
    return node.type !== "reference";
  });
  return { edition, document, found };
}

describe("provenance", () => {
  test("leaves the text as it is", () => {
    const { edition, document } = runs();
    expect(signature(document.children)).toBe(signature(compose(edition).document.children));
  });

  test("keeps each typed run apart, and names what computed the others", () => {
    expect(
      runs()
        .found.slice(1, 15)
        .map(({ text, computed }) => [text, computed ?? "typed"]),
    ).toEqual([
      ["It has ", "typed"],
      ["three", "typed"],
      [" ", "typed"],
      ["modes in ", "typed"],
      ["3", "value"],
      [" bits; see ", "typed"],
      ["number", "reference"],
      [" (", "reference"],
      ["title", "reference"],
      [")", "reference"],
      [".", "typed"],
      ["NOTE—", "label"],
      ["A note.", "typed"],
      ["A", "typed"],
    ]);
  });

  test("gives the string of a definition that a run was read from", () => {
    const { found } = runs();
    expect(found.find(({ text }) => text === "current")).toMatchObject({
      markdown: "The *current* mode.",
      embed: "status",
      file: "clauses/1.md",
    });
    expect(found.find(({ text }) => text === "B0–B2")).toMatchObject({ computed: "definition", embed: "status" });
  });
});
