import type { WordDocument, WordRun } from "../../office/docx/model.ts";
import { paragraphsOf } from "../../office/docx/text.ts";
import { withoutContents } from "../outline/contents.ts";
import { joinContinued } from "../outline/continued.ts";
import { unwrapCaptions } from "../outline/unwrap.ts";

const shown = (run: WordRun): string =>
  run.format.hidden || run.type === "note" ? "" : run.type === "text" ? run.text : " ";

/** The text of each paragraph that Word shows, with its number, but for bullets, equations and what only repeats. */
export function wordLines({ body }: WordDocument): string[] {
  return Array.from(paragraphsOf(joinContinued(withoutContents(body).flatMap(unwrapCaptions))), ({ number, runs }) => {
    const label = number && number.format !== "bullet" ? `${number.label} ` : "";
    return label + runs.map(shown).join("");
  });
}
