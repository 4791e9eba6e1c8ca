import type { Place } from "../document/findings.ts";
import type { Block, Heading, Inline, ParagraphRole, Reference } from "../document/nodes.ts";
import { type TreeNode, walk } from "../document/walk.ts";
import type { Draft } from "../edition/model.ts";
import { pinpoint, sourceLines } from "../project/pinpoint.ts";
import type { SourceFiles } from "../project/source-files.ts";
import { memoize } from "../support/memoize.ts";
import type { Subject } from "./rule.ts";
import { literalPattern } from "./text/literal.ts";

/** The words of one paragraph, heading, caption or equation. */
export interface Passage {
  /** Code, equations and references are each replaced by one `\uFFFC`. */
  readonly text: string;
  readonly references: readonly Reference[];
  /** The LaTeX of its equations. */
  readonly formulas: readonly string[];
  /** The addresses of its links. */
  readonly links: readonly string[];
  readonly role: ParagraphRole | undefined;
  readonly heading: Heading | undefined;
  readonly at: Place;
}

function passageOf(line: readonly Inline[], rest: Pick<Passage, "role" | "heading" | "at">): Passage {
  let text = "";
  const references: Reference[] = [];
  const formulas: string[] = [];
  const links: string[] = [];
  walk(line, (node) => {
    if (node.type === "text") text += node.value;
    else if (node.type === "break") text += " ";
    else if (node.type === "reference" || node.type === "inlineCode" || node.type === "inlineMath") text += "\uFFFC";
    if (node.type === "reference") references.push(node);
    if (node.type === "inlineMath") formulas.push(node.value);
    if (node.type === "link") links.push(node.url);
    // What an amendment strikes out is the base standard's text, and not ours to mend.
    return node.type !== "reference" && node.type !== "footnote" && node.type !== "strike";
  });
  return { text, references, formulas, links, ...rest };
}

function passagesIn(blocks: readonly Block[]): Passage[] {
  const passages: Passage[] = [];
  let heading: Heading | undefined;
  let at: Place = { file: "", line: 0 };
  const add = (line: readonly Inline[], role?: ParagraphRole): void => {
    passages.push(passageOf(line, { role, heading, at }));
  };
  walk(blocks, (node: TreeNode) => {
    if ("at" in node && node.at && node.type !== "reference") ({ at } = node);
    if (node.type === "heading") {
      heading = node;
      add(node.children);
    } else if (node.type === "paragraph") add(node.children, node.role);
    else if (node.type === "math") add([{ type: "inlineMath", value: node.value }]);
    else if ((node.type === "table" || node.type === "figure") && node.caption) add(node.caption.children);
    return !(node.type === "tableCell" && node.position);
  });
  return passages;
}

const passagesByDraft = new WeakMap<Draft, Passage[]>();

/** Of the draft and of the proposals: text that both have comes twice, and gives the same findings. */
export function passages({ draft, proposed }: Subject): Passage[] {
  return [draft, proposed() ?? []]
    .flat()
    .flatMap((text) => memoize(passagesByDraft, text, () => passagesIn(text.document.children)));
}

function placesOf(files: SourceFiles, at: Place, phrase: string): Place[] {
  const source = sourceLines(files, at.file)
    .slice(at.line - 1, at.endLine ?? at.line)
    .join("\n");
  const places = [...source.matchAll(new RegExp(literalPattern(phrase), "g"))].map(({ index }) => {
    const lines = source.slice(0, index).split("\n");
    return { file: at.file, line: at.line + lines.length - 1, column: (lines.at(-1)?.length ?? 0) + 1 };
  });
  if (places.length > 0) return places;
  const elsewhere = pinpoint(files, at, phrase);
  return elsewhere === at ? [] : [elsewhere];
}

/** Tells where the source of a passage has a phrase, if it has. Asked again, it gives the next place. */
export function placesIn({ project }: Subject, { at }: Passage): (phrase: string) => Place | undefined {
  const unused = new Map<string, Place[]>();
  return (phrase) => {
    const places = memoize(unused, phrase, () => placesOf(project.files, at, phrase));
    return places.length > 1 ? places.shift() : places[0];
  };
}
