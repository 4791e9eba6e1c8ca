import { footnotesXml } from "../body/footnotes.ts";
import type { Writer } from "../body/writer.ts";
import { declaration } from "../escape.ts";
import { namespaces } from "../namespaces.ts";
import { type Parts, paths } from "./parts.ts";
import { headingList } from "./styles.ts";

export const emptyNumbering = `${declaration}<w:numbering xmlns:w="${namespaces.w}"></w:numbering>`;

/** The schema wants all definitions before all instances, and a template may have both. */
function addLists(parts: Parts, { numbering }: Writer): void {
  const lists = numbering.definitions.join("") + numbering.instances.join("");
  const next = parts.text(paths.numbering).search(/<w:num[\s>]|<w:numIdMacAtCleanup/);
  if (next < 0) parts.append(paths.numbering, lists);
  else parts.edit(paths.numbering, (xml) => xml.slice(0, next) + lists + xml.slice(next));
}

/** So that a heading typed in Word is numbered like the others. */
function tieHeadingStyles(parts: Parts, { headingLists: { styleList } }: Writer): void {
  const placeholder = `{${headingList}-0}`;
  const tied = (numbering: string): string => (styleList ? numbering.replace(placeholder, String(styleList)) : "");
  parts.edit(paths.styles, (xml) =>
    xml.replace(/<w:numPr>.*?<\/w:numPr>/gs, (found) => (found.includes(placeholder) ? tied(found) : found)),
  );
}

function addPictures(parts: Parts, { pictures, footnotes }: Writer): void {
  const files = [...pictures.values()].flatMap((picture) => [picture?.bitmap ?? [], picture?.svg ?? []].flat());
  for (const { name, bytes } of files) parts.files.set(`word/media/${name}`, bytes);
  const relationships = files.map(({ id, name }) => ({ id, type: `${namespaces.r}/image`, target: `media/${name}` }));
  parts.relate(paths.document, relationships);
  if (footnotes.some((xml) => xml.includes("<w:drawing>"))) parts.relate(paths.footnotes, relationships);
}

/** Adds what writing the body has gathered. */
export function finishParts(parts: Parts, writer: Writer): void {
  addLists(parts, writer);
  tieHeadingStyles(parts, writer);
  addPictures(parts, writer);
  parts.files.set(paths.footnotes, footnotesXml(writer));
}
