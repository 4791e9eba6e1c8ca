import type { HouseStyle } from "../../../define/house-style.ts";

export interface PageSetup {
  /** The room inside the margins, in twips. */
  width: number;
  height: number;
  /** The children of `w:sectPr` by name. */
  elements: Readonly<Record<string, string>>;
}

const pageSizes = { letter: { width: 12240, height: 15840 }, a4: { width: 11906, height: 16838 } };
const pageMargin = 1440;

/** In the order that the schema demands. */
const order = [
  ...["w:headerReference", "w:footerReference", "w:pgSz", "w:pgMar", "w:paperSrc", "w:pgBorders", "w:lnNumType"],
  ...["w:pgNumType", "w:cols", "w:vAlign", "w:titlePg", "w:textDirection", "w:bidi", "w:rtlGutter", "w:docGrid"],
];

export function housePageSetup({ page }: HouseStyle): PageSetup {
  const { width, height } = pageSizes[page.size];
  const margins = ["top", "right", "bottom", "left"].map((side) => `w:${side}="${pageMargin}"`).join(" ");
  return {
    width: width - 2 * pageMargin,
    height: height - 2 * pageMargin,
    elements: {
      "w:pgSz": `<w:pgSz w:w="${width}" w:h="${height}"/>`,
      "w:pgMar": `<w:pgMar ${margins} w:header="720" w:footer="720" w:gutter="0"/>`,
      "w:lnNumType": '<w:lnNumType w:countBy="1" w:distance="360" w:restart="newPage"/>',
    },
  };
}

/** A section that `follows` another has no first page of its own, and its page numbers go on. */
export function sectionXml({ elements }: PageSetup, kind: { lineNumbers?: boolean; follows?: boolean }): string {
  const omitted = [...(kind.lineNumbers ? [] : ["w:lnNumType"]), ...(kind.follows ? ["w:titlePg"] : [])];
  const content = order.map((name) => {
    const xml = omitted.includes(name) ? "" : (elements[name] ?? "");
    return name === "w:pgNumType" && kind.follows ? xml.replace(/\sw:start="[^"]*"/, "") : xml;
  });
  return `<w:sectPr>${content.join("")}</w:sectPr>`;
}

export function firstPageNumber({ elements }: PageSetup): number {
  return Number(/\sw:start=["'](\d+)/.exec(elements["w:pgNumType"] ?? "")?.[1] ?? 1);
}
