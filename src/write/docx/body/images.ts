import { errorAt, messageOf } from "../../../document/findings.ts";
import type { Image } from "../../../document/nodes.ts";
import { escapeXml } from "../escape.ts";
import { namespaces } from "../namespaces.ts";
import { svgToPng } from "../svg-to-png.ts";
import { twipsPerPixel } from "../text-width.ts";
import { textRun } from "./runs.ts";
import type { RunScope, Writer } from "./writer.ts";

export interface MediaFile {
  /** Of the relationship. */
  id: string;
  name: string;
  bytes: Uint8Array;
}

export interface Picture {
  bitmap: MediaFile;
  svg?: MediaFile;
}

const signatures = { png: "\x89PNG", jpeg: "\xFF\xD8\xFF", gif: "GIF8" };
const emusPerTwip = 635;
/** Leaves room on the page for the caption. */
const tallestShare = 0.88;

function readPicture({ asset, width, height }: Image, writer: Writer): Picture {
  const bytes = writer.document.assets.get(asset);
  if (!bytes) throw new Error("its file is missing");
  const file = (extension: string, content: Uint8Array): MediaFile => {
    const name = `picture${writer.pictures.size + 1}`;
    return { id: `${name}${extension}`, name: `${name}.${extension}`, bytes: content };
  };
  const start = Buffer.from(bytes.subarray(0, 4)).toString("latin1");
  const [extension] = Object.entries(signatures).find(([, signature]) => start.startsWith(signature)) ?? [];
  if (extension) return { bitmap: file(extension, bytes) };
  if (!/\.svg$/i.test(asset)) throw new Error("it is not a PNG, JPEG, GIF or SVG file");
  return { bitmap: file("png", svgToPng(bytes, width, height)), svg: file("svg", bytes) };
}

function pictureOf(node: Image, writer: Writer): Picture | undefined {
  if (writer.pictures.has(node.asset)) return writer.pictures.get(node.asset);
  let picture: Picture | undefined;
  try {
    picture = readPicture(node, writer);
  } catch (thrown) {
    const message = `The image ${node.asset} cannot go into a Word file: ${messageOf(thrown)}.`;
    writer.findings.push(errorAt("image", message, node.at ?? writer.at));
  }
  writer.pictures.set(node.asset, picture);
  return picture;
}

function blipXml({ bitmap, svg }: Picture): string {
  if (!svg) return `<a:blip r:embed="${bitmap.id}"/>`;
  const vector = `<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="${svg.id}"/>`;
  const extension = `<a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">${vector}</a:ext>`;
  return `<a:blip r:embed="${bitmap.id}"><a:extLst>${extension}</a:extLst></a:blip>`;
}

export function image(node: Image, scope: RunScope, writer: Writer): string {
  const picture = pictureOf(node, writer);
  if (!picture) return textRun(`[${node.alt || node.asset}]`, scope, writer);
  const scale = Math.min(twipsPerPixel, scope.width / node.width, (writer.page.height * tallestShare) / node.height);
  const emus = (pixels: number): number => Math.max(1, Math.floor(pixels * scale)) * emusPerTwip;
  const size = `cx="${emus(node.width)}" cy="${emus(node.height)}"`;
  const names = `id="${writer.nextId()}" name="${escapeXml(node.asset)}" descr="${escapeXml(node.alt)}"`;
  return (
    `<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent ${size}/><wp:docPr ${names}/>` +
    `<a:graphic><a:graphicData uri="${namespaces.pic}"><pic:pic>` +
    `<pic:nvPicPr><pic:cNvPr id="0" name="${picture.bitmap.name}"/><pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill>${blipXml(picture)}<a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
  );
}
