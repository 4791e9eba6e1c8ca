import type { Relationship } from "../../ooxml/relationships.ts";
import { everyElement, isRelationshipId } from "../../ooxml/tree.ts";
import { descendants, type XmlElement } from "../../ooxml/xml.ts";
import { sha256 } from "../../support/sha256.ts";
import type { RunContent, RunFormat, WordDocument, WordGraphic } from "./model.ts";
import { objectSize } from "./objects/size.ts";
import { settled } from "./settle.ts";
import { type Story, wrapped } from "./story.ts";

/** In CSS pixels. A shape in the line that is no higher than this is a line across the page. */
const THICKEST_RULE = 3;

/** All that a drawing shows, but not what is inside its text boxes. */
function shownElements(element: XmlElement): XmlElement[] {
  if (element.name === "w:txbxContent") return [element];
  const inside = element.name === "mc:AlternateContent" ? wrapped(element) : element.children;
  return [element, ...inside.flatMap(shownElements)];
}

const isSet = (value: string | undefined): boolean => value !== undefined && !/^(0f?|false)$/.test(value);

/** Whether it makes a picture look other than its file does. */
function altersPicture({ name, attributes }: XmlElement): boolean {
  if (name === "a:srcRect") return Object.values(attributes).some(isSet);
  if (name === "a:xfrm") return [attributes.rot, attributes.flipH, attributes.flipV].some(isSet);
  if (name === "v:imagedata")
    return Object.entries(attributes).some(([key, value]) => key.startsWith("crop") && isSet(value));
  return /rotation:|flip:/.test(attributes.style ?? "") || /^a:(grayscl|duotone|biLevel|clrChange)$/.test(name);
}

const isCaptionBox = (box: XmlElement): boolean =>
  everyElement(box).some(({ text, attributes }) => /^\s*SEQ\s/.test(attributes["w:instr"] ?? text));

function kindOf(elements: readonly XmlElement[], images: number, boxes: number): string {
  const object = elements.find(({ name }) => /:(OLEObject|objectEmbed|chart|relIds)$/.test(name));
  if (object?.name.endsWith("chart")) return "chart";
  if (object?.name.endsWith("relIds")) return "diagram";
  if (object) return object.attributes.ProgID ?? object.attributes["w:progId"] ?? "object";
  if (elements.some(({ name }) => /:(wgp|wpc|group)$/.test(name)) || images > 1) return "shape";
  return boxes > 0
    ? "text box"
    : images === 1 && !elements.some(({ name }) => name.endsWith(":wsp"))
      ? "picture"
      : "shape";
}

function isRule(elements: readonly XmlElement[], height: number | undefined): boolean {
  const floats = elements.some(
    ({ name, attributes }) => name === "wp:anchor" || /position:absolute/.test(attributes.style ?? ""),
  );
  return (
    elements.some(({ attributes }) => attributes["o:hr"]) ||
    (!floats && height !== undefined && height > 0 && height <= THICKEST_RULE)
  );
}

/** The picture or object of a `w:drawing`, `w:pict` or `w:object`, and after it the text of its boxes. */
export function readGraphics(element: XmlElement, format: RunFormat, story: Story): RunContent[] {
  for (const type of descendants(element, "v:shapetype")) story.source.shapeTypes.set(type.attributes.id ?? "", type);
  const elements = shownElements(element);
  const named = (...names: string[]): XmlElement[] => elements.filter(({ name }) => names.includes(name));
  const related = (some: readonly XmlElement[]): Relationship[] =>
    some.flatMap(({ attributes }) =>
      Object.keys(attributes)
        .filter(isRelationshipId)
        .flatMap((key) => story.relationships.get(attributes[key] ?? "") ?? []),
    );
  const own = (some: readonly XmlElement[]): string | undefined =>
    related(some).find(({ external }) => !external)?.target;
  const [images, boxes] = [named("a:blip", "v:imagedata"), named("w:txbxContent")];
  const size = objectSize(element);
  const kind = kindOf(elements, images.length, boxes.length);
  if (kind === "shape" && images.length + boxes.length === 0 && isRule(elements, size?.height)) return [];
  const described = named("wp:docPr", "v:shape")[0]?.attributes;
  const { choice } = story.revisions;
  const object = {
    element: choice === "keep" ? element : settled(element, choice),
    source: story.source,
    raised: format.raised ?? 0,
  };
  const graphic: WordGraphic = {
    type: "graphic",
    kind,
    alt: described?.descr ?? described?.alt ?? "",
    picture: own(images),
    data: own(elements.filter(({ name }) => /:(OLEObject|objectEmbed|chart|relIds)$/.test(name))),
    url: related(elements).find(({ external, type }) => external && type !== "hyperlink")?.target,
    width: size?.width || undefined,
    height: size?.height || undefined,
    altered: elements.some(altersPicture),
    object,
  };
  const texts = boxes.map((box) => ({ type: "textBox" as const, blocks: story.blocks(box) }));
  // Word groups a floating picture with the box that holds its caption.
  const isCaptioned =
    kind === "shape" &&
    images.length === 1 &&
    boxes.length === 1 &&
    boxes.every(isCaptionBox) &&
    named("wps:wsp").length <= 1;
  if (isCaptioned && !graphic.altered)
    return [{ ...graphic, kind: "picture", height: undefined }, ...texts.map((text) => ({ ...text, graphic }))];
  return kind === "text box" && texts.length === 1 ? texts.map((text) => ({ ...text, graphic })) : [graphic, ...texts];
}

/** Equal for two graphics that are one object, even if a program has encoded its preview anew. */
export function graphicIdentity({ kind, data, picture, url }: WordGraphic, part: WordDocument["part"]): string {
  const bytes = part(data ?? picture ?? "");
  return `${kind} ${bytes ? sha256(bytes) : (url ?? "")}`;
}
