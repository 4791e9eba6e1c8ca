// Finds the string literal that a definition's printed words are typed in.
import type { Node } from "oxc-parser";
import { covers, type Range } from "../../document/range.ts";
import type { Splice } from "../../edit/splices.ts";
import { decoded } from "../../edit/text.ts";
import type { Edition } from "../../edition/model.ts";
import { STAND_IN, type StringText, stringText } from "../../project/modules/strings.ts";
import { childrenOf, keyOf, literalOf, parseProgram } from "../../project/modules/syntax.ts";
import { memoize } from "../../support/memoize.ts";
import { cannotPlace, type FileSplice } from "./placement.ts";

interface Literal {
  readonly file: string;
  readonly string: StringText;
  /** The keys of the properties around it, and the ids of the definitions. */
  readonly path: readonly string[];
}

/** A literal, or a part of a template, and where it stands in the printed string. */
interface Occurrence extends Range {
  readonly literal: Literal;
  /** Of the part in the literal's value. */
  readonly offset: number;
}

/** These name things, and print nothing. */
const NAMING_KEYS = ["id", "order", "align", "figure"];

function literalsIn(file: string, text: string): Literal[] {
  const literals: Literal[] = [];
  const visit = (node: Node, path: readonly string[], raw: boolean): void => {
    if (node.type === "ImportDeclaration") return;
    const string = stringText(text, node, raw);
    if (string && !NAMING_KEYS.includes(path.at(-1) ?? "")) literals.push({ file, string, path });
    if (string && node.type !== "TemplateLiteral") return;
    const id =
      node.type === "ObjectExpression" ? node.properties.find((property) => keyOf(property) === "id") : undefined;
    const name = id?.type === "Property" ? `#${literalOf(id.value)}` : keyOf(node);
    const inner = node.type === "Property" ? [node.value] : childrenOf(node);
    for (const child of inner) visit(child, name ? [...path, name] : path, node.type === "TaggedTemplateExpression");
  };
  visit(parseProgram(file, text), [], false);
  return literals;
}

function occurrencesOf(literal: Literal, markdown: string, edited: Range): Occurrence[] {
  let offset = 0;
  return literal.string.value.split(STAND_IN).flatMap((part) => {
    const from = offset;
    offset += part.length + 1;
    const start = part.trim() ? markdown.lastIndexOf(part, edited.start) : -1;
    const found = { start, end: start + part.length, literal, offset: from };
    const isWhole =
      !/[\p{L}\p{N}]{2}/u.test(markdown.slice(Math.max(0, start - 1), start + 1)) || start === 0 || from > 0;
    return start >= 0 && isWhole && covers(found, edited) ? found : [];
  });
}

export class Strings {
  readonly #edition: Edition;
  readonly #literals = new Map<string, Literal[]>();

  constructor(edition: Edition) {
    this.#edition = edition;
  }

  /** `key` is that of the row which prints it. */
  source(
    markdown: string,
    id: string,
    key: string | undefined,
  ): { file: string; text: string; isString: true; toFile(splice: Splice): FileSplice } {
    const file = this.#edition.definitions.get(id)?.at.file ?? "";
    return {
      file,
      text: markdown,
      isString: true,
      toFile: (splice) => this.#splice(splice, markdown, { file, id, key }),
    };
  }

  #splice(
    splice: Splice,
    markdown: string,
    { file, id, key }: { file: string; id: string; key: string | undefined },
  ): FileSplice {
    const { files, modules } = this.#edition.project;
    const search = (name: string): Occurrence[] =>
      memoize(this.#literals, name, () => literalsIn(name, decoded(files.read(name)))).flatMap((literal) =>
        occurrencesOf(literal, markdown, splice),
      );
    const own = search(file);
    const isAll = ({ start, end }: Range): boolean => end - start === markdown.length;
    const found = own.some(isAll)
      ? own
      : [
          ...own,
          ...[...modules.sources.keys()]
            .filter((name) => name !== file)
            .flatMap(search)
            .filter(isAll),
        ];
    const rank = ({ start, end, literal: { path } }: Occurrence): number =>
      4 * (end - start) +
      (path.includes(`#${id}`) ? 2 : 0) +
      (key && path.includes(key.split(".").at(-1) ?? key) ? 1 : 0);
    const [best, second] = found.toSorted((a, b) => rank(b) - rank(a));
    if (!best)
      cannotPlace(`The definition "${id}" computes these words, or takes them from the house style. Edit ${file}.`);
    if (second && rank(second) === rank(best))
      cannotPlace(`Several strings in ${file} could be the source of these words. Edit it by hand.`);
    const { string } = best.literal;
    const at = (offset: number): number => string.sourceOffset(offset - best.start + best.offset);
    return { file: best.literal.file, start: at(splice.start), end: at(splice.end), text: string.escaped(splice.text) };
  }
}
