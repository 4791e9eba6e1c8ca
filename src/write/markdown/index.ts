import { hanging } from "../../document/dialect/markup.ts";
import type { Block, Document } from "../../document/nodes.ts";
import { walk } from "../../document/walk.ts";
import { blocks, parted } from "./blocks.ts";
import { assetPath } from "./inlines.ts";
import type { State } from "./state.ts";
import { contents } from "./titles.ts";

export interface MarkdownOutput {
  text: string;
  /** By their path from the folder of the text. */
  assets: Map<string, Uint8Array>;
}

function targetsOf({ cover, children }: Document): Map<string, Block> {
  const targets = new Map<string, Block>();
  walk([...cover, ...children], (node) => {
    if ("id" in node && node.id !== undefined && (!targets.has(node.id) || node.tracked?.kind !== "del")) {
      targets.set(node.id, node);
    }
    return node.type !== "paragraph";
  });
  return targets;
}

/** The document as Markdown for GitHub. */
export function writeMarkdown(document: Document): MarkdownOutput {
  const state: State = {
    style: document.style,
    targets: targetsOf(document),
    footnotes: [],
    assets: new Set(),
    blocks,
  };
  const headings = document.children.filter((node) => node.type === "heading");
  const body = [
    blocks(document.cover, state),
    document.kind === "draft" ? contents(headings, state) : "",
    blocks(document.children, state),
  ];
  const footnotes = state.footnotes.map((note, index) => hanging(`[^${index + 1}]:`, note, 4));
  const used = [...document.assets].filter(([name]) => state.assets.has(name));
  return {
    text: `${parted([...body, ...footnotes])}\n`,
    assets: new Map(used.map(([name, bytes]) => [assetPath(name), bytes])),
  };
}
