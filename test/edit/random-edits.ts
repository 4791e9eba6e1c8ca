// What an editor might do to the files of a random project, without typing a marker.
import fc from "fast-check";

const WORD = /\b(?:the|station|sends|one|frame|field|set|zero|Then)\b/g;
const words = fc.constantFrom("two", "each slot", "*now*", "`a b`", "$y$", "[0, 1)", "ratio a:b", "x, y", "N:sub[TX]");
const blocks = fc.constantFrom(
  "A new paragraph\nof two lines.",
  "## A new subclause\n\nWith its text.",
  "NOTE—A new note.",
  "Like this:\n\n- first\n- second\n  - inner",
  "Table: New\n\n| P | Q |\n|---|---|\n| 1 | 2 |",
  "$$ z = 0 $$",
  "> Quoted.",
  "```\ncode\n```",
);

type Edit = (text: string) => string;

/** Replaces one of the pattern's matches; `$&` stands for it. */
const at = (pattern: RegExp, replacement: fc.Arbitrary<string>) =>
  fc.tuple(fc.nat(), replacement).map(
    ([choice, by]): Edit =>
      (text) => {
        const matches = [...text.matchAll(pattern)];
        const match = matches[choice % matches.length];
        return match
          ? text.slice(0, match.index) + by.replaceAll("$&", () => match[0]) + text.slice(match.index + match[0].length)
          : text;
      },
  );

const ITEM = /^(?:-|1\.) .*\n/gm;
const ROW = /(?<=^\|---\|---\|\n(?:\|.*\n)*)\|.*\n/gm;

const proseEdit = fc.oneof(
  { weight: 3, arbitrary: at(WORD, words) },
  at(
    WORD,
    words.map((added) => `$& ${added}`),
  ),
  at(/ (?:the|station|sends|one|frame|field)(?= )/g, fc.constant("")),
  at(/(?<=^Then[^\n[\]`$]*) (?=[a-z])/gm, fc.constant("\n")),
  at(
    /\n\n(?=Then|See|NOTE|As follows|## |Table)/g,
    blocks.map((block) => `\n\n${block}\n\n`),
  ),
  at(/(?<=\n\n)(?:Then|NOTE|## |\$\$).*\n\n/g, fc.constant("")),
  at(/^- .*\n/gm, fc.constantFrom("- A new item\n$&", "$&- A new item\n", "$&  - A new inner item\n")),
  at(ITEM, fc.constant("")),
  at(ROW, fc.constantFrom("", "| 7 | A new row |\n$&", "$&| 7 | A new row |\n")),
  at(/^## /gm, fc.constant("### ")),
);

const codeEdit = fc.oneof(
  at(/(?<=kind: uint\()2/g, fc.constant("3")),
  at(/(?<=name: ")F|(?<=title: ")\w+|\b(?:station|frame|zero)\b/g, fc.constant("Other")),
  at(/(?<=lanes: )\d/g, fc.constant("8")),
  at(/(?<=now: )\d(?= \}\), \{)/g, fc.constant("12")),
  at(/ {4}\{ band: "(?:low|high)", lanes: [34] \},\n/g, fc.constantFrom("", '$&    { band: "high", lanes: 9 },\n')),
  at(
    / {4}check: .*\n/g,
    fc.constantFrom("", "    check: crc(3, { poly: 0x3 }),\n", '$&    more: crc(4, { name: "More", poly: 0x9 }),\n'),
  ),
  at(/(?<=name: "Kind") /g, fc.constant(", max: 2 ")),
);

const applied = (edits: Edit[], text = "") => edits.reduce((edited, next) => next(edited), text);

/** Gives the files that it changes. */
export const randomEdits = fc
  .tuple(fc.array(proseEdit, { minLength: 1, maxLength: 5 }), fc.array(codeEdit, { maxLength: 2 }))
  .map(([prose, code]) => (files: Record<string, string>) => ({
    "clauses/1-general.md": applied(prose, files["clauses/1-general.md"]),
    "definitions/status.ts": applied(code, files["definitions/status.ts"]),
  }));
