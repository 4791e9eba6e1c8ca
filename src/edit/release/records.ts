import { digestOf } from "../../edition/digest/hash.ts";
import type { Project } from "../../project/model.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import type { FileChange } from "../plan.ts";
import { rewriteText } from "../text.ts";

/** Names that Windows, or the bake record, has taken. */
const TAKEN = /^(bake|con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

export function sealFile({ releases, config }: Project, draft: string): string {
  const hasTwin = config.drafts.some(({ name }) => name !== draft && name.toLowerCase() === draft.toLowerCase());
  const isSafe = /^\w[\w.-]{0,60}$/.test(draft) && !TAKEN.test(draft) && !hasTwin;
  const name = isSafe
    ? draft
    : `${draft.replace(/\W+/g, "_").slice(0, 40)}-${Buffer.from(digestOf(draft, 4)).toString("hex")}`;
  return releases.sealed.get(draft)?.file ?? `releases/${name}.json`;
}

function entryPerLine(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).sort(([a], [b]) => naturalOrder(a, b));
  const lines = entries.map(
    ([key, item]) => `\n    ${Array.isArray(value) ? "" : `${JSON.stringify(key)}: `}${JSON.stringify(item)}`,
  );
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}${lines.join()}${lines.length > 0 ? "\n  " : ""}${close}`;
}

/** JSON with one entry a line, so that git shows and merges it well. Its format is 1 unless it says otherwise. */
export function recordChange({ files }: Project, file: string, record: object): FileChange {
  const parts = Object.entries({ format: 1, ...record }).map(([key, value]) => `\n  "${key}": ${entryPerLine(value)}`);
  return rewriteText(files, file, () => `{${parts.join()}\n}\n`);
}
