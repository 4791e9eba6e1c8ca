import { errorAt, type Finding } from "./findings.ts";

/**
 * One error for each conflict that a merge has left in a text, also where only its end is left. It explains a syntax
 * error better than any parser does.
 */
export function conflictsIn(text: string, file: string, firstLine = 1): Finding[] {
  if (!text.includes("<<<<<<<") && !text.includes(">>>>>>>")) return [];
  const findings: Finding[] = [];
  let isOpen = false;
  for (const [index, line] of text.split("\n").entries()) {
    if (!/^(?:<{7}|>{7})(?!\S)/.test(line)) continue;
    const opens = line.startsWith("<");
    const at = { file, line: index + firstLine, column: 1 };
    if (opens || !isOpen) findings.push(errorAt("conflict-marker", "A merge conflict is not resolved here.", at));
    isOpen = opens;
  }
  return findings;
}
