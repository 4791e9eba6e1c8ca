import { type Files, tempFolder } from "./folders.ts";

/** The text of a `draft.config.ts`; the working draft is D2.0 unless `drafts` is given. */
export function config(settings = {}) {
  const all = { title: "Widget bus", group: "TGw", drafts: [{ name: "D1.0" }, { name: "D2.0" }], ...settings };
  return `import { project } from "draftwright";\n\nexport default project(${JSON.stringify(all, null, 2)});\n`;
}

/** The text of a ledger. An entry is accepted, with a motion, unless it says otherwise. */
export function ledger(...entries: Record<string, unknown>[]) {
  const complete = entries.map((entry) => ({
    cid: entry.cid,
    comment: `Comment ${entry.cid}`,
    ...(entry.status ? {} : { status: "accepted", motion: 1 }),
    ...entry,
  }));
  const lines = complete.map((entry) =>
    Object.entries(entry).map(([key, value]) => `${key}: ${JSON.stringify(value)}`),
  );
  return lines.map((entry) => `- ${entry.join("\n  ")}\n`).join("");
}

export const tempProject = (files: Files) => tempFolder({ "draft.config.ts": config(), ...files });
