const entities: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const forbidden = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const suspect = /[^\x20\x21\x23-\x25\x27-\x3B\x3D\x3F-\uD7FF]/;

/** Control characters have pictures of their own, which tell the reader what stood there. */
function standIn(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
}

/** Whether the text is XML as it stands, with no tab or line end either. */
export const isPlain = (text: string): boolean => !suspect.test(text);

export const firstForbidden = (text: string): string | undefined => text.match(forbidden)?.[0];

export const replaceForbidden = (text: string): string => text.replace(forbidden, standIn);

/** For element content and for attribute values in double quotes. */
export function escapeXml(text: string): string {
  return isPlain(text) ? text : replaceForbidden(text).replace(/[&<>"]/g, (sign) => entities[sign] ?? sign);
}

/** One argument of a field instruction, where a quote or a backslash would start the next. */
export function quoteUrl(url: string): string {
  return `"${url.replace(/["\\\s]/g, encodeURIComponent)}"`;
}

export const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
