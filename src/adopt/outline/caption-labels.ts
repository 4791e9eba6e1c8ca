import { CONTINUED } from "../../office/docx/bits/cells.ts";
import type { WordParagraph } from "../../office/docx/model.ts";
import { allWords, hasStyle, isBlank, labelledRuns, lineText, runsFrom } from "../line.ts";
import type { Entry } from "./model.ts";
import { CAPTION_NUMBER } from "./numbers.ts";

const CAPTION = new RegExp(
  String.raw`^\s*(Table|TABLE|Tab\.|Figure|FIGURE|Fig\.)\s+(\d+–\d+(?=\s?[—:.\t])|${CAPTION_NUMBER})(?![\p{L}\d]|[-.]\d)(\s*(?:[—–:.]|-{1,3})\s*|\s+|$)`,
  "u",
);
const CAPTION_STYLE = /caption|^(table|fig|figure) ?title/;
const LONGEST_CAPTION = 300;

export type Caption = Entry & { readonly kind: "table" | "figure" };

/** Reads a paragraph as a caption, which has no content yet. "Table 3 lists the modes." is none. */
export function readCaption(paragraph: WordParagraph): Caption | undefined {
  const runs = labelledRuns(paragraph);
  const text = lineText(runs);
  const { bookmarks, revision } = paragraph;
  const base = { type: "entry" as const, id: "", content: [], bookmarks, revision, source: [paragraph] };
  const [whole, label, number = "", gap = ""] = CAPTION.exec(text) ?? [];
  if (!whole || !label) {
    const [, kind] = /^(table|image|figure) ?caption$/.exec(paragraph.style.names[0] ?? "") ?? [];
    return kind && !isBlank(paragraph)
      ? { ...base, kind: kind === "table" ? kind : "figure", number: "", title: runs }
      : undefined;
  }
  const rest = text.slice(whole.length);
  const isMarked =
    hasStyle(paragraph, CAPTION_STYLE) ||
    paragraph.number?.label.startsWith(label) ||
    runs.some(({ fields }) => fields.some(({ code }) => /^SEQ\b/.test(code)));
  const standsOut = paragraph.align === "center" || allWords(runs, (run) => run.format.bold);
  const isTitle = standsOut ? !/^[\p{Ll}(]/u.test(rest) : /^\p{Lu}.*[^.:]$/u.test(rest);
  const readsAsOne = /[^ \u00a0]/.test(gap) || rest.replace(CONTINUED, "") === "" || isTitle;
  if (!isMarked && !(readsAsOne && text.length <= LONGEST_CAPTION)) return undefined;
  const kind = /^t/i.test(label) ? "table" : "figure";
  return {
    ...base,
    kind,
    number,
    title: runsFrom(runs, whole.length),
    label,
    separator: gap.replace(/(?<=\S)\t$/, "").replace(/\s+/g, " "),
  };
}
