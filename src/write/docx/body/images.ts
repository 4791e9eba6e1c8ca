import { posix } from "node:path";
import { errorAt, messageOf } from "../../../document/findings.ts";
import type { Image } from "../../../document/nodes.ts";
import { namespaces } from "../../../ooxml/namespaces.ts";
import { linkTo } from "../../../ooxml/package.ts";
import { escapeXml } from "../escape.ts";
import { paths } from "../package/paths.ts";
import { svgToPng } from "../svg-to-png.ts";
import { twipsPerPixel } from "../text-width.ts";
import { textRun } from "./runs.ts";
import type { Picture, RunScope, Writer } from "./writer.ts";

const signatures = { png: "\x89PNG", jpeg: "\xFF\xD8\xFF", gif: "GIF8" };
const emusPerTwip = 635;
/** Leaves room on the page for the caption. */
const tallestShare = 0.88;

function readPicture({ asset, width, height }: Image, writer: Writer): Picture {
  const bytes = writer.document.assets.get(asset);
  if (!bytes) throw new Error("its file is missing");
  const add = (extension: string, type: string, content: Uint8Array): string => {
    const name = `word/media/picture${writer.pictures.size + 1}.${extension}`;
    writer.file.add(name, `image/${type}`, content);
    return name;
  };
  const start = Buffer.from(bytes.subarray(0, 4)).toString("latin1");
  const [extension] = Object.entries(signatures).find(([, signature]) => start.startsWith(signature)) ?? [];
  if (extension) return { bitmap: add(extension, extension, bytes) };
  if (!/\.svg$/i.test(asset)) throw new Error("it is not a PNG, JPEG, GIF or SVG file");
  return { bitmap: add("png", "png", svgToPng(bytes, width, height)), svg: add("svg", "svg+xml", bytes) };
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

function blipXml({ bitmap, svg }: Picture, { inFootnote }: RunScope, { file }: Writer): string {
  const embed = (part: string): string =>
    `r:embed="${file.relate(inFootnote ? paths.footnotes : paths.document, linkTo("image", part))}"`;
  if (!svg) return `<a:blip ${embed(bitmap)}/>`;
  const vector = `<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" ${embed(svg)}/>`;
  const extension = `<a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">${vector}</a:ext>`;
  return `<a:blip ${embed(bitmap)}><a:extLst>${extension}</a:extLst></a:blip>`;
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
    `<pic:nvPicPr><pic:cNvPr id="0" name="${posix.basename(picture.bitmap)}"/><pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill>${blipXml(picture, scope, writer)}<a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
  );
}
