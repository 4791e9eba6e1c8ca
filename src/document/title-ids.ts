// The id of a heading or caption that its author gave none.

// No id that an author writes has a dot.
const PREFIX = "title.";
const SLUG_LENGTH = 48;

/** Such an id follows the title, so it is no part of the content. */
export const isImplicitId = (id: string): boolean => id.startsWith(PREFIX);

/** Returns a function that makes an id of a title's words, unique across its calls. */
export function titleIds(): (title: string) => string {
  const counts = new Map<string, number>();
  return (title) => {
    const words = title
      .normalize("NFKD")
      .toLowerCase()
      .match(/[a-z0-9]+/g);
    const slug = words?.join("-").slice(0, SLUG_LENGTH) ?? "untitled";
    const count = (counts.get(slug) ?? 0) + 1;
    counts.set(slug, count);
    return `${PREFIX}${slug}${count > 1 ? `_${count}` : ""}`;
  };
}
