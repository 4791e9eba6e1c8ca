import type { HouseStyle } from "../../../define/house-style.ts";
import { SECTION_ORDER } from "../../../office/docx/sections.ts";

export interface PageSetup {
  /** The room inside the margins, in twips. */
  width: number;
  height: number;
  /** The size of the paper. */
  paper: { readonly width: number; readonly height: number };
  /** The children of `w:sectPr` by name. */
  elements: Readonly<Record<string, string>>;
}

const pageSizes = { letter: { width: 12240, height: 15840 }, a4: { width: 11906, height: 16838 } };
const pageMargin = 1440;

export function housePageSetup({ page }: HouseStyle): PageSetup {
  const { width, height } = pageSizes[page.size];
  const margins = ["top", "right", "bottom", "left"].map((side) => `w:${side}="${pageMargin}"`).join(" ");
  return {
    width: width - 2 * pageMargin,
    height: height - 2 * pageMargin,
    paper: { width, height },
    elements: {
      "w:pgSz": `<w:pgSz w:w="${width}" w:h="${height}"/>`,
      "w:pgMar": `<w:pgMar ${margins} w:header="720" w:footer="720" w:gutter="0"/>`,
      "w:lnNumType": '<w:lnNumType w:countBy="1" w:distance="360" w:restart="newPage"/>',
    },
  };
}

/** A section that `follows` another has no first page of its own, and its page numbers go on. */
export function sectionXml({ elements }: PageSetup, kind: { lineNumbers?: boolean; follows?: boolean }): string {
  const omitted = [...(kind.lineNumbers ? [] : ["w:lnNumType"]), ...(kind.follows ? ["w:titlePg", "w:type"] : [])];
  const content = SECTION_ORDER.map((name) => {
    const xml = omitted.includes(name) ? "" : (elements[name] ?? "");
    return name === "w:pgNumType" && kind.follows ? xml.replace(/\sw:start="[^"]*"/, "") : xml;
  });
  return `<w:sectPr>${content.join("")}</w:sectPr>`;
}

export function firstPageNumber({ elements }: PageSetup): number {
  return Number(/\sw:start=["'](\d+)/.exec(elements["w:pgNumType"] ?? "")?.[1] ?? 1);
}

/** The same paper and margins, turned if need be. */
export function turned(setup: PageSetup, to: "landscape" | "portrait"): PageSetup {
  const { width, height } = setup.paper;
  if (width > height === (to === "landscape")) return setup;
  return {
    width: setup.width + height - width,
    height: setup.height + width - height,
    paper: { width: height, height: width },
    elements: {
      ...setup.elements,
      "w:pgSz": `<w:pgSz w:w="${Math.round(height)}" w:h="${Math.round(width)}" w:orient="${to}"/>`,
    },
  };
}
