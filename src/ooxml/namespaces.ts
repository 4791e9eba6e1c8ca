/** Those that we write, by their usual prefix. */
export const namespaces = {
  w: "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
  r: "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
  m: "http://schemas.openxmlformats.org/officeDocument/2006/math",
  wp: "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
  a: "http://schemas.openxmlformats.org/drawingml/2006/main",
  pic: "http://schemas.openxmlformats.org/drawingml/2006/picture",
};

/** For the root element of a part of a Word file. */
export const namespaceAttributes = Object.entries(namespaces)
  .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
  .join("");

const OOXML = /^http:\/\/(?:schemas\.openxmlformats\.org|purl\.oclc\.org\/ooxml)\//;

/** By the end of the namespace's name, which the transitional and the strict format share. */
const PREFIXES: ReadonlyMap<string, string> = new Map([
  ["wordprocessingml/main", "w"],
  ["spreadsheetml/main", ""],
  ["package/relationships", ""],
  ["package/content-types", ""],
  ["officeDocument/relationships", "r"],
  ["officeDocument/math", "m"],
  ["markup-compatibility", "mc"],
  ["drawingml/main", "a"],
  ["drawingml/wordprocessingDrawing", "wp"],
  ["urn:schemas-microsoft-com:vml", "v"],
  ["urn:schemas-microsoft-com:office:office", "o"],
  ["http://purl.org/dc/elements/1.1/", "dc"],
]);

/** The prefix that Office gives a namespace, if we read that namespace. */
export function usualPrefix(uri: string): string | undefined {
  return PREFIXES.get(uri.replace(OOXML, "").replace("/2006", ""));
}
