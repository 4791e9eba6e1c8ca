import { posix } from "node:path";
import { keptText, REPORT_FILE, remarksByKind } from "../adopt/report.ts";
import { isError, placeText } from "../document/findings.ts";
import { counted } from "../support/counted.ts";
import type { Adopted } from "../tasks/adopt.ts";

/** Of each kind; the report has them all. */
const SHOWN = 5;

/** What `adopt` prints. A dry run leaves no report, so it lists everything. */
export function adoptedText(adopted: Adopted, folder: string, dryRun: boolean): string {
  const { counts, files, layouts, proposals, losses, remarks, findings } = adopted;
  const inFolder = (file: string): string => posix.join(folder.replaceAll("\\", "/"), file);
  const list = (
    title: string,
    entries: readonly { file: string; line: number; message: string }[],
    shown = SHOWN,
  ): string[] => {
    const lines = entries
      .slice(0, dryRun ? undefined : shown)
      .map(({ file, line, message }) => `  ${file && `${placeText({ file: inFolder(file), line })}: `}${message}`);
    const more = entries.length > lines.length ? [`  and ${entries.length - lines.length} more`] : [];
    return entries.length > 0 ? [`${title}: ${entries.length}`, ...lines, ...more] : [];
  };
  const made = Object.entries({
    "clause files": files.filter((path) => path.startsWith("clauses/")).length,
    ...counts,
    layouts: layouts.length,
  });
  const cids = proposals.map(({ cid }) => cid).join(",");
  return [
    `Draft ${adopted.draft}: ${made.map(([name, count]) => counted(count, name.slice(0, -1))).join(", ")}.`,
    keptText(adopted, adopted.remarks),
    ...list(
      "Paragraphs that lost words",
      losses.map((loss) => ({ ...loss, message: `"${loss.words.join(" ")}" of "${loss.paragraph}"` })),
    ),
    ...remarksByKind(remarks).flatMap((group) => list(group.title, group.remarks)),
    ...list("Errors to mend before it builds", findings.filter(isError), findings.length),
    ...(cids ? [`The tracked changes are proposals. See them with "draftwright build --with ${cids}".`] : []),
    dryRun
      ? "Nothing was written, as this was a dry run."
      : `The full report is ${inFolder(REPORT_FILE)}. Run "draftwright build" in ${folder}.`,
  ].join("\n");
}
