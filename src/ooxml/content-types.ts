import { posix } from "node:path";
import { readXml } from "./xml.ts";
import { declaration, tag } from "./xml-write.ts";
import type { Archive } from "./zip.ts";

export const CONTENT_TYPES = "[Content_Types].xml";

/** The content type of an XML part of Office: `wordprocessingml.styles`, `theme`. */
export const officeType = (kind: string): string => `application/vnd.openxmlformats-officedocument.${kind}+xml`;

/** Gives the content type of each part of the archive. */
export function readContentTypes(archive: Archive): (part: string) => string {
  const types = new Map(
    readXml(archive, CONTENT_TYPES)?.children.map(({ attributes: { PartName, Extension, ContentType } }) => [
      (PartName ?? `.${Extension}`).toLowerCase(),
      ContentType,
    ]),
  );
  return (part) =>
    types.get(`/${part.toLowerCase()}`) ?? types.get(posix.extname(part).toLowerCase()) ?? "application/octet-stream";
}

export function contentTypesXml(types: ReadonlyMap<string, string>): string {
  const entries = [
    tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
    ...Array.from(types, ([part, ContentType]) => tag("Override", { PartName: `/${part}`, ContentType })),
  ];
  const xmlns = "http://schemas.openxmlformats.org/package/2006/content-types";
  return declaration + tag("Types", { xmlns }, entries.join(""));
}
