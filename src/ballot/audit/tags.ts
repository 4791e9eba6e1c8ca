import { normalCid } from "../../define/cid-form.ts";

/** The CIDs of tags such as `(#145, #146)`. */
export function taggedCids(text: string): string[] {
  const tags = text.match(/\(#[^()]*\)/g)?.join(" ") ?? "";
  return [...new Set((tags.match(/[\w-]*\d[\w-]*/g) ?? []).flatMap((cid) => normalCid(cid) ?? []))];
}
