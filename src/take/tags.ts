import { normalCid } from "../define/cid-form.ts";
import type { HouseStyle } from "../define/house-style.ts";
import { escapeRegExp } from "../support/escape-regexp.ts";

/** Finds tags such as `(#145, #146)`: in the house style's form, and in those that contributors type. */
export function tagPattern({ formats }: HouseStyle): RegExp {
  const [before = "", after = ""] = formats.tag.split("{cid}").map(escapeRegExp);
  const cid = String.raw`(?:[A-Za-z]+\d*-)?\d[\w.-]*`;
  const lead = `(?:${["#\\s?", "CIDs?\\s?#?", ...(before ? [before] : [])].join("|")})`;
  const tail = after && `(?:${after})?`;
  return new RegExp(String.raw`[([]${lead}${cid}${tail}(?:\s*(?:,|;|and)\s*${lead}?${cid}${tail})*[)\]]`, "g");
}

/** The CIDs of a tag, or of a list such as `145, 146 and I-12`. */
export function cidsIn(text: string): string[] {
  return (text.replace(/CIDs?/gi, " ").match(/(?:[A-Za-z]+\d*-)?\d\w*(?:[.-]\w+)*/g) ?? []).flatMap(
    (written) => normalCid(written) ?? [],
  );
}
