// Comments in the margin of a Word file, as Word 2013 and later write them.
import { p, run } from "./word-fixture.ts";

export interface MarginComment {
  text: string;
  author?: string;
  /** The index of the comment that it answers. */
  parent?: number;
  done?: boolean;
}

/** The runs of some words that the comments with these indexes are made on. */
export const commented = (words: string, ...ids: number[]) =>
  ids.map((id) => `<w:commentRangeStart w:id="${id}"/>`).join("") +
  run(words) +
  ids.map((id) => `<w:commentRangeEnd w:id="${id}"/><w:r><w:commentReference w:id="${id}"/></w:r>`).join("");

const LATER = 'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml"';
const PARAGRAPH_IDS = 'xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"';
const paragraphId = (index: number) => String(10000000 + index);

/** The parts for `wordFile`. */
export function marginParts(comments: MarginComment[]) {
  const comment = ({ text, author = "Commenter 1" }: MarginComment, id: number) =>
    `<w:comment w:id="${id}" w:author="${author}">${p(text).replace("<w:p>", `<w:p ${PARAGRAPH_IDS} w14:paraId="${paragraphId(id)}">`)}</w:comment>`;
  const state = ({ parent, done }: MarginComment, id: number) =>
    `<w15:commentEx ${LATER} w15:paraId="${paragraphId(id)}"${parent === undefined ? "" : ` w15:paraIdParent="${paragraphId(parent)}"`} w15:done="${done ? 1 : 0}"/>`;
  return { comments: comments.map(comment).join(""), commentsExtended: comments.map(state).join("") };
}
