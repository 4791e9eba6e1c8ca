// Each pattern matches the one character to escape. Markup may stand on either side of the text, so its ends count as unsafe.
const WORD = String.raw`[\p{L}\p{N}]`;

const ANYWHERE = [
  /[`*[\]$|]/,
  /\\(?![^\s!-/:-@[-`{-~])/,
  new RegExp(`(?<!${WORD})_|_(?!${WORD})`, "u"),
  /[~^](?=[^\s~^]*(?:[~^]|$))/,
  /<(?![ =])/,
  /&(?=#?\w*(?:;|$))/,
  /^\{|\{(?= *(?:[#.]|[a-z]* *(?:[=:]|$)))/,
  /:(?=:|[A-Za-z]*$|[A-Za-z]+(?:[{(]| \[))|(?<=:):/,
  /!$|^\(/,
  /(?<=(?:^|\s)#*)#(?=#*\s*$)/,
];

const AT_LINE_START = [
  /(?<=^ *)(?:>|#(?=#*(?:\s|$))|\+(?=\s|$)|-(?=[\s:-]|$)|=(?==*\s*$)|:(?=-))/,
  /(?<=^ *\d{1,9})[.)](?=\s|$)/,
  /(?<=^ *[a-z])\)(?=\s|$)/,
  /(?<=^ *Table):/,
  /(?<=^ *NOTE(?:\s\d+)?\s?)[—–-]/,
];

const unsafe = (patterns: readonly RegExp[]): RegExp =>
  new RegExp([...patterns, /^[\t\uFEFF]/].map((pattern) => pattern.source).join("|"), "gu");

const IN_LINE = unsafe(ANYWHERE);
const FROM_LINE_START = unsafe([...ANYWHERE, ...AT_LINE_START, /^ (?= {3}| *\t)/]);

export const characterReference = (character: string): string => `&#${character.codePointAt(0)};`;

function escaped(character: string): string {
  return /[!-~]/.test(character) ? `\\${character}` : characterReference(character);
}

/**
 * Source that reads back as exactly this text, in a paragraph, a cell or a marker; a line end becomes a space.
 * `midLine` says that something stands before it on its line, which spares the escapes of "1." and "-".
 */
export function escapeMarkdown(text: string, { midLine = false }: { midLine?: boolean } = {}): string {
  return text.replace(/\r\n?|\n/g, " ").replace(midLine ? IN_LINE : FROM_LINE_START, escaped);
}
