import { relative, resolve } from "node:path";
import type { Finding } from "../../document/findings.ts";
import type { Document } from "../../document/nodes.ts";
import type { Draft } from "../../edition/model.ts";
import type { Format } from "../../project/formats.ts";
import type { Project } from "../../project/model.ts";
import type { Progress } from "../../support/progress.ts";
import { sha256 } from "../../support/sha256.ts";
import { readTemplate } from "../template.ts";
import type { OutputFile } from "./folder.ts";

interface Job {
  readonly draft: Draft;
  readonly progress: Progress | undefined;
  readonly findings: Finding[];
}

type Made = Omit<OutputFile, "format">;

export const defaultFormats = ({ config }: Project): readonly Format[] => config.formats ?? ["md", "docx", "json"];

export const defaultFolder = ({ files, config }: Pick<Project, "files" | "config">): string =>
  resolve(files.root, config.out ?? "generated");

const textFile = (path: string, text: string): Made => ({ path, bytes: Buffer.from(text) });

async function markdownFiles(document: Document, folder: string, name: string, job: Job): Promise<Made[]> {
  const { writeMarkdown } = await import("../../write/markdown/index.ts");
  const { text, assets, findings } = writeMarkdown(document);
  for (const found of findings) job.findings.push(found);
  return [
    textFile(`${folder}${name}.md`, text),
    ...Array.from(assets, ([path, bytes]) => ({ path: folder + path, bytes })),
  ];
}

async function docxFile(document: Document, path: string, { draft, progress, findings }: Job): Promise<Made> {
  const { writeDocx } = await import("../../write/docx/index.ts");
  const written = await writeDocx(document, { template: readTemplate(draft.edition.project), progress });
  for (const found of written.findings) findings.push(found);
  return { path, bytes: written.bytes };
}

/** Stands for a PDF's content, as LibreOffice gives other bytes each time. */
export function basisOf({ document }: Draft): string {
  const content = JSON.stringify(document, (key, value) => (key === "at" ? undefined : value));
  return sha256(content);
}

const makers: Record<Format, (job: Job) => Promise<Made[]>> = {
  async md(job) {
    const { edition, document } = job.draft;
    const { traceMarkdown } = await import("../../changes/trace-text.ts");
    // From the configured folder, so that `--out` does not change the bytes.
    const sourcesFrom = relative(defaultFolder(edition.project), edition.project.files.root).replaceAll("\\", "/");
    return [
      ...(await markdownFiles(document, "", "draft", job)),
      textFile("trace.md", traceMarkdown(edition, { sourcesFrom })),
    ];
  },
  docx: async (job) => [await docxFile(job.draft.document, "draft.docx", job)],
  async json({ draft }) {
    const { writeVectors } = await import("../../write/vectors.ts");
    return [textFile("vectors.json", writeVectors(draft.edition))];
  },
  async html({ draft, progress, findings }) {
    const { writeSite } = await import("../../site/index.ts");
    const { mathWarnings } = await import("../../write/html/text/math.ts");
    for (const found of mathWarnings(draft.document)) findings.push(found);
    return Array.from(writeSite(draft, { progress }), ([path, bytes]) => ({ path: `site/${path}`, bytes }));
  },
  async pdf({ draft, progress }) {
    const { writePdf } = await import("../pdf/index.ts");
    const bytes = await writePdf(draft.document, { template: readTemplate(draft.edition.project), progress });
    return [{ path: "draft.pdf", bytes, basis: basisOf(draft) }];
  },
  async submissions(job) {
    const { isBuildable, submissionDocument } = await import("../../ballot/submission/document.ts");
    const { project } = job.draft.edition;
    const made: Made[][] = [];
    for (const submission of project.submissions.filter((one) => isBuildable(project, one))) {
      const { document, findings } = submissionDocument(project, submission);
      for (const found of findings) job.findings.push(found);
      const name = submission.name.replaceAll("/", "-");
      made.push(
        [await docxFile(document, `submissions/${name}.docx`, job)],
        await markdownFiles(document, "submissions/", name, job),
      );
    }
    return [...new Map(made.flat().map((file) => [file.path, file])).values()];
  },
};

/** The output files of a draft, in memory. */
export async function makeOutput(
  draft: Draft,
  formats: readonly Format[],
  progress?: Progress,
): Promise<{ files: OutputFile[]; findings: Finding[] }> {
  const job: Job = { draft, progress, findings: [] };
  const files: OutputFile[] = [];
  for (const format of new Set(formats)) for (const made of await makers[format](job)) files.push({ ...made, format });
  return { files, findings: job.findings };
}
