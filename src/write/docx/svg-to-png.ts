import { createRequire } from "node:module";
import { lazyLibrary } from "../../support/lazy.ts";

const loadResvg = lazyLibrary<typeof import("@resvg/resvg-js")>("@resvg/resvg-js");

const faces = [
  "DejaVuSansCondensed",
  "DejaVuSansCondensed-Bold",
  "DejaVuSansCondensed-Oblique",
  "DejaVuSansCondensed-BoldOblique",
];

const fontFile = (name: string): string => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

const pixelsPerCssPixel = 2;
const mostPixels = 2400;

/** With the package's own fonts alone, so that the pixels are the same on every machine. */
export function svgToPng(svg: Uint8Array, width: number, height: number): Uint8Array {
  const side = Math.max(1, Math.round(Math.min(mostPixels, Math.max(width, height) * pixelsPerCssPixel)));
  const family = "DejaVu Sans";
  const { Resvg } = loadResvg();
  const picture = new Resvg(Buffer.from(svg), {
    fitTo: { mode: width >= height ? "width" : "height", value: side },
    logLevel: "off",
    font: {
      loadSystemFonts: false,
      fontFiles: faces.map(fontFile),
      defaultFontFamily: family,
      sansSerifFamily: family,
      serifFamily: family,
      monospaceFamily: family,
    },
  });
  return picture.render().asPng();
}
