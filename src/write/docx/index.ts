import type { Finding } from "../../document/findings.ts";
import type { Document } from "../../document/nodes.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Progress } from "../../support/progress.ts";
import { createWriter, documentXml } from "./body/index.ts";
import { emptyNumbering, finishParts } from "./package/finish.ts";
import { housePageSetup } from "./package/page-setup.ts";
import { paths } from "./package/parts.ts";
import { skeleton } from "./package/skeleton.ts";
import { type PartContent, zipParts } from "./package/zip.ts";
import type { StyleId } from "./style-names.ts";
import type { TemplateFile } from "./template/read.ts";

export interface DocxOptions {
  /** Its styles, headers, footers and page set-up are kept. */
  template?: TemplateFile | undefined;
  /** The page of each heading, by its id, for the contents list. */
  pages?: ReadonlyMap<string, number> | undefined;
  /** Only LibreOffice will read the file, so equations may be spelled its way. */
  forPdf?: boolean;
  progress?: Progress | undefined;
}

/** Throws an `InputError` if the template cannot be used; faults of the document come back as findings. */
export async function writeDocx(
  document: Document,
  options: DocxOptions = {},
): Promise<{ bytes: Uint8Array; findings: Finding[] }> {
  const template =
    options.template && (await import("./template/read.ts")).readTemplate(options.template, document.style);
  const styleId: StyleId = template?.styleId ?? ((key) => key);
  const page = template?.setup ?? housePageSetup(document.style);
  const { parts, setup } = skeleton(document, page, styleId, template?.evenPages ?? false);
  parts.files.set(paths.numbering, emptyNumbering);
  if (template) (await import("./template/graft.ts")).graftTemplate(template, parts, document);
  const writer = createWriter(document, {
    styleId,
    setup,
    lastListId: template?.lastListId ?? 0,
    takenIds: template?.takenIds ?? new Set(),
    ownStyles: !template,
    forPdf: options.forPdf ?? false,
  });
  function* inOrder(): Generator<readonly [string, PartContent]> {
    yield [paths.contentTypes, parts.text(paths.contentTypes)];
    yield [paths.document, documentXml(writer, setup, options)];
    finishParts(parts, writer);
    for (const part of parts.files) if (part[0] !== paths.contentTypes && part[0] !== paths.document) yield part;
  }
  return { bytes: zipParts(inOrder()), findings: uniqueBy(writer.findings, (found) => JSON.stringify(found)) };
}
