import { posix } from "node:path";
import { declaration, escapeXml } from "../escape.ts";

export const paths = {
  contentTypes: "[Content_Types].xml",
  document: "word/document.xml",
  footnotes: "word/footnotes.xml",
  numbering: "word/numbering.xml",
  styles: "word/styles.xml",
};

export interface Relationship {
  id: string;
  type: string;
  target: string;
  external?: boolean;
}

export function relationshipsPath(part: string): string {
  return posix.join(posix.dirname(part), "_rels", `${posix.basename(part)}.rels`);
}

/** The small parts of the file that is being written. */
export class Parts {
  readonly files: Map<string, string | Uint8Array>;

  constructor(files: Map<string, string | Uint8Array>) {
    this.files = files;
  }

  text(path: string): string {
    const content = this.files.get(path) ?? "";
    return typeof content === "string" ? content : new TextDecoder().decode(content);
  }

  edit(path: string, change: (xml: string) => string): void {
    this.files.set(path, change(this.text(path)));
  }

  /** Adds children at the end of a part's root element. */
  append(path: string, children: string): void {
    this.edit(path, (xml) => {
      const open = xml.trimEnd().replace(/<([\w:]+)([^<]*)\/>$/, "<$1$2></$1>");
      const end = open.lastIndexOf("</");
      return open.slice(0, end) + children + open.slice(end);
    });
  }

  relate(part: string, relationships: readonly Relationship[]): void {
    const path = relationshipsPath(part);
    if (relationships.length === 0) return;
    if (!this.files.has(path)) {
      const root = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>';
      this.files.set(path, declaration + root);
    }
    const xml = relationships.map(({ id, type, target, external }) => {
      const mode = external ? ' TargetMode="External"' : "";
      return `<Relationship Id="${escapeXml(id)}" Type="${escapeXml(type)}" Target="${escapeXml(target)}"${mode}/>`;
    });
    this.append(path, xml.join(""));
  }
}
