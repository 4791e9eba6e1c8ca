import { ieeeStyle } from "../../document/house-style.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import type { WordBlock, WordDocument } from "../../office/docx/model.ts";
import { blocksText, paragraphsOf } from "../../office/docx/text.ts";
import { counted } from "../../support/counted.ts";
import { squeezed } from "../../support/squeezed.ts";
import type { Cover } from "../config.ts";
import type { Entry } from "../outline/model.ts";
import { generalRemark, type Remark } from "../remarks.ts";
import { differing, type StyleChanges } from "../style.ts";
import type { Front } from "./front.ts";
import { houseLook } from "./house.ts";
import type { Looks } from "./looks.ts";
import type { Pages } from "./pages.ts";
import { TEMPLATE_FILE, templateFile } from "./template.ts";

interface Converted {
  readonly word: WordDocument;
  readonly cover: Cover;
  readonly front: Front;
  readonly pages: Pages;
  readonly looks: Looks;
  /** What follows the front, as the file has it and as it was converted. */
  readonly body: readonly WordBlock[];
  readonly entries: readonly Entry[];
  readonly blocks: readonly SourceBlock[];
  /** Tracked changes in the cover and the headers are rejected, and otherwise accepted. */
  readonly rejects: boolean;
}

/** A shorter title could be a part of other words. */
const SHORTEST_TITLE = 8;

const literally = (text: string): string =>
  text.replace(/[^\p{L}\p{N}\s]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);

function placeholdersFor({ title, draft }: Cover): Map<string, RegExp> {
  const whole = (text: string): RegExp =>
    new RegExp(`(?<![\\p{L}\\p{N}])${literally(text)}(?![\\p{L}\\p{N}]|\\.\\d)`, "u");
  return new Map([
    ["{title}", title.length < SHORTEST_TITLE ? new RegExp(`^${literally(title)}$`, "u") : whole(title)],
    ["{header.right}", whole(draft)],
  ]);
}

function remarksOn({ word, front, pages }: Converted): Remark[] {
  const margins = [...paragraphsOf([...front.taken, ...word.headers, ...word.footers])];
  const isProposed = margins.some(({ revision, runs }) => revision || runs.some((run) => run.revision));
  return [
    isProposed &&
      `Tracked changes in the cover, headers and footers are accepted: ${TEMPLATE_FILE} cannot hold proposals.`,
    pages.irregular > 0 &&
      `The own headers or columns of ${counted(pages.irregular, "section")}: all pages have those of the longest.`,
  ].flatMap((message) => (message ? generalRemark("dropped", message) : []));
}

/** Makes the template and the house style that give the project the look of the file, and names the styles in its text. */
export function keepLook(converted: Converted): { template: Uint8Array; style: StyleChanges; remarks: Remark[] } {
  const { word, cover, front, pages, looks, body, entries, blocks, rejects } = converted;
  const { styles, newStyles } = looks.settle(blocks, front.contentsTitle);
  const { fonts, lists, captions, page } = houseLook(body, entries, pages);
  const contents = front.contentsTitle && squeezed(blocksText([front.contentsTitle]));
  const placeholders = placeholdersFor(cover);
  return {
    template: templateFile({ word, front, pages, newStyles, placeholders, choice: rejects ? "reject" : "accept" }),
    style: {
      labels: differing(ieeeStyle.labels, { contents }),
      fonts: differing(ieeeStyle.fonts, fonts),
      page: differing(ieeeStyle.page, page),
      lists: differing(ieeeStyle.lists, lists),
      captions: differing(ieeeStyle.captions, captions),
      styles,
    },
    remarks: remarksOn(converted),
  };
}
