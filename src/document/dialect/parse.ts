import { parseMdast } from "./mdast.ts";
import { quickInlineMdast, quickMdast } from "./quick/index.ts";
import { type ParsedBlocks, type ParsedInlines, type ReadOptions, readInlineRoot, readRoot } from "./read/index.ts";
import { runRemark } from "./remark/processor.ts";
import { runawayFences } from "./runaway-fences.ts";
import { runawayLine } from "./runaway-lines.ts";

/** The text that ranges count in. */
export const normalised = (text: string): string => text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");

export function parseMarkdown(text: string, file: string, options: ReadOptions = {}): ParsedBlocks {
  const source = normalised(text);
  const { firstLine = 1 } = options;
  const runaway = runawayFences(source, file, firstLine) ?? runawayLine(source, file, firstLine);
  if (runaway) return { blocks: [], findings: [runaway] };
  return readRoot(quickMdast(source, options.ranges) ?? parseMdast(source), source, file, options);
}

/** For a title or a name, where "- 3 dB" is no list and "# of users" no heading. */
export function parseInline(text: string, file: string, options: ReadOptions = {}): ParsedInlines {
  const source = normalised(text);
  return readInlineRoot(quickInlineMdast(source, options.ranges) ?? runRemark(source, "inline"), source, file, options);
}
