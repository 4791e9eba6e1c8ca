import { posix, relative, resolve } from "node:path";
import { DEFAULT_FORMATS, type Format } from "../../define/formats.ts";
import type { Finding } from "../../document/findings.ts";
import type { Document } from "../../document/nodes.ts";
import type { Draft } from "../../edition/model.ts";
import type { Project } from "../../project/model.ts";
import type { Progress } from "../../support/progress.ts";
import { sha256 } from "../../support/sha256.ts";
import { type CodeJob, codeFiles } from "../generate/files.ts";
import { readTemplate } from "../template.ts";
import { type DocumentExtension, documentWriters } from "./documents.ts";
import type { OutputFile } from "./folder.ts";

interface Job extends CodeJob {
  readonly progress: Progress | undefined;
  readonly findings: Finding[];
}

type Made = Omit<OutputFile, "format">;

export const defaultFormats = ({ config }: Project): readonly Format[] => config.formats ?? DEFAULT_FORMATS;

export const defaultFolder = ({ files, config }: Pick<Project, "files" | "config">): string =>
  resolve(files.root, config.out ?? "generated");

const textFile = (path: string, text: string): Made => ({ path, bytes: Buffer.from(text) });

/** A document and its assets. `name` may start with a folder. */
async function documentFiles(
  document: Document,
  name: string,
  extension: DocumentExtension,
  job: Job,
): Promise<Made[]> {
  const write = documentWriters[extension];
  const { bytes, assets = [], findings } = await write(document, job.draft.edition.project, job.progress);
  for (const found of findings) job.findings.push(found);
  return [
    { path: `${name}.${extension}`, bytes },
    ...Array.from(assets, ([path, asset]) => ({ path: posix.join(posix.dirname(name), path), bytes: asset })),
  ];
}

/** False for a format whose bytes differ on each run. `check` compares its `basis` instead of making it again. */
export const isReproducible = (format: Format): boolean => format !== "pdf";

/** A digest of the draft's content, by which a file that is not reproducible is known to be up to date. */
export function basisOf({ document }: Draft): string {
  const content = JSON.stringify(document, (key, value) => (key === "at" ? undefined : value));
  return sha256(content);
}

const makers: Record<Format, (job: Job) => Promise<Made[]>> = {
  async md(job) {
    const { edition, document } = job.draft;
    const { traceMarkdown } = await import("../../changes/trace/markdown.ts");
    // From the configured folder, so that `--out` does not change the bytes.
    const sourcesFrom = relative(defaultFolder(edition.project), edition.project.files.root).replaceAll("\\", "/");
    return [
      ...(await documentFiles(document, "draft", "md", job)),
      textFile("trace.md", traceMarkdown(edition, { sourcesFrom })),
    ];
  },
  docx: (job) => documentFiles(job.draft.document, "draft", "docx", job),
  async json({ draft }) {
    const { writeVectors } = await import("../../write/vectors.ts");
    const { project, selection, vectors } = draft.edition;
    return [textFile("vectors.json", writeVectors(project.config.title, selection.label, vectors))];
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
      const name = `submissions/${submission.name.replaceAll("/", "-")}`;
      made.push(await documentFiles(document, name, "docx", job), await documentFiles(document, name, "md", job));
    }
    return [...new Map(made.flat().map((file) => [file.path, file])).values()];
  },
  c: async (job) => codeFiles(job, "c", (await import("../../generate/c/index.ts")).generateC),
  python: async (job) => codeFiles(job, "python", (await import("../../generate/python/index.ts")).generatePython),
  wireshark: async (job) =>
    codeFiles(job, "wireshark", (await import("../../generate/wireshark/index.ts")).generateWireshark),
};

/** The output files of a draft, in memory. */
export async function makeOutput(
  draft: Draft,
  formats: readonly Format[],
  progress?: Progress,
): Promise<{ files: OutputFile[]; findings: Finding[]; omissions: readonly string[] }> {
  const job: Job = { draft, progress, findings: [] };
  const files: OutputFile[] = [];
  for (const format of new Set(formats)) for (const made of await makers[format](job)) files.push({ ...made, format });
  return { files, findings: job.findings, omissions: job.specification?.omissions ?? [] };
}
