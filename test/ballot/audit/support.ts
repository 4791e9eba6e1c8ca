import { cli } from "../../support/cli.ts";
import { tempFolder } from "../../support/folders.ts";
import { table, wordFile } from "../../support/word-fixture.ts";

/** Audits a file in a folder that is no project. */
export async function auditFile(name: string, content: string | Uint8Array) {
  const { status, stdout } = await cli(tempFolder({ [name]: content }), ["audit", name, "--json"]);
  const { findings } = JSON.parse(stdout);
  return { status, findings, brief: findings.map(({ severity, rule, cids }) => [severity, rule, ...cids].join(" ")) };
}

export const auditBlocks = (blocks: string[], parts = {}) => auditFile("in.docx", wordFile(blocks, parts));

/** A comment table whose rows are sound unless they say otherwise. */
export function comments(...rows: Record<string, string | number>[]) {
  const cells = rows.map(
    ({ cid, clause = "9.1", comment = `Comment ${cid}`, proposed = 'Write "two".', resolution = "Accepted" }) =>
      [cid, clause, comment, proposed, resolution].map(String),
  );
  return table([["CID", "Clause", "Comment", "Proposed Change", "Resolution"], ...cells]);
}
