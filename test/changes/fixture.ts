import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import type { Files } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

export const IMPORTS = `import { bits, cid, codec, constant, example, flag, layout, reserved, rule, table, uint } from "draftwright";
import { z } from "zod";
`;

/** A project with these definitions and one clause. The CIDs 1 to 9 are approved, unless `entries` say otherwise. */
export function projectWith(
  definitions: string,
  text: string,
  entries: Record<string, unknown>[] = [],
  more: Files = {},
) {
  const approved = Array.from({ length: 9 }, (_, n) => ({ cid: n + 1 })).filter(
    ({ cid }) => !entries.some((entry) => entry.cid === cid),
  );
  return tempProject({
    "definitions/all.ts": IMPORTS + definitions,
    "clauses/1.md": `# General {#general}\n\n${text}\n`,
    "comments/ballot.yaml": ledger(...approved, ...entries),
    ...more,
  });
}

export const editionOf = (root: string, options = {}) => createEdition(openProject(root), options);

/** A layout `status` with these fields, on one line. */
export const layoutOf = (fields: string, more = "") =>
  `export const status = layout({ id: "status", title: "Status", fields: { ${fields} }, ${more} });\n`;

export const exampleOf = (input: string) =>
  `export const sample = example({ id: "sample", title: "Sample", of: status, input: { ${input} }, print: { lines: ["hex"] } });\n`;

/** CID 1 takes a reserved bit for Doppler; CID 2 widens Mode, which moves all after it. */
export const STATUS = `export const status = layout({
  id: "status",
  title: "Status",
  fields: {
    mode: uint(cid(2, { was: 2, now: 3 }), { name: "Mode", text: "The :del[old]{cid=3}:ins[new]{cid=3} mode." }),
    ...cid(1, { was: { spare: reserved(2) }, now: { spare: reserved(1), doppler: flag({ name: "Doppler" }) } }),
    level: uint(3, { name: "Level" }),
  },
});
${exampleOf("mode: 1, level: 5, ...cid(1, { now: { doppler: true } })")}`;

export const STATUS_TEXT = `It has :del[many]{cid=1}:ins[four]{cid=1} subfields.

## Format {#format}

It is :value[status.bits] bits long.

::table[status]

::figure[status]

# Examples {#examples}

::example[sample]`;
