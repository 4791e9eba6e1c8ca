import type { WordDocument, WordRun } from "../../../office/docx/model.ts";
import { paragraphsOf } from "../../../office/docx/text.ts";
import { withoutContents } from "../outline/contents.ts";

const shown = (run: WordRun): string =>
  run.format.hidden || run.type === "note" ? "" : run.type === "text" ? run.text : " ";

/** The text of each paragraph that Word shows, with its number, but for contents lists, bullets and equations. */
export function wordLines({ body }: WordDocument): string[] {
  return Array.from(paragraphsOf(withoutContents(body)), ({ number, runs }) => {
    const label = number && number.format !== "bullet" ? `${number.label} ` : "";
    return label + runs.map(shown).join("");
  });
}
