import { drafted } from "../../support/editions.ts";
import { ledger, tempProject } from "../../support/projects.ts";
import { table, type WordParts, wordFile } from "../../support/word-fixture.ts";
import { takeBytes } from "../support.ts";

export const CLAUSES = `# Frames {#frames}

## Timing {#timing}

A station shall wait four slots before it sends. It then listens.

The hub shall answer within one slot.

### Retries {#retries}

A station shall try at most three times.

## Rates {#rates}

The station picks one of the rates.

:::table[Rate codes]{#rate-table}
| Code | Rate |
|---|---|
| 0 | Slow rate |
| 1 | Fast rate |
:::

# Security {#security}

No frame of this bus is encrypted.
`;

export const COMMENTS = { 2: "Four slots are too few.", 3: "A faster rate is missing.", 4: "Say who listens." };

export const project = (files = {}) =>
  tempProject({
    "comments/all.yaml": ledger(
      { cid: 1 },
      ...Object.entries(COMMENTS).map(([cid, comment]) => ({ cid: Number(cid), comment, status: "open" })),
    ),
    "clauses/1.md": CLAUSES,
    ...files,
  });

/** By CID. */
export const commentTable = (resolutions: Record<number, string>) =>
  table([
    ["CID", "Clause", "Comment", "Proposed Change", "Resolution"],
    ...Object.entries(resolutions).map(([cid, text]) => [
      cid,
      "1.1",
      COMMENTS[cid] ?? `Comment ${cid}`,
      "Mend it.",
      text,
    ]),
  ]);

export const takeBody = (root: string, body: string[], { parts = {} as WordParts, ...options } = {}) =>
  takeBytes(root, wordFile(body, parts), { name: "alice.docx", ...options });

export const linesWith = (root: string, ...cids: (string | number)[]) =>
  drafted(root, { with: cids })
    .lines.map((line) => line.replace(/ ?\(#[^()]*\)/g, "").trim())
    .filter(Boolean);
