import { hanging } from "../../document/dialect/markup.ts";
import type { Document } from "../../document/nodes.ts";
import { anchorsOf } from "../anchors.ts";
import { blocks, parted } from "./blocks.ts";
import { assetPath } from "./inlines.ts";
import type { State } from "./state.ts";
import { contents } from "./titles.ts";

export interface MarkdownOutput {
  text: string;
  /** By their path from the folder of the text. */
  assets: Map<string, Uint8Array>;
}

/** The document as Markdown for GitHub. */
export function writeMarkdown(document: Document): MarkdownOutput {
  const state: State = {
    style: document.style,
    targets: anchorsOf([...document.cover, ...document.children]),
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
