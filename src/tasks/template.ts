import { refuse } from "../document/findings.ts";
import { CONFIG_FILE } from "../project/find.ts";
import type { Project } from "../project/model.ts";
import { pinpoint } from "../project/pinpoint.ts";
import { TEMPLATE_LIMIT } from "../project/template-text.ts";
import type { TemplateFile } from "../write/docx/template/read.ts";

/** The Word template that the config names, if any. */
export function readTemplate({ config: { template: file }, files }: Project): TemplateFile | undefined {
  if (file === undefined) return undefined;
  const bytes = files.read(file, TEMPLATE_LIMIT);
  if (bytes) return { file, bytes };
  return refuse(
    "template",
    `There is no template ${file}.`,
    pinpoint(files, { file: CONFIG_FILE, line: 1 }, "template:"),
  );
}
