import { blocksText } from "../office/docx/text.ts";
import { isBlankBlock } from "./line.ts";
import { type Entry, isEntry, isHeading, type Part } from "./outline/model.ts";

/** A clause with more characters than this, about ten pages, gets a folder and a file for each subclause. */
const LARGEST_FILE = 24_000;
const DEEPEST_FOLDER = 4;

/** A heading and what follows it up to the next; or what stands before the first. */
interface Section {
  readonly heading?: Entry;
  readonly parts: Part[];
}

export interface ClauseUnit {
  readonly path: string;
  readonly name: string;
  readonly sections: readonly Section[];
}

interface Tree {
  readonly section: Section;
  readonly children: Tree[];
  size: number;
}

function sectionsOf(parts: readonly Part[]): Section[] {
  const sections: Section[] = [{ parts: [] }];
  for (const part of parts) {
    if (isHeading(part)) sections.push({ heading: part, parts: [part] });
    else sections.at(-1)?.parts.push(part);
  }
  return sections.filter(({ parts: own }) => own.some((part) => isEntry(part) || !isBlankBlock(part)));
}

function treesOf(sections: readonly Section[]): Tree[] {
  const top: Tree[] = [];
  let open: Tree[] = [];
  for (const section of sections) {
    const size = blocksText(section.parts.flatMap((part) => (isEntry(part) ? part.source : part))).length;
    const tree = { section, children: [], size };
    open = open.filter(({ section: { heading } }) => (heading?.depth ?? 10) < (section.heading?.depth ?? 0));
    (open.at(-1)?.children ?? top).push(tree);
    for (const outer of open) outer.size += size;
    open.push(tree);
  }
  return top;
}

const flattened = ({ section, children }: Tree): Section[] => [section, ...children.flatMap(flattened)];

/** The number 00 is for the front matter, or a clause's text before its subclauses. */
function unitsOf(trees: readonly Tree[], folder: string, startsAtZero: boolean): ClauseUnit[] {
  const digits = Math.max(2, String(trees.length).length);
  return trees.flatMap((tree, index) => {
    const name = tree.section.heading?.id ?? (trees.length > 1 ? "front-matter" : "text");
    const path = `${folder}/${String(index + (startsAtZero ? 0 : 1)).padStart(digits, "0")}-${name}`;
    const isSplit = tree.size > LARGEST_FILE && tree.children.length > 0 && path.split("/").length <= DEEPEST_FOLDER;
    if (isSplit) return unitsOf([{ ...tree, children: [] }, ...tree.children], path, true);
    return { path: `${path}.md`, name, sections: flattened(tree) };
  });
}

/** Parts the draft into files, whose paths sort into its order. */
export function splitIntoFiles(parts: readonly Part[]): ClauseUnit[] {
  const trees = treesOf(sectionsOf(parts));
  return unitsOf(trees, "clauses", trees.length > 1 && !trees[0]?.section.heading);
}
