import { posix } from "node:path";
import { InputError } from "../../document/findings.ts";
import type { SourceImage, SourceInline } from "../../document/source-nodes.ts";
import { firstRevision } from "../../office/docx/math-revisions.ts";
import type { WordGraphic } from "../../office/docx/model.ts";
import { writeObjectFile } from "../../office/docx/objects/file.ts";
import type { WordObject } from "../../office/docx/objects/model.ts";
import { settled } from "../../office/docx/settle.ts";
import { pictureSize } from "../../office/picture-size.ts";
import type { XmlElement } from "../../ooxml/xml.ts";
import { capitalised } from "../../support/capitalised.ts";
import { squeezed } from "../../support/squeezed.ts";
import type { RemarkKind } from "../remarks.ts";
import { type Context, markerOf } from "./context.ts";

/** What has no picture and is no object, by its kind: where the report counts it, and what it is called. */
const UNDRAWN: ReadonlyMap<string, readonly [RemarkKind, string]> = new Map([
  ["equation field", ["equation-object", "equation field"]],
  ["field", ["object", "field that Word fills in"]],
  ["document", ["object", "embedded document"]],
]);

/** A picture whose height differs from its file's by more than this share was stretched on purpose. */
const LEAST_STRETCH = 0.03;

/** Tells the report, and returns the words that stand in the draft until somebody has dealt with it. */
export function standIn(kind: RemarkKind, what: string, context: Context): string {
  context.note({ kind, message: `${capitalised(what)}.`, phrase: "Not converted: " });
  return `[Not converted: ${what}]`;
}

export const placeholder = (text: string): SourceInline => ({
  type: "strong",
  children: [{ type: "text", value: text }],
});

function imageAt(path: string, alt: string, context: Context): SourceImage {
  return { type: "image", url: posix.relative(posix.dirname(`/${context.file}`), `/${path}`), alt: squeezed(alt) };
}

/** A picture that its file and a width describe in full. */
function plainPicture(
  { kind, picture, url, altered, alt, width, height }: WordGraphic,
  context: Context,
): SourceImage | undefined {
  const bytes = kind === "picture" && picture && !url && !altered ? context.assets.read(picture) : undefined;
  const size = bytes && pictureSize(bytes);
  if (!picture || !size) return undefined;
  const stretch = width && height ? Math.abs((width * size.height) / size.width - height) : 0;
  if (height && stretch > Math.max(2, LEAST_STRETCH * height)) return undefined;
  const path = context.assets.addPart(picture, context.name);
  return path
    ? { ...imageAt(path, alt, context), ...(width && Math.abs(width - size.width) > 1 && { width: Math.round(width) }) }
    : undefined;
}

/** The words in an object's text boxes. */
function wordsIn({ name, text, children }: XmlElement): string {
  if (name === "w:t") return text;
  if (name === "mc:Fallback") return "";
  return children.map(wordsIn).join("") + (/^w:(p|tab|br)$/.test(name) ? " " : "");
}

function objectImage(object: WordObject, { alt, url }: WordGraphic, context: Context): SourceImage {
  const path = context.assets.add(context.name, ".docx", writeObjectFile(object));
  const message = `${path} is linked to ${squeezed(url ?? "")}. Word may ask to update it from there; this tool never does.`;
  if (url) context.note({ kind: "link", message, phrase: posix.basename(path) });
  return imageAt(path, `${alt} ${wordsIn(object.element)}`, context);
}

/** An object with changes inside it counts as one object replaced by another. */
function convertObject(object: WordObject, graphic: WordGraphic, context: Context): SourceInline[] {
  const version = (choice: "accept" | "reject"): SourceImage =>
    objectImage({ ...object, element: settled(object.element, choice) }, graphic, context);
  const author = firstRevision(object.element)?.author;
  if (author === undefined) return [version("accept")];
  return (["del", "ins"] as const).map((kind) => ({
    type: "change",
    ...markerOf({ kind, author }, context),
    children: [version(kind === "del" ? "reject" : "accept")],
  }));
}

/** Keeps the file of what cannot be printed, and returns its stand-in. */
function keepGraphic({ kind, data }: WordGraphic, context: Context): SourceInline {
  const [remark, what] = UNDRAWN.get(kind) ?? ["picture", "picture whose file is missing or damaged"];
  const path = (data && context.assets.addPart(data, context.name)) || context.assets.addOriginal();
  return placeholder(standIn(remark, `${what}, kept as ${path}`, context));
}

/** A picture becomes a file of its own format, and anything else that Word draws an object file. */
export function convertGraphic(graphic: WordGraphic, context: Context): SourceInline[] {
  try {
    const picture = plainPicture(graphic, context);
    if (picture) return [picture];
    if (graphic.object) return convertObject(graphic.object, graphic, context);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
  }
  return [keepGraphic(graphic, context)];
}
