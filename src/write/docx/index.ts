import type { Finding } from "../../document/findings.ts";
import type { Document } from "../../document/nodes.ts";
import { officeType } from "../../ooxml/content-types.ts";
import { linkTo, Package } from "../../ooxml/package.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Progress } from "../../support/progress.ts";
import { createWriter, documentXml } from "./body/index.ts";
import { housePageSetup } from "./package/page-setup.ts";
import { addMargins, addOtherParts } from "./package/parts.ts";
import { paths } from "./package/paths.ts";
import type { StyleId } from "./style-names.ts";
import { readTemplate, type TemplateFile } from "./template/read.ts";

export interface DocxOptions {
  /** Its styles, headers, footers and page set-up are kept. */
  template?: TemplateFile | undefined;
  /** The page of each heading, by its id, for the contents list. */
  pages?: ReadonlyMap<string, number> | undefined;
  /** Only LibreOffice will read the file, so equations may be spelled its way. */
  forPdf?: boolean;
  /** Word tracks the edits of whoever opens the file. */
  tracking?: boolean;
  progress?: Progress | undefined;
}

/** Throws an `InputError` if the template cannot be used; faults of the document come back as findings. */
export async function writeDocx(
  document: Document,
  options: DocxOptions = {},
): Promise<{ bytes: Uint8Array; findings: Finding[] }> {
  const template = options.template && readTemplate(options.template, document.style);
  const styleId: StyleId = template?.styleId ?? ((key) => key);
  const page = template?.setup ?? housePageSetup(document.style);
  const file = new Package();
  const setup = addMargins(file, document, page, styleId, template);
  const writer = createWriter(document, {
    file,
    styleId,
    setup,
    lastListId: template?.lastListId ?? 0,
    takenIds: template?.takenIds ?? new Set(),
    numberedStyles: template?.numberedStyles ?? new Set(),
    ownStyles: !template,
    forPdf: options.forPdf ?? false,
  });
  file.relate("", linkTo("officeDocument", paths.document));
  file.add(paths.document, officeType("wordprocessingml.document.main"), documentXml(writer, setup, options));
  addOtherParts(writer, template, options.tracking ?? false);
  return { bytes: file.zip(), findings: uniqueBy(writer.findings, (found) => JSON.stringify(found)) };
}
