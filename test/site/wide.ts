// A clause whose equation, table and code are each far wider than a phone or a sheet of paper.
import { extractText } from "unpdf";
import { expect } from "vitest";

const numbers = Array.from({ length: 24 }, (_, index) => 7001 + index);

export const WIDE_CLAUSE = {
  "clauses/3.md": `# Wide {#wide}

$$
y = \\frac{${numbers.map((number) => number + 1000).join(" + ")}}{2}
$$ {#sum}

| ${numbers.map((number) => `H${number}`).join(" | ")} |
|${"---|".repeat(numbers.length)}
| ${numbers.map(() => ":ins[x]{cid=2}").join(" | ")} |

\`\`\`
${numbers.map((number) => `call${number}()`).join("; ")}
\`\`\`
`,
};

/** A browser leaves out of the PDF what lies beyond the sheet. */
export async function expectWhole(pdf: Uint8Array) {
  const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
  const wanted = numbers.flatMap((number) => [String(number + 1000), `H${number}`, `call${number}`]);
  expect(wanted.filter((word) => !text.replace(/\s/g, "").includes(word))).toEqual([]);
}

/** Runs in the page. */
export function equationOnScreen() {
  const [scroller, number] = [".scroll", ".number"].map((part) => document.querySelector(`#sum > ${part}`));
  const [above, below] = [...scroller.querySelector("mfrac").children].map((part) => part.getBoundingClientRect());
  return {
    isStacked: above.bottom <= below.top,
    showsMore: scroller.classList.contains("more-right"),
    isNumberBelow: number.getBoundingClientRect().top >= below.bottom,
    fits: document.documentElement.scrollWidth <= innerWidth,
  };
}

export const ON_A_PHONE = { isStacked: true, showsMore: true, isNumberBelow: true, fits: true };
