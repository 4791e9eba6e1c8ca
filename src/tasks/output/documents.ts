import type { Finding } from "../../document/findings.ts";
import type { Document } from "../../document/nodes.ts";
import type { Project } from "../../project/model.ts";
import type { Progress } from "../../support/progress.ts";
import { readTemplate } from "../template.ts";

export interface WrittenDocument {
  readonly bytes: Uint8Array;
  /** By their path from the document's folder. */
  readonly assets?: ReadonlyMap<string, Uint8Array>;
  readonly findings: readonly Finding[];
}

export const DOCUMENT_EXTENSIONS = ["docx", "md", "html"] as const;

export type DocumentExtension = (typeof DOCUMENT_EXTENSIONS)[number];

type DocumentWriter = (document: Document, project: Project, progress?: Progress) => Promise<WrittenDocument>;

/** By file extension. Each writer is loaded on first use, which keeps the other commands quick to start. */
export const documentWriters: Readonly<Record<DocumentExtension, DocumentWriter>> = {
  async docx(document, project, progress) {
    const { writeDocx } = await import("../../write/docx/index.ts");
    return writeDocx(document, { template: readTemplate(project), progress });
  },
  async md(document) {
    const { writeMarkdown } = await import("../../write/markdown/index.ts");
    const { text, assets, findings } = writeMarkdown(document);
    return { bytes: Buffer.from(text), assets, findings };
  },
  async html(document) {
    const { writeHtml } = await import("../../write/html/index.ts");
    const { mathWarnings } = await import("../../write/html/text/math.ts");
    return { bytes: Buffer.from(writeHtml(document)), findings: mathWarnings(document) };
  },
};
