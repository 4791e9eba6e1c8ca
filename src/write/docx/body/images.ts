import { posix } from "node:path";
import { errorAt, messageOf } from "../../../document/findings.ts";
import type { Image } from "../../../document/nodes.ts";
import { mediaTypeOf, type PictureType, pictureType } from "../../../office/picture-size.ts";
import { namespaces } from "../../../ooxml/namespaces.ts";
import { linkTo } from "../../../ooxml/package.ts";
import { memoize } from "../../../support/memoize.ts";
import { escapeXml } from "../escape.ts";
import { paths } from "../package/paths.ts";
import { svgToPng } from "../svg-to-png.ts";
import { twipsPerPixel } from "../text-width.ts";
import { objectRun } from "./objects.ts";
import { textRun } from "./runs.ts";
import type { Picture, RunScope, Writer } from "./writer.ts";

const emusPerTwip = 635;
/** Leaves room on the page for the caption. */
const tallestShare = 0.88;

function addPicture(bytes: Uint8Array, { asset, width, height }: Image, writer: Writer): Picture {
  const add = (type: PictureType, content: Uint8Array): string => {
    const name = `word/media/picture${writer.pictures.size + 1}.${type}`;
    writer.file.add(name, mediaTypeOf(type), content);
    return name;
  };
  const type = pictureType(bytes) ?? (/\.svg$/i.test(asset) ? "svg" : undefined);
  if (!type) throw new Error("it is no picture that Word prints");
  return type === "svg"
    ? { bitmap: add("png", svgToPng(bytes, width, height)), svg: add(type, bytes) }
    : { bitmap: add(type, bytes) };
}

function blipXml({ bitmap, svg }: Picture, into: string, { file }: Writer): string {
  const embed = (part: string): string => `r:embed="${file.relate(into, linkTo("image", part))}"`;
  if (!svg) return `<a:blip ${embed(bitmap)}/>`;
  const vector = `<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" ${embed(svg)}/>`;
  const extension = `<a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">${vector}</a:ext>`;
  return `<a:blip ${embed(bitmap)}><a:extLst>${extension}</a:extLst></a:blip>`;
}

function pictureRun(node: Image, picture: Picture, into: string, scope: RunScope, writer: Writer): string {
  const scale = Math.min(twipsPerPixel, scope.width / node.width, (writer.page.height * tallestShare) / node.height);
  const emus = (pixels: number): number => Math.max(1, Math.floor(pixels * scale)) * emusPerTwip;
  const size = `cx="${emus(node.width)}" cy="${emus(node.height)}"`;
  const names = `id="${writer.nextId()}" name="${escapeXml(node.original ?? node.asset)}" descr="${escapeXml(node.alt)}"`;
  return (
    `<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent ${size}/><wp:docPr ${names}/>` +
    `<a:graphic><a:graphicData uri="${namespaces.pic}"><pic:pic>` +
    `<pic:nvPicPr><pic:cNvPr id="0" name="${posix.basename(picture.bitmap)}"/><pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill>${blipXml(picture, into, writer)}<a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
  );
}

export function image(node: Image, scope: RunScope, writer: Writer): string {
  const name = node.original ?? node.asset;
  const into = scope.inFootnote ? paths.footnotes : paths.document;
  try {
    const bytes = writer.document.assets.get(name);
    if (!bytes) throw new Error("its file is missing");
    if (name.endsWith(".docx")) return objectRun(node, bytes, into, writer);
    const picture = memoize(writer.pictures, name, () => addPicture(bytes, node, writer));
    return pictureRun(node, picture, into, scope, writer);
  } catch (thrown) {
    const message = `The image ${name} cannot go into a Word file: ${messageOf(thrown).replace(/\.$/, "")}.`;
    writer.findings.push(errorAt("image", message, node.at ?? writer.at));
    return textRun(`[${node.alt || name}]`, scope, writer);
  }
}
