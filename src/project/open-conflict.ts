import { errorAt, type Finding } from "../document/findings.ts";

/** The first conflict that a merge has left in the text. It explains any syntax error better than the parser does. */
export function openConflict(text: string, file: string): Finding | undefined {
  const line = text.split("\n").findIndex((source) => source.startsWith("<<<<<<<")) + 1;
  return line > 0 ? errorAt("conflict-marker", "A merge conflict is still open here.", { file, line }) : undefined;
}
