import { refuse } from "../document/findings.ts";
import { CONFIG_FILE } from "../project/find.ts";
import type { Project } from "../project/model.ts";
import { pinpoint } from "../project/pinpoint.ts";
import { MEGABYTE } from "../project/source-files.ts";

const TEMPLATE_LIMIT = 200 * MEGABYTE;

/** The Word template that the config names, if any. */
export function readTemplate({ config: { template }, files }: Project): Uint8Array | undefined {
  if (template === undefined) return undefined;
  return (
    files.read(template, TEMPLATE_LIMIT) ??
    refuse(
      "template",
      `There is no template ${template}.`,
      pinpoint(files, { file: CONFIG_FILE, line: 1 }, "template:"),
    )
  );
}
