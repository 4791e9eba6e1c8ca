// The contributor's own text, as the Markdown of a submission.
import { Assets } from "../../adopt/convert/assets.ts";
import { convertBlocks } from "../../adopt/convert/blocks.ts";
import type { Context } from "../../adopt/convert/context.ts";
import { convertTitle } from "../../adopt/convert/inlines.ts";
import { Targets } from "../../adopt/convert/references.ts";
import { isBlankBlock } from "../../adopt/line.ts";
import { EXCERPT_ADVICE } from "../../ballot/submission/excerpt.ts";
import { stringifySource } from "../../document/dialect/stringify.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { sameBytes } from "../../edit/plan.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { blocksText } from "../../office/docx/text.ts";
import type { Project } from "../../project/model.ts";
import { runsOf } from "../../support/runs.ts";
import { squeezed } from "../../support/squeezed.ts";
import type { Returned } from "../returned.ts";
import { withChangesAccepted } from "./blocks.ts";
import type { Contribution } from "./index.ts";
import { isTitleBlock } from "./title-block.ts";

export interface Discussion {
  readonly markdown: string;
  /** The files that it cites, by their path. */
  readonly pictures: ReadonlyMap<string, Uint8Array>;
}

/** The headings that `submission` prints itself. */
const PRINTED_HEADING = /^(?:abstract|discussion|comments and resolutions):?$/i;

/** Without the title block, and what `excerpt` wrote. */
export function ownText({ discussion }: Contribution): WordBlock[] {
  const isPrinted = (block: WordBlock): boolean => {
    const text = block.type === "paragraph" ? squeezed(blocksText([block])) : "";
    const headsChanges = block.type === "paragraph" && block.outline !== undefined && text.startsWith("Changes to ");
    return (
      headsChanges ||
      isBlankBlock(block) ||
      isTitleBlock(block) ||
      PRINTED_HEADING.test(text) ||
      EXCERPT_ADVICE.includes(text)
    );
  };
  return withChangesAccepted(discussion).filter((block) => !isPrinted(block));
}

/** Numbers stay text: they are those of the draft that the contributor had. */
export function convertDiscussion(
  contribution: Contribution,
  { word, bytes }: Returned,
  { files, style }: Project,
): Discussion {
  const assets = new Assets(bytes, word.part, (path, content) => sameBytes(files.read(path) ?? content, content));
  const context: Context = {
    targets: new Targets([], new Set(), style),
    assets,
    cids: new Map(),
    fontMarksCode: true,
    quoted: new Map(),
    file: `submissions/${contribution.name}.md`,
    name: `submission-${contribution.name.replace(/[^\w-]/g, "-")}`,
    depth: 0,
    note: () => {},
    blocks: convertBlocks,
  };
  const isHeading = (block: WordBlock): boolean => block.type === "paragraph" && block.outline !== undefined;
  const blocks = runsOf(ownText(contribution), (block) => isHeading(block) && block).flatMap((run): SourceBlock[] => {
    const [first] = run;
    if (first.type !== "paragraph" || !isHeading(first)) return convertBlocks(run, context);
    return [{ type: "heading", depth: 1, children: convertTitle(first.runs, context) }];
  });
  return { markdown: blocks.length > 0 ? stringifySource(blocks) : "", pictures: assets.files };
}
