import { parseMdast } from "./mdast.ts";
import { quickInlineMdast, quickMdast } from "./quick/index.ts";
import { type ParsedBlocks, type ParsedInlines, readInlineRoot, readRoot } from "./read/index.ts";
import { runRemark } from "./remark/processor.ts";
import { runawayFences } from "./runaway-fences.ts";

const normalised = (text: string): string => text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");

/** `firstLine` is the line of `file` on which `text` starts. */
export function parseMarkdown(
  text: string,
  file: string,
  { firstLine = 1 }: { firstLine?: number } = {},
): ParsedBlocks {
  const source = normalised(text);
  const runaway = runawayFences(source, file, firstLine);
  if (runaway) return { blocks: [], findings: [runaway] };
  return readRoot(quickMdast(source) ?? parseMdast(source), source, file, firstLine);
}

/** For a title or a name, where "- 3 dB" is no list and "# of users" no heading. */
export function parseInline(text: string, file: string): ParsedInlines {
  const source = normalised(text);
  return readInlineRoot(quickInlineMdast(source) ?? runRemark(source, "inline"), source, file);
}
