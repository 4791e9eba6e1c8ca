import { cidsText } from "../../document/changes.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Marker } from "../../document/source-nodes.ts";
import { areRivals } from "../../project/rivals.ts";
import type { Matching } from "../match/matching.ts";
import type { PrintedUnit } from "../printed/units.ts";
import type { Item } from "../word/model.ts";
import type { Converter } from "./converter.ts";
import { cannotPlace } from "./placement.ts";
import type { Sources } from "./sources.ts";

/** What is known of the draft and the file before any edit is placed. */
export interface Survey {
  /** Of the file's old side. */
  readonly matching: Matching;
  readonly sources: Sources;
  /** Whether a difference from the draft means that the file misquotes it, unless an earlier edition explains it. */
  readonly quotes: boolean;
  /** Whether an earlier edition has these words. */
  wasPrinted(words: string): boolean;
}

/** What placing the edits of one change needs. */
export interface Placing extends Survey {
  readonly cids: Cids;
  readonly converter: Converter;
  /** The source of the sentences that the file deletes, by their words: it may insert them elsewhere. */
  readonly cutWords: Map<string, string>;
}

export function placeName(unit: PrintedUnit, { draft }: Matching): string {
  const number = draft.targets.get(unit.clause ?? "")?.number;
  const at = [...unit.parents, unit.node].findLast((node) => "at" in node && node.at);
  const line = at && "at" in at && at.at ? `${at.at.file}:${at.at.line}` : "";
  return number && line ? `${number} (${line})` : number || line || "the title page";
}

/** The draft's line or row for one of the file. */
export function placeOf(item: Item, { matching, wasPrinted }: Pick<Survey, "matching" | "wasPrinted">): PrintedUnit {
  const place = matching.places.get(item);
  if (place) return place;
  const places = matching.ambiguous.get(item)?.map((unit) => placeName(unit, matching));
  if (places) {
    const more = places.length > 3 ? ` and ${places.length - 3} more` : "";
    cannotPlace(
      `The passage matches ${places.length} places: ${places.slice(0, 3).join(", ")}${more}. Its heading would tell which.`,
    );
  }
  return cannotPlace(
    wasPrinted(item.text)
      ? "The draft has changed or lost this passage since the file was made."
      : "The draft has no such passage.",
  );
}

/** Refuses an edit of text that another proposal changes, but for a rival of the same comment. */
export function checkMeets(markers: Iterable<Marker>, { cids, matching }: Pick<Placing, "cids" | "matching">): void {
  const { isOn } = matching.draft.edition.selection;
  for (const marker of markers) {
    if (isOn(marker.cids) || marker.move !== undefined || areRivals(marker.cids, cids)) continue;
    const isOwn = marker.cids.some((cid) => cids.includes(cid));
    const advice = isOwn ? ` To replace that proposal, run "drop ${marker.cids.join()}" first.` : "";
    cannotPlace(
      `It meets the change that ${cidsText(marker.cids)} proposes at ${marker.at.file ? `${marker.at.file}:${marker.at.line}` : "this place"}.${advice}`,
    );
  }
}
