import type { Root } from "mdast";
import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import type { Construct, ConstructRecord, Extension } from "micromark-util-types";
import { lazyLibrary } from "../../../support/lazy.ts";
import { once } from "../../../support/memoize.ts";
import { BLOCK_DIRECTIVE, COMMENT_BLOCK, EQUATION_BLOCK, INLINE_DIRECTIVE, SPANS } from "../syntax.ts";
import { asterisk, deepHeading, literal } from "./constructs.ts";
import { gatedDirective } from "./directive.ts";
import { dialectFromMarkdown } from "./handlers.ts";

/** `inline` knows no block but the paragraph, so "- 3 dB" and "# of users" are text. */
type Mode = "blocks" | "inline";

interface Libraries {
  unified: typeof import("unified").unified;
  remarkParse: typeof import("remark-parse").default;
  attention: Construct;
  directive: Extension;
  table: Extension;
  footnote: Extension;
  fromMarkdown: TreeExtension[];
}

const load = <Library>(name: string): Library => lazyLibrary<Library>(name)();

// Loading these takes longer than the quick reader needs for a small draft.
const loadLibraries = once(
  (): Libraries => ({
    unified: load<typeof import("unified")>("unified").unified,
    remarkParse: load<typeof import("remark-parse")>("remark-parse").default,
    attention: load<typeof import("micromark-core-commonmark")>("micromark-core-commonmark").attention,
    directive: load<typeof import("micromark-extension-directive")>("micromark-extension-directive").directive(),
    table: load<typeof import("micromark-extension-gfm-table")>("micromark-extension-gfm-table").gfmTable(),
    footnote: load<typeof import("micromark-extension-gfm-footnote")>("micromark-extension-gfm-footnote").gfmFootnote(),
    fromMarkdown: [
      load<typeof import("mdast-util-directive")>("mdast-util-directive").directiveFromMarkdown(),
      load<typeof import("mdast-util-gfm-table")>("mdast-util-gfm-table").gfmTableFromMarkdown(),
      load<typeof import("mdast-util-gfm-footnote")>("mdast-util-gfm-footnote").gfmFootnoteFromMarkdown(),
      dialectFromMarkdown,
    ],
  }),
);

const code = (character: string): number => character.charCodeAt(0);

function directives(stock: ConstructRecord | undefined, pattern: RegExp, source: string): Construct[] {
  return [stock?.[code(":")] ?? []].flat().map((construct) => gatedDirective(construct, pattern, source));
}

function inlineSyntax(source: string, { attention, directive }: Libraries): Extension {
  const text: ConstructRecord = { [code("*")]: asterisk(attention) };
  for (const [first, spans] of Object.entries(SPANS)) {
    const constructs = spans.map(([kind, pattern]) => literal("span", kind, pattern, source));
    text[code(first)] =
      first === ":" ? [...directives(directive.text, INLINE_DIRECTIVE, source), ...constructs] : constructs;
  }
  return { text, disable: { null: ["htmlFlow", "htmlText"] } };
}

function blockSyntax(source: string, { directive, table, footnote }: Libraries): Extension[] {
  const flow: ConstructRecord = {
    [code(":")]: directives(directive.flow, BLOCK_DIRECTIVE, source),
    [code("#")]: deepHeading(source),
    [code("$")]: literal("rawBlock", "math", EQUATION_BLOCK, source),
    [code("<")]: literal("rawBlock", "comment", COMMENT_BLOCK, source),
  };
  return [table, { flow, document: footnote.document }];
}

const NO_BLOCKS: Extension = {
  disable: {
    null: "blockQuote codeFenced codeIndented definition headingAtx list setextUnderline thematicBreak".split(" "),
  },
};

export function runRemark(source: string, mode: Mode): Root {
  const libraries = loadLibraries();
  const blocks = mode === "blocks" ? blockSyntax(source, libraries) : [NO_BLOCKS];
  return libraries
    .unified()
    .use(libraries.remarkParse)
    .data("micromarkExtensions", [inlineSyntax(source, libraries), ...blocks])
    .data("fromMarkdownExtensions", libraries.fromMarkdown)
    .parse(source);
}
