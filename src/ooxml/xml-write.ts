import type { XmlElement } from "./xml.ts";

export const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For element content and for attribute values in double quotes, where a parser would turn a line end into a space. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);
}

/** An attribute without a value is left out. `content` is XML. */
export function tag(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>> = {},
  content = "",
): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${key}="${escapeMarkup(String(value))}"`;
  }
  return content ? `${start}>${content}</${name}>` : `${start}/>`;
}

/** Office has no mixed content, so text beside child elements is only indentation. */
export function contentXml({ children, text }: XmlElement): string {
  return children.length > 0 ? children.map(elementXml).join("") : escapeMarkup(text);
}

export function elementXml(element: XmlElement): string {
  return tag(element.name, element.attributes, contentXml(element));
}
