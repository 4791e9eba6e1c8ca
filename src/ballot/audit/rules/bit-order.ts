import { warningAt } from "../../../document/findings.ts";
import { type AuditRule, passageFinding } from "../audited.ts";

const TWO_BITS = /^(?:bits? )?B(\d+) ?[,–-] ?B(\d+)$/i;
const STATES_ORDER = /\b[LM]SBs?\b|significant bit|transmission order|transmitted first/i;
const LINES_BELOW = 12;

/** Under the heading "B5, B6", the value 01 is 1 to some readers and 2 to others. */
export const bitOrder: AuditRule = (audited) => {
  const { passages } = audited;
  if (passages.some(({ text }) => STATES_ORDER.test(text))) return [];
  return passages.flatMap((passage, index) => {
    const [, first, last] = TWO_BITS.exec(passage.text) ?? [];
    if (!(Number(first) < Number(last))) return [];
    const values = passages.slice(index + 1, index + LINES_BELOW).map(({ text }) => text);
    if (!values.some((text) => /^00+$/.test(text)) || !values.some((text) => /^0+1$/.test(text))) return [];
    const message = `the binary values below do not say whether B${first} or B${last} is written first. Give them as numbers.`;
    return passageFinding(warningAt, "bit-order", audited, passage, message);
  });
};
