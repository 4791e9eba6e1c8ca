import { warningAt } from "../../document/findings.ts";
import { walkSource } from "../../document/walk-source.ts";
import { applyPlan } from "../../edit/apply.ts";
import { newFile } from "../../edit/plan.ts";
import { findPicture } from "../../edition/expand/images.ts";
import type { Project } from "../../project/model.ts";
import { findLibreOffice } from "../pdf/libreoffice.ts";
import { openForRewrite, type RewriteOptions, type Rewritten } from "../rewriting.ts";
import { makePreviews } from "./draw.ts";

export type PreviewsOptions = Omit<RewriteOptions, "dryRun">;

/** Of every edition. */
function picturesOf({ clauses, submissions, files }: Project): Set<string> {
  const paths = new Set<string>();
  for (const { file, blocks } of [
    ...clauses,
    ...submissions.map(({ file, discussion }) => ({ file, blocks: discussion })),
  ]) {
    walkSource(blocks, (node) => {
      if (node.type !== "image") return;
      try {
        paths.add(findPicture(node.url, file, files).path);
      } catch {
        // For `check` to report.
      }
    });
  }
  return paths;
}

/** Makes the previews that are missing: for Markdown and the site, of pictures that only Word can show. */
export function previews(options: PreviewsOptions): Rewritten {
  const project = openForRewrite(options);
  const { made, missing } = makePreviews(picturesOf(project), project.files, options);
  if (missing.length > 0 && made.size === 0) findLibreOffice(process.env, "A preview");
  const changes = Array.from(made, ([path, bytes]) => newFile(path, bytes));
  const findings = missing.map((path) =>
    warningAt("preview", "LibreOffice drew no preview of this picture. Is its Draw installed?", path),
  );
  return { ...applyPlan({ root: project.files.root, title: "previews", changes }), findings };
}
