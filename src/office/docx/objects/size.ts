import { everyElement, rewriteTree, withAttributes } from "../../../ooxml/tree.ts";
import type { XmlElement } from "../../../ooxml/xml.ts";
import type { Size } from "./model.ts";

export const EMU_PER_PIXEL = 9525;
const PIXELS_PER: Readonly<Record<string, number>> = {
  pt: 96 / 72,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pc: 16,
  px: 1,
};

function cssPixels(length: string | undefined): number | undefined {
  const [, amount, unit = ""] = /^\s*(-?[\d.]+)([a-z]*)/.exec(length ?? "") ?? [];
  return amount === undefined ? undefined : Number(amount) * (PIXELS_PER[unit] ?? 1);
}

function ownSize({ name, attributes }: XmlElement): Size | undefined {
  if (name === "wp:extent")
    return { width: Number(attributes.cx) / EMU_PER_PIXEL, height: Number(attributes.cy) / EMU_PER_PIXEL };
  if (name === "v:line") {
    const [from, to] = [attributes.from, attributes.to].map((point) => point?.split(",").map(cssPixels));
    const along = (axis: number): number => Math.abs((to?.[axis] ?? 0) - (from?.[axis] ?? 0));
    return { width: along(0), height: along(1) };
  }
  const [width, height] = ["width", "height"].map((side) =>
    cssPixels(new RegExp(`(?:^|;)\\s*${side}:([^;]*)`).exec(attributes.style ?? "")?.[1]),
  );
  return width === undefined ? undefined : { width, height: height ?? 0 };
}

/** That of the outermost shape, if it states one. */
export function objectSize(element: XmlElement): Size | undefined {
  const size = everyElement(element).map(ownSize).find(Boolean);
  return size && Number.isFinite(size.width + size.height) ? size : undefined;
}

/** The object at another size. What is inside a VML group is measured without units, and so follows the group. */
export function scaledObject(element: XmlElement, factor: number): XmlElement {
  const outer = everyElement(element).find(({ name }) => name === "wp:extent")?.attributes;
  const scaled = (amount: string | undefined): number => Number(amount) * factor;
  return rewriteTree(element, (each) => {
    const { cx, cy, style } = each.attributes;
    if (cx && /^(wp:extent|a:ext)$/.test(each.name) && cx === outer?.cx) {
      return withAttributes(each, { cx: scaled(cx).toFixed(), cy: scaled(cy).toFixed() });
    }
    const sides = /(?<=(?:^|;)\s*(?:width|height):)[\d.]+(?=[a-z])/g;
    return style ? withAttributes(each, { style: style.replace(sides, (amount) => scaled(amount).toFixed(2)) }) : each;
  });
}
