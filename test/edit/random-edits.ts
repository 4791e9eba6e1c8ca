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

/** Takes one of the pattern's matches out, and puts it before another. */
const move = (pattern: RegExp) =>
  fc.tuple(fc.nat(), fc.nat()).map(
    ([from, to]): Edit =>
      (text) => {
        const pick = (source: string, choice: number) => {
          const matches = [...source.matchAll(pattern)];
          return matches[choice % matches.length];
        };
        const taken = pick(text, from);
        const rest = taken ? text.slice(0, taken.index) + text.slice(taken.index + taken[0].length) : text;
        const place = pick(rest, to);
        return taken && place ? rest.slice(0, place.index) + taken[0] + rest.slice(place.index) : text;
      },
  );

const TABLE = /^\| (?:Value|P) \|.*\n(?:\|.*\n)+/gm;

/** Rewrites each line of one table. */
const everyRow = (rewrite: (row: string, index: number) => string) =>
  fc.nat().map(
    (choice): Edit =>
      (text) => {
        const count = text.match(TABLE)?.length ?? 0;
        let seen = 0;
        return text.replace(TABLE, (rows) =>
          seen++ === choice % count ? `${rows.trimEnd().split("\n").map(rewrite).join("\n")}\n` : rows,
        );
      },
  );

const rearrangement = fc.oneof(
  move(/(?<=\n\n)(?:Then|See|NOTE|A new|\$\$).*(?:\n\w.*)*\n\n/g),
  move(/^## .*\n(?:(?!#).*\n)*?(?=## )/gm),
  move(/(?<=^|\. )(?:Then|See|Also) [^.\n[\]]*\. /gm),
  move(ITEM),
  move(ROW),
  everyRow((row, index) => `${row}${[" Unit |", "---|"][index] ?? ` u${index} |`}`),
  everyRow((row) => row.replace(/(?<=.\|)[^|]*\|$/, "")),
  at(/^code$/gm, fc.constantFrom("other code", "code\n\nmore")),
  at(
    /(?<=\n\n)(?=Then|See)/g,
    fc.constantFrom("Also a frame may wait. ", "Also one slot is idle. Also the peer sleeps now. "),
  ),
);

const proseEdit = fc.oneof(
  { weight: 5, arbitrary: rearrangement },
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
  move(/ {4}\{ band: .* \},\n/g),
  move(/ {4}(?:kind|size|\w+): (?:uint|flag|reserved)\(.*\),\n/g),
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
