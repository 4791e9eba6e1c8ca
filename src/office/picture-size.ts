import { lazyLibrary } from "../support/lazy.ts";

const imageSizes = lazyLibrary<typeof import("image-size")>("image-size");

/** By the usual ending of their files. */
const MEDIA_TYPES = {
  png: "image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  svg: "image/svg+xml",
  emf: "image/x-emf",
  wmf: "image/x-wmf",
  tiff: "image/tiff",
  bmp: "image/bmp",
};

export type PictureType = keyof typeof MEDIA_TYPES;

/** In CSS pixels. */
export interface PictureSize {
  readonly type: PictureType;
  readonly width: number;
  readonly height: number;
}

export const isPictureType = (type: string): type is PictureType => Object.hasOwn(MEDIA_TYPES, type);
export const mediaTypeOf = (type: PictureType): string => MEDIA_TYPES[type];

/** Those that a browser shows. */
export const WEB_TYPES: readonly string[] = ["svg", "png", "jpg", "gif"];

/** [MS-EMF] 2.2.9 has the frame in hundredths of a millimetre; [MS-WMF] 2.3.2.3 has it in units that it states. */
function metafileSize(bytes: Uint8Array): PictureSize | undefined {
  if (bytes.length < 44) return undefined;
  const view = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.readUInt32LE(0) === 1 && view.toString("latin1", 40, 44) === " EMF") {
    const side = (at: number): number =>
      Math.round((Math.abs(view.readInt32LE(at + 8) - view.readInt32LE(at)) * 96) / 2540);
    return { type: "emf", width: side(24), height: side(28) };
  }
  if (view.readUInt32LE(0) !== 0x9ac6cdd7) return undefined;
  const side = (at: number): number =>
    Math.round((Math.abs(view.readInt16LE(at + 4) - view.readInt16LE(at)) * 96) / view.readUInt16LE(14));
  return { type: "wmf", width: side(6), height: side(8) };
}

function bitmapSize(bytes: Uint8Array): PictureSize | undefined {
  try {
    const { type = "", width, height } = imageSizes().imageSize(bytes);
    return isPictureType(type) ? { type, width, height } : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for what is no picture that Word prints, or states no size. */
export function pictureSize(bytes: Uint8Array): PictureSize | undefined {
  const size = metafileSize(bytes) ?? bitmapSize(bytes);
  return size && size.width > 0 && size.height > 0 && Number.isFinite(size.width + size.height) ? size : undefined;
}

const SIGNATURES = { png: "\x89PNG", jpg: "\xFF\xD8\xFF", gif: "GIF8" } as const;

/** By its first bytes where they tell, which spares loading a library. */
export function pictureType(bytes: Uint8Array): PictureType | undefined {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("latin1");
  return (
    (["png", "jpg", "gif"] as const).find((type) => start.startsWith(SIGNATURES[type])) ?? pictureSize(bytes)?.type
  );
}

export const isWebPicture = (name: string): boolean => WEB_TYPES.some((type) => name.endsWith(`.${type}`));
