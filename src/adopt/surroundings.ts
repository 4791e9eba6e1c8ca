import type { WordDocument } from "../office/docx/model.ts";
import { blocksText } from "../office/docx/text.ts";
import { squeezed } from "../support/squeezed.ts";
import type { Assets } from "./convert/assets.ts";
import { generalRemark, type Remark } from "./remarks.ts";

/** What stands around the text, and has no place in a clause. */
export function surroundings(word: WordDocument, hasContents: boolean, assets: Assets): Remark[] {
  const comments = word.annotations.map(({ author, blocks }) => `${author}: ${squeezed(blocksText(blocks))}`);
  const path =
    comments.length > 0 ? assets.add("margin-comments", ".txt", Buffer.from(`${comments.join("\n")}\n`)) : "";
  return [
    ...comments.map((comment, index) => ({ ...generalRemark("margin-comment", comment), file: path, line: index + 1 })),
    ...(hasContents ? [generalRemark("dropped", "The contents list, which is generated.")] : []),
  ];
}
