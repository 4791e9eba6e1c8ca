import { posix } from "node:path";
import { messageOf } from "../../document/findings.ts";
import type { Block, Image, Inline } from "../../document/nodes.ts";
import { MEGABYTE } from "../../document/size-limit.ts";
import type { SourceDrawing, SourceImage } from "../../document/source-nodes.ts";
import { WEB_TYPES } from "../../office/picture-size.ts";
import type { SourceFiles } from "../../project/source-files.ts";
import { sha256 } from "../../support/sha256.ts";
import { findPreview, imageFormat, labelledBox } from "../previews.ts";
import { report, type Scope, sourced } from "./scope.ts";

const IMAGE_LIMIT = 100 * MEGABYTE;

/** Git may change an SVG's line ends, which must not change the draft. */
const withPlainLineEnds = (type: string, bytes: Uint8Array): Uint8Array =>
  type === "svg" ? Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1") : bytes;

/** `name` begins the name of its asset. */
function addImage(name: string, path: string, bytes: Uint8Array, alt: string, scope: Scope): Image {
  const { assets } = scope.gathered;
  const { type, ...size } = imageFormat(bytes, path);
  const stem = name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 60);
  const content = withPlainLineEnds(type, bytes);
  const named = (ending: string): string => `${stem}-${sha256(content).slice(0, 8)}.${ending}`;
  const original = named(type);
  assets.set(original, content);
  if (WEB_TYPES.includes(type)) return { type: "image", asset: original, alt, ...size };
  const preview = findPreview(path, bytes, scope.edition.project.files) ?? {
    type: "svg",
    bytes: labelledBox(posix.basename(path), size),
  };
  const asset = named(preview.type);
  assets.set(asset, withPlainLineEnds(preview.type, preview.bytes));
  return { type: "image", asset, original, alt, ...size };
}

/** The file that an image in the file `from` names. Throws if there is none. */
export function findPicture(url: string, from: string, files: SourceFiles): { path: string; bytes: Uint8Array } {
  if (/^([a-z][a-z0-9+.-]*:|[\\/])/i.test(url))
    throw new Error("Keep it in the project, and give its path from this file.");
  const typed = posix.join(posix.dirname(from), url.replaceAll("\\", "/"));
  const read = (path: string): { path: string; bytes: Uint8Array } | undefined => {
    const bytes = files.read(path, IMAGE_LIMIT);
    return bytes && { path, bytes };
  };
  const found = read(typed) ?? read(typed.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent));
  if (!found) throw new Error(`There is no file ${typed}.`);
  return found;
}

export function expandImage({ url, alt, width, at }: SourceImage, scope: Scope): Inline {
  try {
    const { path, bytes } = findPicture(url, (scope.definedAt ?? at)?.file ?? "", scope.edition.project.files);
    const image = addImage(posix.parse(url).name, path, bytes, alt, scope);
    const scaled = width ? { ...image, width, height: Math.round((image.height * width) / image.width) } : image;
    return sourced(scaled, scope, at);
  } catch (thrown) {
    report(scope, "image", `The image "${url}" cannot be used. ${messageOf(thrown)}`, at, url);
    return { type: "text", value: `[${url}]` };
  }
}

export function expandDrawing({ name, svg, alt }: SourceDrawing, scope: Scope): Block {
  return { type: "paragraph", children: [addImage(name, name, Buffer.from(svg), alt, scope)] };
}
