// Which of the template's styles stands for which of ours.

import type { HouseStyle } from "../../../define/house-style.ts";
import { styleSpelling } from "../../../document/style-classes.ts";
import { lookOfStyle } from "../../../office/docx/blocks.ts";
import { readLists } from "../../../office/docx/numbering.ts";
import { Styles } from "../../../office/docx/styles.ts";
import { lineOf } from "../../../office/docx/table-look.ts";
import { child, type XmlElement } from "../../../ooxml/xml.ts";
import { elementXml } from "../../../ooxml/xml-write.ts";
import { memoize } from "../../../support/memoize.ts";
import { didYouMean } from "../../../support/suggest.ts";
import { escapeXml } from "../escape.ts";
import {
  isSlotName,
  type StyleKey,
  type StyleSheet,
  styleKeys,
  styleNames,
  type TemplateStyle,
} from "../style-names.ts";
import { refuseTemplate } from "./refusals.ts";

/** By `styleSpelling`. By name and not by id, since Word in another language has other ids. */
function stylesByName(styles: Styles, numbering: XmlElement | undefined): Map<string, TemplateStyle> {
  const story = { styles, lists: readLists(numbering) };
  const entries = styles.all().map(({ id, name, type }) => {
    const { indent = 0, hanging = 0, outline } = lookOfStyle(id, story);
    const isNumbered = Number(styles.paragraph(id).settings.listId) > 0;
    const table = styles.tableProperties(id);
    const place = ["w:jc", "w:tblInd"]
      .flatMap((name) => table.flatMap((each) => child(each, name) ?? []).slice(-1))
      .map(elementXml)
      .join("");
    const line = table.map((each) => lineOf(child(each, "w:tblBorders"))).findLast(Boolean);
    return [
      styleSpelling(name),
      { id: escapeXml(id), name, type, indent, hanging, outline, isNumbered, line, place },
    ] as const;
  });
  return new Map(entries.reverse());
}

function chosenStyles(
  choices: HouseStyle["styles"],
  byName: ReadonlyMap<string, TemplateStyle>,
): Map<string, TemplateStyle> {
  const names = Array.from(byName.values(), ({ name }) => name);
  const entries = Object.entries(choices).map(([slot, name = ""]) => {
    const advice = (typed: string, known: readonly string[]): string =>
      didYouMean(typed, known).replace(/^ (.*)\?$/, " ($1?)");
    if (!isSlotName(slot))
      refuseTemplate(
        `"styles" in the config has "${slot}", which is no kind of text${advice(slot, Object.values(styleNames))}`,
      );
    const style =
      byName.get(styleSpelling(name)) ??
      refuseTemplate(`it has no style "${name}", which the config names for "${slot}"${advice(name, names)}`);
    return [styleSpelling(slot), style] as const;
  });
  return new Map(entries);
}

/** In a template that `isComplete`, every style keeps its own indents. */
export function readStyleSheet(
  root: XmlElement | undefined,
  numbering: XmlElement | undefined,
  house: HouseStyle,
  isComplete: boolean,
): StyleSheet {
  const styles = new Styles(root);
  const byName = stylesByName(styles, numbering);
  const chosen = chosenStyles(house.styles, byName);
  const given = (slot: string): TemplateStyle | undefined =>
    chosen.get(styleSpelling(slot)) ?? byName.get(styleSpelling(slot));
  const free = (id: string): string => (styles.has(id) ? free(`${id}0`) : id);
  const ofKey = new Map(styleKeys.map((key) => [key, given(styleNames[key])]));
  const ids = new Map(styleKeys.map((key) => [key, ofKey.get(key)?.id || free(key)]));
  // Where the template lacks these two, ours are based on its caption.
  const isCaption = (key: StyleKey): boolean => key === "TableCaption" || key === "FigureCaption";
  const slots = new Map<string, TemplateStyle | undefined>();
  return {
    isComplete,
    id: (key) => ids.get(key) ?? key,
    has: (key) => ofKey.get(key) !== undefined,
    isNumbered: (key) => (ofKey.get(key) ?? (isCaption(key) ? ofKey.get("Caption") : undefined))?.isNumbered ?? false,
    named: (name) => byName.get(styleSpelling(name)),
    forSlot: (slot) => memoize(slots, slot, () => (isComplete ? given(slot) : chosen.get(styleSpelling(slot)))),
  };
}
