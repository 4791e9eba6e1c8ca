import type { Image } from "../../../document/nodes.ts";
import { carryObject } from "../../../office/docx/objects/carry.ts";
import { readObjectFile } from "../../../office/docx/objects/file.ts";
import { isOpenedOrFetched, withoutEmbedding } from "../../../office/docx/objects/inert.ts";
import { objectSize, scaledObject } from "../../../office/docx/objects/size.ts";
import { everyElement, rewriteTree, withAttributes } from "../../../ooxml/tree.ts";
import type { XmlElement } from "../../../ooxml/xml.ts";
import { elementXml } from "../../../ooxml/xml-write.ts";
import type { Writer } from "./writer.ts";

/** Word makes these anew, and each must be unique in the file. */
const editingIds = /^wp?14:(anchorId|editId|paraId|textId)$/;
const shapeReferences = ["id", "o:spid", "ShapeID", "w:shapeId", "w:shapeid", "idref"];

/** Word reads the number in the id of a VML shape. */
function freshShapeIds(run: XmlElement, writer: Writer): Map<string, string> {
  const shapes = everyElement(run).filter(({ name }) => name.startsWith("v:") && name !== "v:shapetype");
  const ids = shapes.flatMap(({ attributes }) => [attributes.id ?? [], attributes["o:spid"] ?? []].flat());
  return new Map(
    ids.map((id) => [id, `${id.startsWith("_x0000_i") ? "_x0000_i" : "_x0000_s"}${4096 + writer.nextId()}`]),
  );
}

/** An object may print twice, as in a redline, and beside objects from other files. */
function withFreshIds(run: XmlElement, part: string, writer: Writer): XmlElement {
  const shapeIds = freshShapeIds(run, writer);
  return rewriteTree(run, (element) => {
    const { name, attributes } = element;
    if (name.startsWith("w:bookmark")) return [];
    if (name === "v:shapetype") {
      if (writer.shapeTypes.has(`${part} ${attributes.id}`)) return [];
      writer.shapeTypes.add(`${part} ${attributes.id}`);
    }
    const changes: Record<string, string | undefined> = {};
    for (const [key, value] of Object.entries(attributes)) {
      if (editingIds.test(key)) changes[key] = undefined;
      else if (shapeReferences.includes(key)) changes[key] = value?.replace(/[^#]+/, (id) => shapeIds.get(id) ?? id);
    }
    if (name === "wp:docPr") changes.id = String(writer.nextId());
    if (attributes.ObjectID) changes.ObjectID = `_${1_000_000_000 + writer.nextId()}`;
    return withAttributes(element, changes);
  });
}

/** The run of the object in an object file, as it is there, for this part of the file that is being written. */
export function objectRun(node: Image, bytes: Uint8Array, part: string, writer: Writer): string {
  const object = readObjectFile(bytes, node.original ?? node.asset);
  const width = objectSize(object.element)?.width ?? 0;
  const isResized = width >= 1 && Math.abs(node.width - width) >= 1;
  const element = isResized ? scaledObject(object.element, node.width / width) : object.element;
  const run = writer.forPdf
    ? carryObject({ ...object, element: withoutEmbedding(element) }, writer.file, part, isOpenedOrFetched)
    : carryObject({ ...object, element }, writer.file, part);
  return elementXml(withFreshIds(run, part, writer));
}
