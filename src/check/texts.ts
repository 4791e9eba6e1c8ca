import { remembered } from "../document/collections.ts";
import type { Place } from "../document/findings.ts";
import type { Block, Heading, Inline, ParagraphRole, Reference } from "../document/nodes.ts";
import { type TreeNode, walk } from "../document/walk.ts";
import type { Draft } from "../edition/model.ts";
import { pinpoint } from "../project/pinpoint.ts";
import type { Subject } from "./rule.ts";

/** The words of one paragraph, heading or caption. */
export interface Passage {
  /** Code, equations and references are each replaced by one `\uFFFC`. */
  readonly text: string;
  readonly references: readonly Reference[];
  readonly role: ParagraphRole | undefined;
  readonly heading: Heading | undefined;
  readonly at: Place;
}

function passageOf(line: readonly Inline[], rest: Omit<Passage, "text" | "references">): Passage {
  let text = "";
  const references: Reference[] = [];
  walk(line, (node) => {
    if (node.type === "text") text += node.value;
    else if (node.type === "break") text += " ";
    else if (node.type === "reference" || node.type === "inlineCode" || node.type === "inlineMath") text += "\uFFFC";
    if (node.type === "reference") references.push(node);
    // What an amendment strikes out is the base standard's text, and not ours to mend.
    return node.type !== "reference" && node.type !== "footnote" && node.type !== "strike";
  });
  return { text, references, ...rest };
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
    if (node.type === "heading") heading = node;
    if (node.type === "heading") add(node.children);
    else if (node.type === "paragraph") add(node.children, node.role);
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
    .flatMap((text) => remembered(passagesByDraft, text, () => passagesIn(text.document.children)));
}

export function placeOf({ project }: Subject, { at }: Passage, phrase: string): Place {
  return pinpoint(project.files, at, phrase);
}
