import { expect, test } from "vitest";
import { moveMarker } from "../../../src/document/dialect/marker-syntax.ts";
import { parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { sliceOf } from "../../../src/document/range.ts";
import { findMoves } from "../../../src/project/moves/find.ts";
import { quoteFor } from "../../../src/project/moves/quote.ts";

const TEXT = `# A {#a}

The AP shall respond within one *SIFS* to a poll. The AP shall respond within one *SIFS* to a probe. Done.

Twin.

Twin.

- first item
- second item

## B {#b}

Text of B.

# C {#c}

## General

## Its *own* title

### General

Deep.

# D {#d}

`;

const filesOf = (source: string) => [
  { file: "1.md", source, blocks: parseMarkdown(source, "1.md", { ranges: true }).blocks },
];

function quoted(scope, typed: string) {
  const start = TEXT.indexOf(typed);
  const origin = { file: "1.md", range: { start, end: start + typed.length } };
  return quoteFor(filesOf(TEXT), scope, origin, { file: "1.md", offset: TEXT.length });
}

test.each([
  [
    "sentence",
    "The AP shall respond within one *SIFS* to a probe.",
    "",
    "The AP shall respond within one SIFS to a probe",
  ],
  ["sentence", "The AP shall respond within one *SIFS* to a probe. Done.", "", "probe … Done"],
  ["item", "- second item", "- ", "[second item]{cid=1 item from=a}"],
  ["block", "- first item\n- second item", "", "[first item second item]"],
  ["block", "### General\n\nDeep.", "", "[#title.its-own-title/title.general]"],
  ["block", "Deep.", "", "from=title.its-own-title/title.general}"],
  ["block", "## B {#b}\n\nText of B.", "", "[#b]{cid=1}"],
])("the quote of a %s finds it again: %j", (scope, typed, opening, expected) => {
  const marker = opening + moveMarker(quoted(scope, typed), ["1"], scope);
  const { moves, findings } = findMoves(filesOf(`${TEXT}${marker}\n`));
  expect(marker).toContain(expected);
  expect([findings, moves.map(({ places }) => sliceOf(TEXT, places[0].range))]).toEqual([[], [typed]]);
});

test("one of two equal paragraphs has no quote", () => {
  expect(quoted("block", "Twin.")).toBeUndefined();
});
