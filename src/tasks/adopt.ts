import { basename, resolve } from "node:path";
import { ORIGINAL_FILE } from "../adopt/convert/assets.ts";
import { type Adoption, type ConvertOptions, convertProject } from "../adopt/project.ts";
import type { Inventory } from "../adopt/proof/inventory.ts";
import type { Loss } from "../adopt/proof/losses.ts";
import { prove, type Version } from "../adopt/proof/prove.ts";
import { wordLines } from "../adopt/proof/word-lines.ts";
import { generalRemark, REMARK_KINDS } from "../adopt/remarks.ts";
import { REPORT_FILE, reportText, shareText } from "../adopt/report.ts";
import { type Finding, refuse, warningAt } from "../document/findings.ts";
import { applyPlan } from "../edit/apply.ts";
import { checkEmptyFolder } from "../edit/empty-folder.ts";
import { newFile, plannedFiles } from "../edit/plan.ts";
import type { RevisionChoice } from "../office/docx/model.ts";
import { readDocx } from "../office/docx/read.ts";
import { readInputFile } from "../ooxml/zip.ts";
import { diskFiles } from "../project/source-files.ts";
import { counted } from "../support/counted.ts";
import { linkEditorTypes } from "./editor-types.ts";
import { makePreviews } from "./previews/draw.ts";
import { scaffoldFiles } from "./scaffold.ts";

const LEAST_SHARE = 0.995;

export interface AdoptOptions extends ConvertOptions {
  /** The Word file. */
  readonly file: string;
  /** A folder that is empty, or does not exist yet. */
  readonly folder: string;
  /** Converts and compares, but writes nothing. */
  readonly dryRun?: boolean;
  /** Whether LibreOffice draws the previews of objects and metafiles. Default: true, if it is installed. */
  readonly previews?: boolean;
}

export interface Adopted extends Omit<Adoption, "files" | "redrawn" | "stock"> {
  /** From the project folder. */
  readonly files: readonly string[];
  /** How many the Word file has, and how many of them the project prints. */
  readonly words: number;
  readonly kept: number;
  readonly losses: readonly Loss[];
  /** The same for its pictures, tables, equations, links and footnotes. */
  readonly inventory: Inventory;
  /** The remarks that leave work to do, and any error that stops a build. */
  readonly findings: readonly Finding[];
}

/** Apart from the rest, so that the Word file's tree is freed before the project is loaded. */
function convert(options: AdoptOptions): { adoption: Adoption; versions: Version[] } {
  const { file, tracked, progress } = options;
  const bytes = readInputFile(file);
  const linesWith = (revisions: RevisionChoice): string[] => wordLines(readDocx(bytes, file, { revisions, progress }));
  const word = readDocx(bytes, file, { revisions: tracked ?? "accept", progress });
  const pending = word.revisions.text + word.revisions.formatting;
  if (pending > 0 && !tracked) {
    const choices = "Choose --tracked accept, --tracked reject, or --tracked keep to keep them as proposals.";
    refuse("tracked-changes", `The file has tracked changes in ${counted(pending, "place")}. ${choices}`, file);
  }
  const adoption = convertProject({ word, bytes, name: basename(file) }, options);
  if (tracked !== "keep" || pending === 0) return { adoption, versions: [{ lines: wordLines(word), with: [] }] };
  const versions = [
    { lines: linesWith("reject"), with: [] },
    { lines: linesWith("accept"), with: adoption.proposals.map(({ cid }) => cid) },
  ];
  const message = `Tracked changes of formatting alone (${word.revisions.formatting}) are accepted: they cannot be proposals.`;
  const formatting = word.revisions.formatting > 0 ? [generalRemark("dropped", message)] : [];
  return { adoption: { ...adoption, remarks: [...adoption.remarks, ...formatting] }, versions };
}

function withPreviews(adoption: Adoption, { previews: draw, progress }: AdoptOptions): Adoption {
  const read = (path: string): Uint8Array | undefined => {
    const content = adoption.files.get(path);
    return typeof content === "string" ? undefined : content;
  };
  const { made, missing } = makePreviews(
    [...adoption.files.keys()].filter((path) => path !== ORIGINAL_FILE),
    { read },
    { draw, progress },
  );
  const message = `Markdown and the site show a labelled box for ${counted(missing.length, "picture")}. Run "draftwright previews" where LibreOffice and its Draw are installed.`;
  const remarks = missing.length > 0 ? [...adoption.remarks, generalRemark("preview", message)] : adoption.remarks;
  return { ...adoption, remarks, files: new Map([...adoption.files, ...made]) };
}

/** Turns a Word draft into a project, and compares the words that the project prints with those of the file. */
export function adopt(options: AdoptOptions): Adopted {
  const { file, dryRun, draft, progress } = options;
  const root = resolve(options.folder);
  checkEmptyFolder(root);
  if (draft?.trim() === "") refuse("draft-name", "The draft's name is empty.");
  const { adoption: converted, versions } = convert(options);
  const adoption = dryRun ? converted : withPreviews(converted, options);
  const sources = [...adoption.files].map(([path, content]) => newFile(path, content));
  const { redrawn: exempt, stock, ...shown } = adoption;
  const compared = versions.map((version) => ({ ...version, exempt }));
  const { errors, ...comparison } = prove(plannedFiles(diskFiles(root), sources), compared, stock, progress);
  const changes = [
    ...sources,
    newFile(REPORT_FILE, reportText(basename(file), adoption, comparison)),
    ...scaffoldFiles(),
  ];
  if (!dryRun) {
    applyPlan({ root, title: "adopt", changes });
    linkEditorTypes(root);
  }
  const warnings = adoption.remarks
    .filter(({ kind }) => REMARK_KINDS[kind].warn)
    .map((remark) => warningAt(remark.kind, remark.message, remark));
  const shortfall = `Only ${shareText(comparison)} of the words are kept. The report lists the others.`;
  const lost =
    comparison.kept < LEAST_SHARE * comparison.words ? [warningAt("words-lost", shortfall, REPORT_FILE)] : [];
  return {
    ...shown,
    ...comparison,
    files: changes.map(({ path }) => path),
    findings: [...errors, ...lost, ...warnings],
  };
}
