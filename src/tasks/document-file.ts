import { dirname, extname, join, resolve } from "node:path";
import { type Finding, refuse, refuseErrors } from "../document/findings.ts";
import type { Document } from "../document/nodes.ts";
import type { Project } from "../project/model.ts";
import type { Progress } from "../support/progress.ts";
import { writeOutput } from "./output/single-file.ts";
import { readTemplate } from "./template.ts";

interface Written {
  readonly content: Uint8Array | string;
  /** By their path from the file's folder. */
  readonly assets?: ReadonlyMap<string, Uint8Array>;
  readonly findings?: readonly Finding[];
}

type Writer = (document: Document, project: Project, progress?: Progress) => Promise<Written>;

const writers: Readonly<Record<string, Writer>> = {
  async ".docx"(document, project, progress) {
    const { writeDocx } = await import("../write/docx/index.ts");
    const { bytes, findings } = await writeDocx(document, { template: readTemplate(project), progress });
    return { content: bytes, findings };
  },
  async ".md"(document) {
    const { writeMarkdown } = await import("../write/markdown/index.ts");
    const { text, assets, findings } = writeMarkdown(document);
    return { content: text, assets, findings };
  },
  async ".html"(document) {
    const { writeHtml } = await import("../write/html/index.ts");
    const { mathWarnings } = await import("../write/html/text/math.ts");
    return { content: writeHtml(document), findings: mathWarnings(document) };
  },
};

/** Writes one document in the format of the file's ending, which it checks at once, before the work is done. */
export function documentFile(
  out: string,
): (document: Document, project: Project, progress?: Progress) => Promise<Finding[]> {
  const path = resolve(out);
  const writer = writers[extname(path).toLowerCase()];
  if (!writer) refuse("output", `The name of the output must end in ${Object.keys(writers).join(", ")}: ${out}`);
  return async (document, project, progress) => {
    const { content, assets = [], findings = [] } = await writer(document, project, progress);
    refuseErrors(findings);
    const guards = { project: project.files.root };
    writeOutput(path, content, guards);
    for (const [name, bytes] of assets) writeOutput(join(dirname(path), name), bytes, guards);
    return [...findings];
  };
}
