import { isDeepStrictEqual } from "node:util";
import type { Node } from "oxc-parser";
import { refuse } from "../../document/findings.ts";
import { readConfig } from "../../project/config.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import type { Project } from "../../project/model.ts";
import { bare, childrenOf, objectOf, parseProgram, propertyOf } from "../../project/modules/syntax.ts";
import { pinpoint } from "../../project/pinpoint.ts";
import { SourceReader } from "../../project/reader.ts";
import { pastComma, startsLine } from "../markers/code/lists.ts";
import { type FileChange, plannedFiles } from "../plan.ts";
import { insertion, withAdditions } from "../record/additions.ts";
import { leadOf, lineEnd } from "../splices.ts";
import { rewriteText } from "../text.ts";

/** The last entry of a `drafts` list that is written out. */
function lastDraft(node: Node): Node | undefined {
  const drafts = propertyOf(objectOf(node), "drafts");
  const list = drafts && bare(drafts);
  if (list?.type === "ArrayExpression") return objectOf(list.elements.at(-1) ?? undefined);
  return childrenOf(node).map(lastDraft).find(Boolean);
}

function withDraft(text: string, name: string): string {
  const last = lastDraft(parseProgram(CONFIG_FILE, text));
  if (!last) return text;
  const entry = `{ name: ${JSON.stringify(name)} }`;
  if (!startsLine(text, last.start)) return withAdditions(text, [insertion(last.end, `, ${entry}`)]);
  const end = pastComma(text, last.end);
  const restOfLine = text.slice(end, lineEnd(text, end));
  const at = /^\s*\/\//.test(restOfLine) ? end + restOfLine.length : end;
  const [before, after] = end > last.end ? ["", ","] : [",", ""];
  return withAdditions(text, [
    insertion(last.end, before),
    insertion(at, `\n${leadOf(text, last.start)}${entry}${after}`),
  ]);
}

/** The new draft has no `numbers` of its own, and so inherits them. */
export function planNextDraft({ files, config }: Project, name: string): FileChange {
  const at = pinpoint(files, { file: CONFIG_FILE, line: 1 }, "drafts");
  if (name.trim() !== name || !/^\P{Cc}+$/u.test(name))
    refuse("draft-name", `${JSON.stringify(name)} is no name for a draft.`);
  const twin = config.drafts.find((draft) => draft.name.toLowerCase() === name.toLowerCase());
  if (twin) refuse("draft-name", `There is a draft ${twin.name} already. Name the one that comes next.`, at);
  const change = rewriteText(files, CONFIG_FILE, (text) => withDraft(text, name));
  const read = readConfig(new SourceReader(plannedFiles(files, [change])));
  if (isDeepStrictEqual(read, { ...config, drafts: [...config.drafts, { name }] })) return change;
  const message = `"drafts" is computed, so ${name} cannot be added to it. Write the list out, or run "seal" on the working draft and add ${name} by hand.`;
  return refuse("config", message, at);
}
