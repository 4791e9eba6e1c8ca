import { distance } from "fastest-levenshtein";
import { FENCE_NAMES, INLINE_NAMES, LEAF_NAMES, NAMES } from "../syntax.ts";
import type { Span } from "../tree.ts";
import { type Context, fail, offsetOf, warn } from "./context.ts";
import { CAPTION_ADVICE, EQUATION_ADVICE, NOTE_ADVICE } from "./lookalikes.ts";

/** For the names that other dialects have. */
const ADVICE = new Map([
  ["caption", CAPTION_ADVICE],
  ["equation", EQUATION_ADVICE],
  ["math", EQUATION_ADVICE],
  ["admonition", NOTE_ADVICE],
  ["annex", 'An annex is a heading "# Title {#id annex=informative}".'],
]);

const letters = (word: string): string => [...word].sort().join("");

/** "mode" and "more" are too common to count as slips for "move". */
const GUESSED = NAMES.filter((name) => name !== "move");

function nearName(typed: string): string | undefined {
  const word = typed.toLowerCase();
  if (word.length < 3) return undefined;
  return (
    NAMES.find((name) => name === word) ??
    GUESSED.find((name) => distance(word, name) < 2 || letters(word) === letters(name))
  );
}

function formsOf(name: string): string {
  const cid = ["ins", "del", "move"].includes(name) ? "{cid=…}" : "";
  const forms: [readonly string[], string][] = [
    [INLINE_NAMES, `:${name}[…]${cid} with its brackets balanced and no colon before it`],
    [LEAF_NAMES, `::${name}[…]${cid} alone on its line`],
    [FENCE_NAMES, `:::${name}${cid} alone on its line`],
  ];
  return forms.flatMap(([names, form]) => (names.includes(name) ? [form] : [])).join(", or ");
}

/** Reports text that was meant as markup. What only resembles it, such as `a:b[3]`, passes. */
export function checkStray(node: Span, context: Context): void {
  const { value } = node;
  const name = value.replace(/^:+/, "");
  const near = nearName(name);
  const before = context.source[offsetOf(node) - 1] ?? "\n";
  const asText = `To print it, write \\${value}.`;
  if (value === "$$") {
    fail(context, "equation", `This "$$" has no partner. An equation ends with "$$" and holds no blank line.`, node);
  } else if (value.startsWith("<")) {
    warn(context, "directive", `HTML prints as text. Write :${value.slice(1, -1)}[…]. ${asText}`, node);
  } else if (name === "") {
    const message = `"${value}" opens or closes nothing. A name follows an opening fence with no space, and an outer fence is longer than those inside it.`;
    fail(context, "fence", message, node);
  } else if (near === name) {
    fail(context, "directive", `"${value}" did not parse. Write ${formsOf(name)}. ${asText}`, node);
  } else if (near) {
    const report = /\w/.test(before) ? warn : fail;
    report(context, "directive", `Unknown directive "${value}". Did you mean "${near}"? ${asText}`, node);
  } else if (value.startsWith("::") && before === "\n") {
    const advice = ADVICE.get(name) ?? `Known: ${NAMES.join(", ")}.`;
    fail(context, "directive", `Unknown directive "${value}". ${advice} ${asText}`, node);
  }
}
