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
