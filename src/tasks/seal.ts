import { existsSync, readFileSync, statSync } from "node:fs";
import { mapPages } from "../ballot/locate/map-pages.ts";
import { type PageMap, pageMapFile } from "../ballot/locate/page-map.ts";
import { type Finding, refuse } from "../document/findings.ts";
import { applyPlan } from "../edit/apply.ts";
import { recordChange, sealFile } from "../edit/release/records.ts";
import { planSeal } from "../edit/release/seal.ts";
import { unrecordedEdits } from "../edit/release/unrecorded.ts";
import type { Edition } from "../edition/model.ts";
import { readPdfLines } from "./pdf/lines.ts";
import { openForRewrite, type RewriteOptions, type Rewritten } from "./rewriting.ts";

export interface SealOptions extends RewriteOptions {
  readonly draft: string;
  /** The balloted PDF, whose pages and lines comments cite. */
  readonly pdf?: string;
  /** Seals the text as it is now, although it was edited with no CID or after a motion. */
  readonly force?: boolean;
}

export interface SealResult extends Rewritten {
  /** The CIDs that got an `editedIn`. */
  readonly released: readonly string[];
  /** How many pages of the PDF were mapped. */
  readonly pages?: number;
}

async function pageMapOf(edition: Edition, pdf: string, { progress }: RewriteOptions): Promise<PageMap> {
  if (!existsSync(pdf) || !statSync(pdf).isFile()) refuse("missing-file", "There is no such file.", pdf);
  return mapPages(edition, await readPdfLines(readFileSync(pdf), { file: pdf, progress }), pdf);
}

/** Records a released draft, so that `check` finds any later edit to it. */
export async function seal(options: SealOptions): Promise<SealResult> {
  const { draft, pdf } = options;
  const project = openForRewrite(options);
  const { edition, changes, released } = planSeal(project, draft, options);
  // A first draft is often sealed before it is committed, so these only warn.
  const findings = options.force
    ? []
    : unrecordedEdits(project).map((found): Finding => ({ ...found, severity: "warning" }));
  const map = pdf === undefined ? undefined : await pageMapOf(edition, pdf, options);
  const all = map ? [...changes, recordChange(project, pageMapFile(sealFile(project, draft)), map)] : changes;
  const applied = applyPlan({ root: options.project, title: `seal ${draft}`, changes: all }, options);
  return { ...applied, released, ...(map && { pages: Object.keys(map.pages).length }), findings };
}
