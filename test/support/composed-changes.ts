// Random clause files in which CIDs 1 to 4 move and edit the same text.
import fc from "fast-check";

const cid = fc.integer({ min: 1, max: 4 });
const maybe = (marker: fc.Arbitrary<string>) => fc.oneof({ arbitrary: fc.constant(""), weight: 2 }, marker);
const edit = maybe(cid.chain((n) => fc.constantFrom(` :del[old]:ins[new]{cid=${n}}`, ` :ins[*more*]{cid=${n}}`)));
const scoped = (scope: string) =>
  maybe(fc.tuple(fc.constantFrom("ins", "del"), cid).map(([kind, n]) => `:${kind}[]{cid=${n} ${scope}} `));

/** Fills each `%name` of the template from that arbitrary. */
function filled(template: string, parts: Record<string, fc.Arbitrary<string>>) {
  const pieces = template.split(/%(\w+)%/);
  return fc
    .tuple(...pieces.map((piece, index) => (index % 2 ? parts[piece] : fc.constant(piece))))
    .map((all) => all.join(""));
}

const CLAUSE = `## Title N%edit% {#cN}

Alpha N is set%edit%. Beta N is clear%edit% now. %sentence%

Gamma N stands%edit% alone.

%block%

- %item%ItemA N%edit%
- ItemB N%edit%
%listed%

Table: Codes N {#tN}

| Code | %column%Unit | %column%Note |
|---|---|---|
| %row%RowA N | us%edit% | x |
| RowB N | ms | y%edit% |
| All of them | << | << |
%rowed%

\`\`\`
int a;
%line%  a = N;
%line%return a;
\`\`\`

::::figure[Bits N]{#fN}
:::bits
| First | Last | Name | Bits: |
|---|---|---|---|
| B0 | B3%digit% | Type%edit% | 4 |
| %row%B4 | | Flag | 1%digit% |
:::
::::

%subclause%
`;

/** Each text has at most one destination: clause N takes from the next, and its table from itself. */
function clause(n: number, count: number) {
  const from = (n % count) + 1;
  const move = (text: string, more = ` from=c${from}`) => maybe(cid.map((one) => `${text}{cid=${one}${more}}`));
  return filled(CLAUSE.replaceAll(/N\b/g, String(n)), {
    edit,
    digit: maybe(cid.map((one) => `:ins[0]{cid=${one}}`)),
    ...Object.fromEntries(["item", "row", "column", "line"].map((scope) => [scope, scoped(scope)])),
    sentence: move(`:move[Beta ${from}]`),
    block: fc.oneof(
      move(`::move[Gamma ${from}]`),
      move(`::move[Alpha ${from} … Gamma ${from}]`),
      move(`::move[#t${from}]`, ""),
    ),
    listed: move(`- :move[ItemA ${from}]`, ` item from=c${from}`),
    rowed: move(`| :move[RowA ${n}]`, " row").map((typed) => typed && `${typed} |`),
    subclause: n === count ? move("::move[#c1]", "") : fc.constant(""),
  });
}

export const composedProject = fc
  .tuple(clause(1, 3), clause(2, 3), clause(3, 3))
  .map((texts) => Object.fromEntries(texts.map((text, index) => [`clauses/${index + 2}.md`, text])));
