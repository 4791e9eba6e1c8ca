import type { Finding } from "../../document/findings.ts";
import type { Document } from "../../document/nodes.ts";
import { officeType } from "../../ooxml/content-types.ts";
import { linkTo, Package } from "../../ooxml/package.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Progress } from "../../support/progress.ts";
import { documentXml } from "./body/document.ts";
import { createWriter } from "./body/index.ts";
import { housePageSetup } from "./package/page-setup.ts";
import { addMargins, addOtherParts } from "./package/parts.ts";
import { paths } from "./package/paths.ts";
import { ownStyleSheet } from "./style-names.ts";
import { carryTemplate } from "./template/carry.ts";
import { readTemplate, type TemplateFile } from "./template/read.ts";
import { aboutTemplate } from "./template/refusals.ts";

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
  const { forPdf = false } = options;
  const styles = template?.styles ?? ownStyleSheet;
  const file = new Package();
  const carried =
    template && aboutTemplate(template.archive.file, () => carryTemplate(template, document, file, forPdf));
  const setup = addMargins(
    file,
    document,
    template?.setup ?? housePageSetup(document.style),
    styles,
    carried?.references,
  );
  const writer = createWriter(document, {
    file,
    styles,
    setup,
    lastListId: template?.lastListId ?? 0,
    takenIds: template?.takenIds ?? new Set(),
    shapeTypes: carried?.front?.shapeTypes ?? [],
    ownStyles: !template,
    forPdf,
  });
  file.relate("", linkTo("officeDocument", paths.document));
  file.add(
    paths.document,
    officeType("wordprocessingml.document.main"),
    documentXml(writer, setup, carried?.front, options),
  );
  addOtherParts(writer, template, options.tracking ?? false);
  return { bytes: file.zip(), findings: uniqueBy(writer.findings, (found) => JSON.stringify(found)) };
}
