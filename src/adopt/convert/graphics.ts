import { posix } from "node:path";
import type { SourceImage, SourceInline } from "../../document/source-nodes.ts";
import { pictureSize } from "../../edition/expand/images.ts";
import type { WordGraphic } from "../../office/docx/model.ts";
import { capitalised } from "../../support/capitalised.ts";
import { squeezed } from "../../support/squeezed.ts";
import { EQUATION_OBJECT } from "../outline/equations.ts";
import type { RemarkKind } from "../remarks.ts";
import type { Context } from "./context.ts";

/** By a graphic's kind: where the report counts it, and what it is called. */
const SORTS: readonly (readonly [RegExp, RemarkKind, string])[] = [
  [/^equation field$/, "equation-object", "equation field"],
  [/^field$/, "object", "field that Word fills in"],
  [EQUATION_OBJECT, "equation-object", "equation object"],
  [/visio/i, "object", "Visio drawing"],
  [/excel/i, "object", "Excel sheet"],
  [/^document$/, "object", "embedded document"],
  [/^picture$/, "picture", "picture"],
  [/^chart$/, "shape", "chart"],
  [/^(shape|diagram)$/, "shape", "drawing"],
];

/** Tells the report, and returns the words that stand in the draft until somebody has dealt with it. */
export function standIn(kind: RemarkKind, what: string, context: Context): string {
  context.note({ kind, message: `${capitalised(what)}.`, phrase: "Not converted: " });
  return `[Not converted: ${what}]`;
}

export const placeholder = (text: string): SourceInline => ({
  type: "strong",
  children: [{ type: "text", value: text }],
});

function printable({ picture, alt, width }: WordGraphic, context: Context): SourceImage | undefined {
  const path = picture && context.assets.addPart(picture, context.name);
  const size = path ? pictureSize(context.assets.files.get(path) ?? new Uint8Array()) : undefined;
  if (!path || !size) return undefined;
  const url = posix.relative(posix.dirname(`/${context.file}`), `/${path}`);
  return { type: "image", url, alt: squeezed(alt), ...(width && Math.abs(width - size.width) > 1 && { width }) };
}

/** Keeps the files of a graphic that cannot be printed or edited, and returns its stand-in. */
export function keepGraphic(graphic: WordGraphic, context: Context): string {
  const { kind, picture, data, url } = graphic;
  const paths = [data, picture].flatMap((part) => (part && context.assets.addPart(part, context.name)) || []);
  const [, remark = "object", what = "embedded object"] = SORTS.find(([pattern]) => pattern.test(kind)) ?? [];
  if (url) return standIn(remark, `${what}, linked to ${squeezed(url)}`, context);
  const kept = remark === "shape" || paths.length === 0 ? [context.assets.addOriginal()] : paths;
  return standIn(remark, `${what}, kept as ${kept.join(" and ")}`, context);
}

/** An object whose preview can be printed shows it beside its stand-in. */
export function convertGraphic(graphic: WordGraphic, context: Context): SourceInline[] {
  const image = printable(graphic, context);
  if (image && graphic.kind === "picture") return [image];
  return [...(image ? [image] : []), placeholder(keepGraphic(graphic, context))];
}
