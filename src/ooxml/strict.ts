import type { Archive } from "./zip.ts";

const STRICT = /http:\/\/purl\.oclc\.org\/ooxml\/(\w+)\/([\w/]+)/g;

/** The name that Office's usual format has for a namespace or a type of relationship of Strict Open XML. */
function transitionalName(_: string, family: string, rest: string): string {
  const name = rest.replace(/(extended|custom)Properties$/, "$1-properties");
  return `http://schemas.openxmlformats.org/${family}/2006/${name}`;
}

/** The archive with the usual names in place of Strict Open XML's, so that its parts can stand beside ours. */
export function asTransitional(archive: Archive): Archive {
  const isStrict = Buffer.from(archive.read("_rels/.rels") ?? []).includes("//purl.oclc.org/");
  if (!isStrict) return archive;
  return {
    ...archive,
    read(name) {
      const bytes = archive.read(name);
      if (!bytes || !/\.(xml|rels)$/i.test(name)) return bytes;
      return Buffer.from(Buffer.from(bytes).toString("latin1").replace(STRICT, transitionalName), "latin1");
    },
  };
}
