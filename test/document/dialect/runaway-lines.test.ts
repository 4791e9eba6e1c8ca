import { expect, test } from "vitest";
import { parseMarkdown } from "../../../src/document/dialect/parse.ts";

const findings = (text) => parseMarkdown(text, "a.md").findings.map(({ line, message }) => `${line} ${message}`);

test.each([">", "> ", "- ", "1. ", "a) ", "*", "_", ":ins["])(
  "50,000 of %j are refused before remark reads them",
  (sign) => {
    expect(findings(`Text.\n\n${sign.repeat(50_000)}x\n`)).toEqual([
      "3 This line has 50000 signs in a row that each open a level; the limit of nesting is 64.",
    ]);
  },
);

test("code holds any number of them", () => {
  expect(findings(`\`\`\`\n${">".repeat(1000)}\n\`\`\`\n`)).toEqual([]);
});
