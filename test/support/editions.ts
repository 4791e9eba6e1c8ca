import { taggedDraft } from "../../src/changes/tags/tagger.ts";
import { ieeeStyle } from "../../src/document/house-style.ts";
import { tagLabel } from "../../src/document/labels.ts";
import { walk } from "../../src/document/walk.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { loadProject } from "../../src/project/load.ts";
import { cli } from "./cli.ts";
import type { Files } from "./folders.ts";
import { tempProject } from "./projects.ts";

/** A definitions file with the whole authoring API imported, all on line 1. */
export const definitions = (body: string) =>
  `import { choice, cid, codec, constant, example, flag, layout, reserved, rule, table, uint } from "draftwright";\n${body}`;

/** The tagged text of an edition, a line for each paragraph, heading, caption and equation, and all findings. */
export function drafted(files: Files | string, options = {}) {
  const project = loadProject(typeof files === "string" ? files : tempProject(files));
  const draft = taggedDraft(createEdition(project, options));
  const lines: string[] = [];
  walk(draft.document.children, (node) => {
    if (node.type === "paragraph") lines.push("");
    if (node.type === "heading" || node.type === "math") lines.push(`${node.number} `.trimStart());
    if (node.type === "table" && node.caption) lines.push(`Table ${node.caption.number} `);
    if (node.type === "figure") lines.push(`Figure ${node.caption.number} `);
    if ("value" in node) lines[lines.length - 1] += node.value;
    if (node.type === "tag") lines[lines.length - 1] += tagLabel(node.cids, ieeeStyle);
    return node.type !== "figure";
  });
  return { lines, draft, findings: [...project.findings, ...draft.findings] };
}

/** `rule file:line` for each finding. */
export const places = (findings: readonly { rule: string; file: string; line: number }[]) =>
  findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`);

/** Builds the project where it can be built, then checks it. */
export async function checked(files: Files, ...flags: string[]) {
  const root = tempProject(files);
  await cli(root, ["build"]);
  const { status, stdout } = await cli(root, ["check", "--json", ...flags]);
  return { root, status, findings: JSON.parse(stdout).findings };
}
