// C as text. All that comes from a draft enters it through `comment`, `stringLiteral` or a `Namespace`.
import { flatLines, indented, type Lines, oneLine, wrapped } from "../lines.ts";

/** Of C and C++, with the macros and types that standard headers and compilers bring along. */
export const KEYWORDS: readonly string[] = `
  alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char char8_t char16_t char32_t class
  co_await co_return co_yield compl complex concept const const_cast consteval constexpr constinit continue decltype
  default delete do double dynamic_cast else enum errno explicit export extern false far float for friend goto i386 if
  imaginary inline int int8_t int16_t int32_t int64_t interface linux long memcpy memset mips mutable namespace near new
  noexcept noreturn not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires
  restrict return short signed size_t sizeof sparc static static_assert static_cast stderr stdin stdout struct sun
  switch template this thread_local throw true try typedef typeid typename typeof typeof_unqual uint8_t uint16_t
  uint32_t uint64_t union unix unsigned using virtual void volatile wchar_t while xor xor_eq`
  .trim()
  .split(/\s+/);

/** It neither ends the comment nor opens one, and has no trigraph and no line splice. */
const commentText = (text: string): string =>
  oneLine(text)
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, "$& ")
    .replace(/\\(?= |$)/g, "\\.");

/** Each argument is a paragraph. */
export function comment(...texts: readonly (string | false | undefined)[]): Lines {
  const lines = texts.flatMap((text) => (text ? wrapped(commentText(text), 108) : []));
  if (lines.length <= 1) return lines.map((line) => `/* ${line} */`);
  return ["/*", lines.map((line) => ` * ${line}`), " */"];
}

export function octetsLiteral(octets: Uint8Array): string {
  const escaped = Array.from(octets, (octet, index) => {
    const character = String.fromCharCode(octet);
    if (/["\\]/.test(character) || (character === "?" && octets[index - 1] === octet)) return `\\${character}`;
    return /[ -~]/.test(character) ? character : `\\${octet.toString(8).padStart(3, "0")}`;
  });
  return `"${escaped.join("")}"`;
}

export const stringLiteral = (text: string): string => octetsLiteral(new TextEncoder().encode(text));

export function wholeLiteral(number: bigint | number): string {
  const whole = BigInt(number);
  if (whole > -(2n ** 31n) && whole < 2n ** 31n) return String(whole);
  if (whole === -(2n ** 63n)) return "INT64_MIN";
  if (whole < 0n) return `-INT64_C(${-whole})`;
  return `${whole < 2n ** 63n ? "INT64_C" : "UINT64_C"}(${whole})`;
}

export const realLiteral = (number: number): string => String(number).replace(/^-?\d+$/, "$&.0");

export function plus(expression: string, term: bigint | number): string {
  const whole = BigInt(term);
  if (whole === 0n) return expression;
  return whole > 0n ? `${expression} + ${wholeLiteral(whole)}` : `${expression} - ${wholeLiteral(-whole)}`;
}

/** With the insides of strings and brackets left out. */
function outermost(expression: string): string {
  let rest = expression.replace(/"(?:[^"\\]|\\.)*"/g, "");
  while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\([^()]*\)/g, "");
  return rest;
}

export const grouped = (expression: string): string =>
  outermost(expression).includes(" ") ? `(${expression})` : expression;

function junction(operator: string, neutral: string, deciding: string, parts: readonly (string | undefined)[]): string {
  const kept = [...new Set(parts)].filter((part): part is string => part !== undefined && part !== neutral);
  if (kept.includes(deciding)) return deciding;
  const other = operator === "&&" ? "||" : "&&";
  const bracketed = kept.map((part) => (kept.length > 1 && outermost(part).includes(other) ? `(${part})` : part));
  return bracketed.join(` ${operator} `) || neutral;
}

/** These three fold `true` and `false`, as compilers warn of tests that cannot fail. */
export const and = (...parts: readonly (string | undefined)[]): string => junction("&&", "true", "false", parts);
export const or = (...parts: readonly (string | undefined)[]): string => junction("||", "false", "true", parts);

export function not(condition: string): string {
  if (condition === "true" || condition === "false") return String(condition === "false");
  if (/^\S+ == \S+$/.test(condition)) return condition.replace(" == ", " != ");
  return /^!\S+$/.test(condition) ? condition.slice(1) : `!${grouped(condition)}`;
}

export const block = (head: string, body: Lines, tail = ""): Lines => [
  head ? `${head} {` : "{",
  indented(body),
  `}${tail}`,
];

/** `if`, `else if` and `else`. A long condition is broken at its outermost operators. */
export function branches(cases: readonly (readonly [condition: string, body: Lines])[]): Lines {
  const possible = cases.filter(([condition]) => condition !== "false");
  const last = possible.findIndex(([condition]) => condition === "true");
  if (last === 0) return possible[0]?.[1];
  const reached = possible.filter(
    ([, body], index) => last < 0 || index < last || (index === last && flatLines(body).length > 0),
  );
  const heads = reached.map(([condition, body], index) => [
    condition === "true" ? "} else {" : `${index > 0 ? "} else " : ""}if (${broken(condition)}) {`,
    indented(body),
  ]);
  return heads.length > 0 && [heads, "}"];
}

function broken(condition: string): string {
  if (condition.length <= 100) return condition;
  return condition.replace(/ (&&|\|\|) /g, (whole, operator, at) =>
    outermost(condition.slice(0, at)).includes("(") ? whole : `\n    ${operator} `,
  );
}

/** `item` of `*item`, and `item->x` of `*item` and `x`. */
export const addressOf = (value: string): string => (value.startsWith("*") ? value.slice(1) : `&${value}`);
export const memberOf = (value: string, id: string): string =>
  value.startsWith("*") ? `${value.slice(1)}->${id}` : `${value}.${id}`;
