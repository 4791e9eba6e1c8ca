import { posix } from "node:path";
import { messageOf } from "../../document/findings.ts";
import type { Block, Image, Inline } from "../../document/nodes.ts";
import { MEGABYTE } from "../../document/size-limit.ts";
import type { SourceDrawing, SourceImage } from "../../document/source-nodes.ts";
import { lazyLibrary } from "../../support/lazy.ts";
import { sha256 } from "../../support/sha256.ts";
import { report, type Scope, sourced } from "./scope.ts";

const imageSizes = lazyLibrary<typeof import("image-size")>("image-size");

const IMAGE_LIMIT = 100 * MEGABYTE;
const PRINTABLE_TYPES = ["png", "jpg", "gif", "svg"];

/** Undefined for what is no picture that every writer can print. */
export function pictureSize(bytes: Uint8Array): { type: string; width: number; height: number } | undefined {
  try {
    const { type = "", width, height } = imageSizes().imageSize(bytes);
    return PRINTABLE_TYPES.includes(type) && width > 0 && height > 0 ? { type, width, height } : undefined;
  } catch {
    return undefined;
  }
}

function addImage(name: string, bytes: Uint8Array, alt: string, scope: Scope): Image {
  const size = pictureSize(bytes);
  if (!size) throw new Error("It is not a PNG, JPEG, GIF or SVG picture with a size.");
  const { type, width, height } = size;
  const stem = name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 60);
  // Git may change an SVG's line ends, which must not change the draft.
  const content =
    type === "svg" ? Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1") : bytes;
  const asset = `${stem}-${sha256(content).slice(0, 8)}.${type}`;
  scope.gathered.assets.set(asset, content);
  return { type: "image", asset, alt, width, height };
}

function readImage(url: string, from: string, scope: Scope): Uint8Array {
  if (/^([a-z][a-z0-9+.-]*:|[\\/])/i.test(url))
    throw new Error("Keep it in the project, and give its path from this file.");
  const path = posix.join(posix.dirname(from), url.replaceAll("\\", "/"));
  const read = (name: string): Uint8Array | undefined => scope.edition.project.files.read(name, IMAGE_LIMIT);
  const bytes = read(path) ?? read(path.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent));
  if (!bytes) throw new Error(`There is no file ${path}.`);
  return bytes;
}

export function expandImage({ url, alt, width, at }: SourceImage, scope: Scope): Inline {
  try {
    const image = addImage(
      posix.parse(url).name,
      readImage(url, (scope.definedAt ?? at)?.file ?? "", scope),
      alt,
      scope,
    );
    const scaled = width ? { ...image, width, height: Math.round((image.height * width) / image.width) } : image;
    return sourced(scaled, scope, at);
  } catch (thrown) {
    report(scope, "image", `The image "${url}" cannot be used. ${messageOf(thrown)}`, at, url);
    return { type: "text", value: `[${url}]` };
  }
}

export function expandDrawing({ name, svg, alt }: SourceDrawing, scope: Scope): Block {
  return { type: "paragraph", children: [addImage(name, Buffer.from(svg), alt, scope)] };
}
