// A browser shows no EMF, WMF or TIFF picture and no Word object, so each has a preview beside it in the sources.
import { posix } from "node:path";
import { readObjectFile } from "../office/docx/objects/file.ts";
import type { Size } from "../office/docx/objects/model.ts";
import { objectSize } from "../office/docx/objects/size.ts";
import { pictureSize, WEB_TYPES } from "../office/picture-size.ts";
import { isZip } from "../ooxml/zip.ts";
import type { SourceFiles } from "../project/source-files.ts";
import { sha256 } from "../support/sha256.ts";

/** For an object that states none. */
const INCH = { width: 96, height: 96 };

/** The type of an object file is `docx`. Throws if the file is neither that nor a picture. */
export function imageFormat(bytes: Uint8Array, name: string): Size & { type: string } {
  if (isZip(bytes)) {
    const { width, height } = objectSize(readObjectFile(bytes, name).element) ?? INCH;
    return { type: "docx", width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  }
  const size = pictureSize(bytes);
  if (!size)
    throw new Error("It is not a PNG, JPEG, GIF, SVG, EMF, WMF, TIFF or BMP picture with a size, nor a Word object.");
  return size;
}

/** Without its ending. It goes by the bytes alone, so a renamed picture keeps its preview and a changed one loses it. */
export function previewPath(picture: string, bytes: Uint8Array): string {
  return posix.join(posix.dirname(picture), "previews", sha256(bytes).slice(0, 12));
}

export function findPreview(
  picture: string,
  bytes: Uint8Array,
  files: Pick<SourceFiles, "read">,
): { type: string; bytes: Uint8Array } | undefined {
  const path = previewPath(picture, bytes);
  for (const type of WEB_TYPES) {
    const preview = files.read(`${path}.${type}`);
    if (preview) return { type, bytes: preview };
  }
  return undefined;
}

/** Stands in for a preview that has not been made. */
export function labelledBox(name: string, { width, height }: Size): Uint8Array {
  const lines = [
    name.replace(/[^\w.-]/g, "_"),
    "The Word file shows this picture.",
    "To see it here, run: draftwright previews",
  ];
  const size = Math.min(13, width / 22, height / 5);
  const text = lines.map(
    (line, index) => `<text x="50%" y="${(height / 2 + (index - 0.7) * size * 1.4).toFixed(1)}">${line}</text>`,
  );
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">` +
      `<rect width="100%" height="100%" fill="#f4f4f4" stroke="#777"/>` +
      `<g font-family="sans-serif" font-size="${size.toFixed(1)}" text-anchor="middle">${text.join("")}</g></svg>\n`,
  );
}
