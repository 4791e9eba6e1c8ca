// The comments in the margin, and the text that each is made on.
import type { XmlElement } from "../../ooxml/xml.ts";
import type { WordAnnotation, WordBlock } from "./model.ts";

/** Follows the ranges of the comments while the text is read. */
export class AnnotatedRanges {
  readonly #quoted = new Map<string, string>();
  readonly #open = new Set<string>();
  readonly #waiting: string[] = [];

  /** Takes note of the element, if it begins or ends a range or is a comment's sign. A sign needs no range. */
  meet({ name, attributes }: XmlElement): boolean {
    if (!name.startsWith("w:commentR")) return false;
    const id = attributes["w:id"] ?? "";
    if (!this.#quoted.has(id)) {
      this.#quoted.set(id, "");
      this.#waiting.push(id);
    }
    if (name === "w:commentRangeStart") this.#open.add(id);
    else this.#open.delete(id);
    return true;
  }

  add(text: string): void {
    if (this.#open.size === 0) return;
    for (const id of this.#open) this.#quoted.set(id, this.quoted(id) + text);
  }

  /** Returns the comments that have begun since the last paragraph, if there are any. */
  endParagraph(): string[] | undefined {
    this.add("\n");
    return this.#waiting.length > 0 ? this.#waiting.splice(0) : undefined;
  }

  quoted(id: string): string {
    return this.#quoted.get(id) ?? "";
  }
}

/** Word's later namespaces have no fixed prefix. */
function attribute({ attributes }: XmlElement, localName: string): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(`:${localName}`))?.[1];
}

/** `extended` is the part that tells replies and resolved comments. It names a comment by the id of its last paragraph. */
export function readAnnotations(
  comments: XmlElement,
  extended: XmlElement | undefined,
  ranges: AnnotatedRanges,
  blocksOf: (comment: XmlElement) => WordBlock[],
): WordAnnotation[] {
  const paragraphIds = (comment: XmlElement): string[] =>
    comment.children.flatMap((one) => attribute(one, "paraId") ?? []);
  const owners = new Map(comments.children.flatMap((comment) => paragraphIds(comment).map((id) => [id, comment])));
  const states = new Map(extended?.children.map((state) => [owners.get(attribute(state, "paraId") ?? ""), state]));
  return comments.children.map((comment) => {
    const id = comment.attributes["w:id"] ?? "";
    const state = states.get(comment);
    const parent = state && owners.get(attribute(state, "paraIdParent") ?? "");
    return {
      id,
      author: comment.attributes["w:author"] ?? "",
      blocks: blocksOf(comment),
      quoted: ranges.quoted(id).trim(),
      repliesTo: parent?.attributes["w:id"],
      isResolved: /^(1|true|on)$/.test((state && attribute(state, "done")) ?? ""),
    };
  });
}
