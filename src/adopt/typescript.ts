// TypeScript source, laid out as a formatter would.

const LINE = 120;

/** The one way that text of the Word file enters code. */
export const literal = (text: string): string => JSON.stringify(text);

export const property = (key: string, value: string): string =>
  `${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${value}`;

/** Each item on a line of its own; a comment takes no comma. */
export function stacked(open: string, items: readonly string[], close: string): string {
  const lines = items.map((item) => `  ${item.replaceAll("\n", "\n  ")}${item.startsWith("//") ? "" : ","}\n`);
  return `${open}\n${lines.join("")}${close}`;
}

/** An object on one line if that fits after `taken` columns. */
export function object(properties: readonly string[], taken: number): string {
  const line = `{ ${properties.join(", ")} }`;
  return line.includes("\n") || taken + line.length > LINE ? stacked("{", properties, "}") : line;
}
