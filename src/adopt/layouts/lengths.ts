// The length of a layout, and the last field whose size it decides.
import { FILLER } from "../../office/docx/bits/cells.ts";
import type { WrittenField } from "../../office/docx/bits/model.ts";
import { blocksText } from "../../office/docx/text.ts";
import { slugWords } from "../outline/ids.ts";
import { isEntry } from "../outline/model.ts";
import { fieldsOf, type View, widthOf } from "./views.ts";

const MAY_BE_SHORTER = /\b(?:(?:minimum|maximum|variable) (?:length|size)|(?:up to|at most) \d+ (?:octets|bytes))/i;
const BY_FLAG = /\bpresen(?:ce|t) (?:indicat|flag|bit)|\bis not present\b/i;

export const namesLength = ({ name }: WrittenField): boolean => /\blength\b/i.test(name);

const clauseText = ({ clause }: View): string =>
  blocksText(clause.flatMap((part) => (isEntry(part) ? part.content : part)));

/** Whether its name says that a field counts the octets after it, and only those. */
export function countsTheRest(field: WrittenField, view: View): boolean {
  const fields = fieldsOf(view);
  const [at, isOnly] = [fields.indexOf(field), fields.filter(namesLength).length === 1];
  const [, before, after] = /^(?:length of (?:the )?(.+)|(.+) length)$/i.exec(field.name) ?? [];
  const subject = slugWords(before ?? after ?? "").join(" ");
  const isAligned = field.range?.first !== undefined && field.range.first % 8 === 0 && Number(widthOf(field)) % 8 === 0;
  if (view.first.rowBits !== 8 || !subject || !isOnly || !isAligned || field.optional) return false;
  const rest = fields.slice(at + 1).map(({ name }) => `${slugWords(name).join(" ")} `.startsWith(`${subject} `));
  return rest.includes(true) ? rest.length === 1 : at <= 1 && rest.length > 0 && / contents?$/.test(subject);
}

/** The octets of a last box that shows only the most that it may have, as the clause says or as its stars do. */
export function mostOctets(field: WrittenField, view: View): number | undefined {
  const fields = fieldsOf(view);
  const octets = Number(widthOf(field)) / 8;
  if (view.first.rowBits !== 8 || field !== fields.at(-1) || field.repeats || !Number.isInteger(octets) || octets < 2)
    return undefined;
  if (field.continued) return undefined;
  if (field.optional) return FILLER.test(field.name.replace(/^[01 ]+/, "")) ? octets : undefined;
  return fields.some(namesLength) && MAY_BE_SHORTER.test(clauseText(view)) ? octets : undefined;
}

/** Starred octets are read as the end that may be left off, which is wrong where flags say which of them are sent. */
export const hasFlaggedOctets = (view: View): boolean =>
  fieldsOf(view).some(({ optional }) => optional) && BY_FLAG.test(clauseText(view));
