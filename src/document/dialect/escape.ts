import { memoize } from "../../support/memoize.ts";

/** What is known of the text's place. Each fact spares some escapes. */
interface Surroundings {
  /** Something stands before it on its line. */
  midLine?: boolean;
  /** Nothing follows it in its block. */
  last?: boolean;
  /** Its pipes need no escape, or get one later. */
  barePipes?: boolean;
}

const WORD = String.raw`[\p{L}\p{N}]`;
const INDEX = String.raw`[\p{L}\p{N}:,. +-]{1,40}`;

// Each pattern matches the one character to escape, and starts with it, which is several times as fast as starting
// with a lookbehind. `more` matches the end of the text if markup may follow.
function inLine(more: string): string[] {
  return [
    "[`$]",
    String.raw`\*(?<!\S \*)|\*(?! )`,
    String.raw`\[(?!${INDEX}\](?![(:]|${more}))|\](?<!\[${INDEX}\])|\](?=[(:]|${more})`,
    String.raw`\\(?![^\s!-/:-@[-${"`"}{-~])`,
    `_(?<!${WORD}_)|_(?!${WORD})`,
    String.raw`[~^](?=[^\s~^]*(?:[~^]|${more}))`,
    "<(?![ =])|<(?==\\S*@)",
    String.raw`&(?=#?\w*(?:;|${more}))`,
    String.raw`^\{|\{(?= *(?:[#.]|annex|[a-z]* *(?:[=:]|${more})))`,
    String.raw`:(?=:|[A-Za-z]*${more}|[A-Za-z]+(?:[[{(]| \[| ${more}))|:(?<=::)`,
    `!${more}`,
    String.raw`#(?<=(?:^|\s)#)(?=#*\s*$)`,
    String.raw`^[\t\uFEFF]|\t$`,
  ];
}

const AT_LINE_START = [
  /^ (?= {3}| *\t)/,
  /(?:[>|]|#(?=#*(?:\s|$))|\+(?=\s|$)|-(?=[\s:|-]|$)|=(?==*\s*$)|:(?=-))(?<=^ *.)/,
  /[.)](?=\s|$)(?<=^ *\d{1,9}.)/,
  /\)(?=\s|$)(?<=^ *(?:[a-z]|[ivx]+).)/,
  /:(?<=^ *Table.)/,
  /[—–:-](?<=^ *NOTE(?:\s\d+)?\s?.)/,
].map((pattern) => pattern.source);

const unsafe = new Map<string, RegExp>();

function unsafeIn({ midLine, last, barePipes }: Surroundings): RegExp {
  return memoize(unsafe, `${midLine} ${last} ${barePipes}`, () => {
    const patterns = [...inLine(last ? "(?!)" : "$"), ...(midLine ? [] : AT_LINE_START), ...(barePipes ? [] : ["\\|"])];
    return new RegExp(patterns.join("|"), "gu");
  });
}

function escaped(character: string): string {
  return /[!-~]/.test(character) ? `\\${character}` : `&#${character.codePointAt(0)};`;
}

/** Source that reads back as exactly this text, in a paragraph, a cell or a marker. A line end becomes a space. */
export function escapeMarkdown(text: string, surroundings: Surroundings = {}): string {
  return text.replace(/\r\n?|\n/g, " ").replace(unsafeIn(surroundings), escaped);
}
