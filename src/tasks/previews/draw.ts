import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findPreview, imageFormat, previewPath } from "../../edition/previews.ts";
import { readObjectFile } from "../../office/docx/objects/file.ts";
import type { Size } from "../../office/docx/objects/model.ts";
import { previewPage, storedPreview } from "../../office/docx/objects/preview.ts";
import { pictureSize, WEB_TYPES } from "../../office/picture-size.ts";
import type { SourceFiles } from "../../project/source-files.ts";
import type { Progress } from "../../support/progress.ts";
import { conversionFlags, lookForLibreOffice } from "../pdf/libreoffice.ts";

/** What a preview is drawn from. */
interface Model {
  readonly picture: string;
  /** Of the preview, without its ending. */
  readonly path: string;
  readonly type: string;
  readonly bytes: Uint8Array;
  readonly size: Size;
}

export interface Previews {
  /** The new files, by path. */
  readonly made: Map<string, Uint8Array>;
  /** The pictures that still have none. */
  readonly missing: string[];
}

/** Files in one run of LibreOffice: Windows limits the length of a command. */
const BATCH = 100;
const SECONDS_FOR_EACH = 30;

/** A file that is no picture needs no preview; where a clause prints it, `check` says so. */
function formatOf(picture: string, bytes: Uint8Array): (Size & { type: string }) | undefined {
  try {
    return imageFormat(bytes, picture);
  } catch {
    return undefined;
  }
}

function modelOf(picture: string, bytes: Uint8Array): Model | undefined {
  const format = formatOf(picture, bytes);
  if (!format || WEB_TYPES.includes(format.type)) return undefined;
  const { type, ...size } = format;
  const common = { picture, path: previewPath(picture, bytes), size };
  if (type !== "docx") return { ...common, type, bytes };
  const object = readObjectFile(bytes, picture);
  const stored = storedPreview(object);
  const storedType = stored && pictureSize(stored)?.type;
  return stored && storedType
    ? { ...common, type: storedType, bytes: stored }
    : { ...common, type, bytes: previewPage(object, size) };
}

/** Draw puts a picture in the middle of a whole page. */
function cropped(svg: string, { width, height }: Size): string | undefined {
  const box = /<rect class="BoundingBox"[^>]* x="(-?\d+)" y="(-?\d+)" width="(\d+)" height="(\d+)"/.exec(svg);
  if (!box) return undefined;
  const frame = `width="${width}" height="${height}" viewBox="${box.slice(1).join(" ")}" preserveAspectRatio="none"`;
  return svg
    .replace(/(?<=<svg [^>]*)width="[^"]*" height="[^"]*" viewBox="[^"]*"( preserveAspectRatio="[^"]*")?/, frame)
    .replace(/<script\b.*?<\/script>/gs, "");
}

const previewType = (type: string): string => (type === "emf" || type === "wmf" ? "svg" : "png");

function drawBatch(
  program: string,
  models: readonly Model[],
  type: string,
  folder: string,
  made: Previews["made"],
): void {
  const inputs = models.map((model, index) => {
    const input = join(folder, `${made.size}-${index}.${model.type}`);
    writeFileSync(input, model.bytes);
    return { model, input };
  });
  const flags = [...conversionFlags(folder, type), ...inputs.map(({ input }) => input)];
  // It can fail and still exit with 0, so the files are what counts.
  spawnSync(program, flags, { stdio: "ignore", timeout: (2 + models.length) * SECONDS_FOR_EACH * 1000 });
  for (const { model, input } of inputs) {
    const output = input.replace(/\w+$/, type);
    if (!existsSync(output)) continue;
    const bytes = readFileSync(output);
    const svg = type === "svg" ? cropped(bytes.toString(), model.size) : undefined;
    made.set(`${model.path}.${type}`, svg ? Buffer.from(svg) : bytes);
  }
}

function drawAll(program: string, models: readonly Model[], made: Previews["made"], progress?: Progress): void {
  const folder = mkdtempSync(join(tmpdir(), "draftwright-previews-"));
  try {
    // Writer draws the objects and Draw the pictures, each with its own export filters.
    for (const type of new Set(models.map((model) => model.type))) {
      const sorted = models.filter((model) => model.type === type);
      for (let at = 0; at < sorted.length; at += BATCH) {
        progress?.("Drawing previews", made.size, models.length);
        drawBatch(program, sorted.slice(at, at + BATCH), previewType(type), folder, made);
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Makes the previews that these pictures need and lack. With `draw` off, only those that an object brings along. */
export function makePreviews(
  pictures: Iterable<string>,
  files: Pick<SourceFiles, "read">,
  { draw = true, progress }: { draw?: boolean; progress?: Progress | undefined },
): Previews {
  const models = [...pictures].flatMap((picture) => {
    const bytes = files.read(picture);
    return (bytes && !findPreview(picture, bytes, files) && modelOf(picture, bytes)) || [];
  });
  const ready = models.filter(({ type }) => WEB_TYPES.includes(type));
  const made = new Map(ready.map(({ path, type, bytes }) => [`${path}.${type}`, bytes]));
  const others = models.filter((model) => !ready.includes(model));
  const program = draw && others.length > 0 ? lookForLibreOffice() : undefined;
  if (program) drawAll(program, others, made, progress);
  return {
    made,
    missing: others
      .filter((model) => !made.has(`${model.path}.${previewType(model.type)}`))
      .map(({ picture }) => picture),
  };
}
