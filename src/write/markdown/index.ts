import { hanging } from "../../document/dialect/markup.ts";
import { type Finding, findingKey, type Place } from "../../document/findings.ts";
import type { Document } from "../../document/nodes.ts";
import { walk } from "../../document/walk.ts";
import { uniqueBy } from "../../support/collections.ts";
import { anchorNames, anchorsOf } from "../anchors.ts";
import { RepeatedFootnotes } from "../repeated-footnotes.ts";
import { replaceUnprintable, unprintableWarnings } from "../unprintable.ts";
import { blocks, parted } from "./blocks.ts";
import { assetPath } from "./inlines.ts";
import type { State } from "./state.ts";
import { contents } from "./titles.ts";

interface MarkdownOutput {
  text: string;
  /** By their path from the folder of the text. */
  assets: Map<string, Uint8Array>;
  findings: Finding[];
}

const STAND_IN = /[\u2400-\u241F\uFFFD]/;

function warningsOf({ cover, children }: Document): Finding[] {
  const findings: Finding[] = [];
  let at: Place | undefined;
  walk([...cover, ...children], (node) => {
    if ("at" in node) at = node.at ?? at;
    if ("value" in node) for (const found of unprintableWarnings(node.value, at)) findings.push(found);
  });
  return uniqueBy(findings, findingKey);
}

/** The document as Markdown for GitHub. */
export function writeMarkdown(document: Document): MarkdownOutput {
  const targets = anchorsOf([...document.cover, ...document.children]);
  const state: State = {
    style: document.style,
    targets,
    anchorName: anchorNames(targets),
    footnotes: [],
    repeatedFootnotes: new RepeatedFootnotes(),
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
  // Code and LaTeX are not escaped on the way.
  const text = replaceUnprintable(`${parted([...body, ...footnotes])}\n`);
  return {
    text,
    findings: STAND_IN.test(text) ? warningsOf(document) : [],
    assets: new Map(used.map(([name, bytes]) => [assetPath(name), bytes])),
  };
}
