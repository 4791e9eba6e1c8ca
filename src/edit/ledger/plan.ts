import type { Entry, EntryChange } from "../../project/ledger/comment.ts";
import type { ProjectComments } from "../../project/load-comments.ts";
import { addTo } from "../../support/collections.ts";
import type { FileChange } from "../plan.ts";
import { rewriteText } from "../text.ts";
import { appendEntries, setEntryKeys } from "./splice.ts";

type Ledgers = Pick<ProjectComments, "files" | "comments">;

const NAME_LENGTH = 60;

/** Names come from imported files, so they must be safe on every system and never a path. */
function ledgerPath(name: string, existing: readonly string[]): string {
  const safe = name
    .normalize("NFC")
    .replace(/[^\p{L}\p{N}._]+/gu, "-")
    .slice(0, NAME_LENGTH)
    .replace(/^[.-]+|[.-]+$/g, "");
  const path = `comments/${/^(|con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(safe) ? `ballot${safe && "-"}` : ""}${safe}.yaml`;
  return existing.find((file) => file.toLowerCase() === path.toLowerCase()) ?? path;
}

/** One ledger a ballot: that which has the draft's comments already, or one named after the draft, or else `name`. */
function ledgersFor({ files, comments }: Ledgers, entries: readonly Entry[], name: string): Map<string, Entry[]> {
  const byDraft = new Map<string | undefined, string>();
  for (const { draft, at } of comments.values())
    if (draft !== undefined && !byDraft.has(draft)) byDraft.set(draft, at.file);
  const existing = files.list("comments");
  const ledgers = new Map<string, Entry[]>();
  for (const entry of entries) {
    const file = byDraft.get(entry.draft) ?? ledgerPath(entry.draft ?? name, [...existing, ...ledgers.keys()]);
    byDraft.set(entry.draft, file);
    addTo(ledgers, file, entry);
  }
  return ledgers;
}

/** The changes to the ledgers that set keys of known comments and add new ones. */
export function ledgerChanges(
  project: Ledgers,
  changes: ReadonlyMap<string, EntryChange>,
  added: { readonly entries: readonly Entry[]; readonly name: string } = { entries: [], name: "" },
): FileChange[] {
  const changed = new Map<string, [string, EntryChange][]>();
  for (const { cid, at } of project.comments.values()) {
    const change = changes.get(cid);
    if (change) addTo(changed, at.file, [cid, change]);
  }
  const appended = ledgersFor(project, added.entries, added.name);
  return [...new Set([...changed.keys(), ...appended.keys()])].map((file) =>
    rewriteText(project.files, file, (text) => {
      const edited = changed.has(file) ? setEntryKeys(text, file, new Map(changed.get(file))) : text;
      return appendEntries(edited, appended.get(file) ?? [], file);
    }),
  );
}
