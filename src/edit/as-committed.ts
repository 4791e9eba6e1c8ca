import { parseMarkdown } from "../document/dialect/parse.ts";
import { blocksContent } from "../edition/digest/content.ts";
import { parseProgram } from "../project/modules/syntax.ts";
import { MARKDOWN_FILE } from "../project/source-files.ts";
import { importsOf, usedNames } from "./markers/code/names.ts";
import type { FileChange } from "./plan.ts";
import { codeSignature } from "./record/code/nodes.ts";
import { applySplices, removal } from "./splices.ts";
import { decoded, encodeLike } from "./text.ts";

interface Essence {
  /** Equal for texts that differ only in spacing, wrapping, escapes, comments, and the order of their imports. */
  readonly meaning: string;
  /** All that is typed, comments too, less the labels of items and notes, which are counted. */
  readonly words: readonly string[];
}

const wordsOf = (text: string): string[] =>
  text.replace(/(?<=^[ \t>]*)\w+[.)] |(?<=NOTE) \d+/gm, "").match(/[\p{L}\p{N}]+/gu) ?? [];

function essenceOf(file: string, text: string): Essence {
  if (MARKDOWN_FILE.test(file))
    return {
      meaning: blocksContent(parseMarkdown(text, file).blocks, { state: () => undefined }),
      words: wordsOf(text),
    };
  const program = parseProgram(file, text);
  const [imports, used] = [importsOf(program), usedNames(program)];
  const names = imports.flatMap(({ source, specifiers }) =>
    specifiers.flatMap(({ local }) => (used.has(local.name) ? `${local.name} ${source.value}` : [])),
  );
  const code = program.body.filter((node) => node.type !== "ImportDeclaration").map(codeSignature);
  const cuts = imports.map(({ start, end }) => removal(start, end));
  return { meaning: [names.sort(), code].join(), words: wordsOf(applySplices(text, cuts)) };
}

function holdsInOrder(all: readonly string[], some: readonly string[]): boolean {
  let found = 0;
  for (const word of all) if (word === some[found]) found++;
  return found === some.length;
}

/**
 * A file that says again what it said in the last commit gets those very bytes, and so the comments that went with
 * removed code. One that has gained a comment keeps it.
 */
export function asCommitted(change: FileChange, committed: string): FileChange {
  const { path, before, after } = change;
  if (!committed) return change;
  const [was, is] = [essenceOf(path, committed), essenceOf(path, decoded(after))];
  if (was.meaning !== is.meaning || !holdsInOrder(was.words, is.words)) return change;
  return { path, before, after: encodeLike(before, committed, path) };
}
