// What other Markdown dialects read as markup, and this one would print as text without a word.
import type { Paragraph } from "mdast";
import { CAPTION_LABEL } from "../syntax.ts";
import { type Context, typedAt, warn } from "./context.ts";

export const CAPTION_ADVICE = 'A caption is a paragraph "Table: Title {#id}" right before its table.';
export const EQUATION_ADVICE = 'A numbered equation is "$$ x = 1 $$ {#id}".';
export const NOTE_ADVICE = 'A note is a paragraph that starts with "NOTE—", or blocks inside :::note.';

/** How a paragraph starts, the rule and the message. */
const LOOKALIKES: readonly (readonly [RegExp, string, string])[] = [
  [
    /(?:#+|[-+]|\d{1,9}[.)]|(?:[a-z]|[ivx]+)\)|Table:)\u00a0/y,
    "space",
    "A no-break space follows this sign, so it starts no heading, list or caption. Type a plain space.",
  ],
  [CAPTION_LABEL, "table", `No table follows, so this prints as text. ${CAPTION_ADVICE}`],
  [/\[!NOTE\]/iy, "directive", `"[!NOTE]" prints as text. ${NOTE_ADVICE}`],
  [
    /(?:a\.|\(a\)) .*(?<!\\)\n[ \t>]*(?:b\.|\(b\)) /y,
    "list",
    'These lines print as one paragraph. The items of a lettered list start with "a)", "b)" and so on.',
  ],
  [
    /(?:i\.|\(i\)) .*(?<!\\)\n[ \t>]*(?:ii\.|\(ii\)) /y,
    "list",
    'These lines print as one paragraph. The items of a roman list start with "i)", "ii)" and so on.',
  ],
];

export function warnOfLookalikes(node: Paragraph, context: Context): void {
  for (const [start, rule, message] of LOOKALIKES)
    if (typedAt(node, start, context)) warn(context, rule, message, node);
}
