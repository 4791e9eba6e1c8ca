import fc from "fast-check";
import { fragment, joined } from "./support.ts";

const indented = (label: string, body: string, width = label.length) =>
  label + body.replaceAll("\n", `\n${" ".repeat(width)}`);
const WRAPPERS = [
  "*_*",
  "**_**",
  "__x__",
  ":ins[_]{cid=1}",
  ':del[_]{cid="2, 03"}',
  ":del[a]:ins[_]{cid=@n}",
  ":move[_]{cid=1 from=a/title.b}",
  ":sub[_]",
  "[_](a.html)",
  "![_](a.png)",
  "`_`",
  "$_$",
  "[_]",
];

/** Mostly well-formed source, so that the quick reader takes it, with `noise` parts in 20 broken. */
export function randomSource(noise: number) {
  const mostly = (usual: fc.Arbitrary<string>, odd: fc.Arbitrary<string>) =>
    fc.oneof({ arbitrary: usual, weight: 20 - noise }, { arbitrary: odd, weight: noise });
  const word = mostly(
    fc.constantFrom(
      "the ",
      "field",
      " ",
      " of ",
      "B0:B3",
      ", ",
      "(x)",
      "a_b",
      "2*N",
      ":ref[a_b]",
      ":ref[t]{figure}",
      ":value[a.b]",
      "[^1]",
      "\\*",
      "\\|",
    ),
    fragment,
  );
  const wrapped = (inner: fc.Arbitrary<string>) =>
    fc
      .tuple(fc.constantFrom(...WRAPPERS), inner)
      .map(([form, body]) => (form === "__x__" ? `_${body}_` : form.split("_").join(body)));
  const words = joined(word, 2);
  const line = joined(fc.oneof(word, word, wrapped(words), wrapped(joined(fc.oneof(word, wrapped(words)), 2))), 4).map(
    (typed) => typed.trim(),
  );
  const wrappedLines = fc.oneof(
    line,
    joined(line, 2, "\n"),
    wrapped(fc.tuple(words, fc.constantFrom("\n", " \n ", "  \n"), words).map((parts) => parts.join(""))),
  );
  const row = fc
    .tuple(
      fc.constantFrom("", "", ":ins[]{cid=7 row} ", ":del[]{cid=7 column} ", ":move[a]{cid=7 row}"),
      fc.array(mostly(line, fc.constantFrom("", "<<", "^^")), { minLength: 2, maxLength: 2 }),
      fc.constantFrom(" ", ""),
    )
    .map(([marker, cells, pad]) => `|${pad}${marker}${cells.join(`${pad}|${pad}`)}${pad}|`);
  const table = fc
    .tuple(
      fc.constantFrom("", "Table: T {#t}\n\n", "Table: U {header=0}\n"),
      row,
      fc.constantFrom("|---|---|", "| :-: | --: |"),
      fc.array(row, { maxLength: 2 }),
    )
    .map(([caption, header, rule, rows]) => caption + [header, rule, ...rows].join("\n"));
  const odd = fc.constantFrom(
    ...[
      "",
      " ",
      "  x",
      "    code",
      "\tx",
      "-",
      "- ",
      "1.",
      "2. x",
      "b) x",
      "---",
      "===",
      "***",
      "* * *",
      "> q",
      ":::",
      "::::",
      ":::ins",
      "```",
      "~~~",
      "$$",
    ],
    ...[
      "<!--",
      "-->",
      "[a]: b.html",
      "[a]",
      "|",
      "||",
      "|-|",
      "| a |",
      "-|-",
      "{#e}",
      "#",
      "# a #",
      "########## x",
      "####### \u00a0x",
      "<<<<<<< HEAD",
      "a\0",
      "[^1]:",
      "\uFEFFa",
    ],
  );
  const leaf = mostly(
    fc.oneof(
      wrappedLines,
      wrappedLines,
      table,
      fc
        .tuple(fc.constantFrom("# ", "### ", "######## ", "NOTE—"), line, fc.constantFrom("", " {#h}", " "))
        .map((parts) => parts.join("")),
      line.map((typed) => `::instruction[${typed}]`),
      fc.constantFrom(
        "::table[t]",
        "::move[#a … b c]{cid=1 depth=2}",
        "```\n:del[]{cid=1 line}  a\n:add[b]\n```",
        "$$\nx\n- y\n$$ {#e}",
        "$$ x $$",
        "```c\n a\n\nb\n```",
        "```\n```",
        "<!-- a\n\nb -->",
        "![A b](a.png){#f}",
      ),
    ),
    fc.oneof(odd, joined(fragment, 5)),
  );
  const sequence = (block: fc.Arbitrary<string>, maxLength: number) =>
    joined(
      fc.tuple(block, fc.constantFrom("\n\n", "\n\n", "\n\n", "\n", "\n", "\n \n\n")).map((parts) => parts.join("")),
      maxLength,
    ).map((typed) => typed.trimEnd());
  const nested = (inner: fc.Arbitrary<string>, fence: string) => {
    const body = sequence(inner, 2);
    const labels = fc.constantFrom(
      ["- ", "- "],
      ["* ", "- "],
      ["1. ", "2. "],
      ["a) ", "b) "],
      ["10) ", "c) "],
      ["i) ", "ii) "],
      ["iv) ", "v) "],
      ["[^1]: ", "[^2]: "],
    );
    return fc.oneof(
      inner,
      inner,
      fc
        .tuple(labels, fc.constantFrom("", "", ":del[]{cid=7 item} "), body, body, fc.constantFrom("\n", "\n\n"))
        .map(
          ([[one, two], marker, a, b, gap]) =>
            indented(one, marker + a, Math.min(4, one.length)) + gap + indented(two, b, Math.min(4, two.length)),
        ),
      fc
        .tuple(fc.constantFrom("ins{cid=4}", "note", "table"), body)
        .map(([head, typed]) => `${fence}${head}\n${typed}\n${fence}`),
    );
  };
  return {
    line,
    source: fc
      .tuple(sequence(nested(nested(leaf, ":::"), "::::"), 4), fc.constantFrom("", "\n"))
      .map((parts) => parts.join("")),
  };
}
