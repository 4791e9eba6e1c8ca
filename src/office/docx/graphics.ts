import type { XmlElement } from "../../ooxml/xml.ts";
import type { RunContent, WordGraphic } from "./model.ts";
import { type Story, wrapped } from "./story.ts";

const EMU_PER_PIXEL = 9525;
/** A drawing no higher than this is a line across the page. */
const THICKEST_RULE = 3 * EMU_PER_PIXEL;
const PIXELS_PER: Readonly<Record<string, number>> = { pt: 96 / 72, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, px: 1 };

/** All that a drawing holds, but not what is inside its text boxes. */
function descendants(element: XmlElement): XmlElement[] {
  if (element.name === "w:txbxContent") return [element];
  const inside = element.name === "mc:AlternateContent" ? wrapped(element) : element.children;
  return [element, ...inside.flatMap(descendants)];
}

function widthOf(parts: readonly XmlElement[]): number | undefined {
  for (const { name, attributes } of parts) {
    if (name === "wp:extent") return Math.round(Number(attributes.cx) / EMU_PER_PIXEL) || undefined;
    const [, size, unit = ""] = /(?:^|;)\s*width:([\d.]+)(\w+)/.exec(attributes.style ?? "") ?? [];
    if (size) return Math.round(Number(size) * (PIXELS_PER[unit] ?? 0)) || undefined;
  }
  return undefined;
}

/** The pictures, objects and text boxes of a `w:drawing`, `w:pict` or `w:object`. */
export function readGraphics(element: XmlElement, story: Story): RunContent[] {
  const parts = descendants(element);
  const named = (...names: string[]): XmlElement[] => parts.filter((part) => names.includes(part.name));
  const related = (part: XmlElement | undefined): { target: string; external: boolean } | undefined => {
    const { "r:embed": embed, "r:id": id, "r:link": link, "r:dm": model } = part?.attributes ?? {};
    return story.relationships.get(embed ?? id ?? link ?? model ?? "");
  };
  const described = named("wp:docPr", "v:shape")[0]?.attributes;
  const images = named("a:blip", "v:imagedata").flatMap((image) => related(image) ?? []);
  const base = {
    type: "graphic",
    alt: described?.descr ?? described?.alt ?? "",
    width: images.length > 1 ? undefined : widthOf(parts),
  } as const;
  const pictures = images.map(
    ({ target, external }): WordGraphic => ({
      ...base,
      kind: "picture",
      ...(external ? { url: target } : { picture: target }),
    }),
  );
  const object = parts.find(({ name }) => /:(OLEObject|objectEmbed|chart|relIds)$/.test(name));
  if (object) {
    const { ProgID, "w:progId": progId } = object.attributes;
    const drawn = object.name.endsWith("chart") ? "chart" : object.name.endsWith("relIds") ? "diagram" : "object";
    const data = related(object);
    return [
      { ...base, ...pictures[0], kind: ProgID ?? progId ?? drawn, data: data?.external ? undefined : data?.target },
    ];
  }
  const boxes = named("w:txbxContent").map((box): RunContent => ({ type: "textBox", blocks: story.blocks(box) }));
  const isRule = parts.some(
    ({ name, attributes }) => attributes["o:hr"] || (name === "wp:extent" && Number(attributes.cy) <= THICKEST_RULE),
  );
  const isDrawn =
    pictures.length === 0 &&
    !isRule &&
    (boxes.length === 0 || parts.some(({ name }) => /:(wgp|wpc|group)$/.test(name)));
  return [...(isDrawn ? [{ ...base, kind: "shape" }] : pictures), ...boxes];
}
